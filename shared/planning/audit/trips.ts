import { sumOfLoads } from '../../model/loads';
import { readyTimeOf } from '../../model/work';
import type { Step } from '../network/itinerary';
import type { AuditInputs } from './audit-inputs';

/** What a vehicle sets out with, from its start or from a renewal. */
export interface Trip {
  load: number[];
  /** When all of that is ready. */
  readyS: number;
}

export function tripsOf({ job, hours, orders, passes }: AuditInputs, steps: Step[]): Trip[] {
  const trips: Trip[] = [{ load: [0], readyS: 0 }];
  for (const step of steps) {
    const trip = trips[trips.length - 1];
    const order = step.kind === 'order' ? orders.get(step.id) : undefined;
    const pass = step.kind === 'street' ? passes.get(step.id) : undefined;
    if (step.kind === 'renewal') trips.push({ load: [0], readyS: 0 });
    if (pass && !job.usesTips) trip.load = sumOfLoads([trip.load, [pass.weightKg]]);
    if (order && !order.isCollection) {
      trip.load = sumOfLoads([trip.load, order.load]);
      trip.readyS = Math.max(trip.readyS, readyTimeOf(order, hours));
    }
  }
  return trips;
}
