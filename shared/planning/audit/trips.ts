import { sumOfLoads } from '../../model/loads';
import type { Load } from '../../model/loads';
import { isTransferSite } from '../../model/progress';
import { readyTimeOf } from '../../model/work';
import { runOnKg } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import type { Itinerary } from '../network/itinerary';
import type { AuditInputs } from './audit-inputs';

/** The deliveries that a vehicle has on board as it leaves its start, or a renewal. */
export interface Trip {
  load: number[];
  /** When all that it takes on there is ready. */
  readyS: number;
  /** Whether it takes anything on there. */
  isLoaded?: boolean;
}

/** One for the start, and one for each renewal. */
export function tripsOf(inputs: AuditInputs, { vehicleId, steps }: Itinerary): Trip[] {
  const { job, hours, orders, passes, progress } = inputs;
  const loadings = progress.started.get(vehicleId)?.loadings ?? [];
  const loadedOn = new Map(loadings.flatMap((ids, trip) => ids.map((id) => [id, trip])));
  const trips: Trip[] = [{ load: [0], readyS: 0 }];
  /** The trips that start at a depot. */
  const fromDepot = [0];
  const carry = (load: Load, from: number, until = trips.length): void => {
    for (const trip of trips.slice(from, until)) trip.load = sumOfLoads([trip.load, load]);
  };
  let lastPass: Pass | undefined;
  for (const step of steps) {
    const order = step.kind === 'order' ? orders.get(step.id) : undefined;
    const pass = step.kind === 'street' ? passes.get(step.id) : undefined;
    const lastDepot = fromDepot[fromDepot.length - 1];
    if (step.kind === 'renewal' && !isTransferSite(step.depotId)) fromDepot.push(trips.length);
    if (step.kind === 'renewal') trips.push({ load: [0], readyS: 0 });
    if (pass && !job.usesTips) carry(pass.load, lastDepot);
    if (lastPass && step.kind === 'drive' && step.runsOn)
      carry([runOnKg(lastPass, step.spans)], lastDepot);
    lastPass = pass ?? lastPass;
    if (!order || order.isCollection) continue;
    const isOwn = progress.servers.has(order.id) || progress.carriers.get(order.id) === vehicleId;
    if (isOwn && loadedOn.has(order.id)) {
      carry(order.load, loadedOn.get(order.id) ?? 0);
      loadedOn.delete(order.id);
    } else if (lastDepot >= loadings.length) {
      carry(order.load, lastDepot);
      trips[lastDepot].isLoaded = true;
      trips[lastDepot].readyS = Math.max(trips[lastDepot].readyS, readyTimeOf(order, hours));
    }
  }
  for (const [at, trip] of trips.entries())
    trip.isLoaded ||= loadings.at(at)?.length !== 0 && at < loadings.length;
  // What was loaded, and is no longer to be delivered, stays on board until the next depot.
  for (const [id, trip] of loadedOn)
    carry(
      orders.get(id)?.load ?? [],
      trip,
      fromDepot.find((later) => later > trip),
    );
  return trips;
}
