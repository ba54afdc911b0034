import { largest, sumBy } from '../../base/collections';
import { endOf, startOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import { sumOfLoads } from '../../model/loads';
import { PRIORITIES } from '../../model/order-schema';
import { isTransferSite } from '../../model/progress';
import type { StartedRoute } from '../../model/progress-schema';
import { breaksOf } from '../../model/work';
import type { DueBreak } from '../../model/work';
import { leavingTimeOf, takenBreaksOf } from '../audit/route-clock';
import type { DraftRouter } from '../routes/draft-router';
import { fixedVisitsOf } from '../routes/fixed-visits';
import type { Task } from '../tasks/task';

/** Enough to cover the solver's rounding of a departure. */
const ROUNDING_S = 0.2;

export function pastTaskIdOf(vehicleId: string): string {
  return `past/${vehicleId}`;
}

/**
 * All that is fixed on a vehicle's route, as one task that starts at its departure and ends where and
 * when it is next free. So the solver needs no idea of "now". Null if the vehicle has not set out.
 * Goods on board that are not among `plannedIds` only take up room.
 */
export function pastTaskOf(
  router: DraftRouter,
  vehicle: FleetVehicle,
  plannedIds: Set<string>,
): Task | null {
  const { project, progress, roads, orders } = router.context;
  const started = progress.started.get(vehicle.id);
  if (!started) return null;
  const fixed = fixedVisitsOf(progress, vehicle.id).filter(
    (visit) => router.modesOf(vehicle, visit).length > 0,
  );
  const { route } = router.audited(vehicle.id, fixed);
  const [last, lastVisit] = [
    started.visits.at(-1),
    route.visits.findLast(({ kind }) => kind !== 'break'),
  ];
  const start = roads.depotEnds(vehicle.typeIndex, startOf(vehicle.type, project));
  const end = started.isHomeward ? endOf(vehicle.type, project) : null;
  const { leave, at } = end
    ? roads.depotEnds(vehicle.typeIndex, end)
    : (router.chosenModes(vehicle, fixed).at(-1) ?? start);
  const leftS = last ? leavingTimeOf(last) : started.departS;
  const { freeS, breakCount } = afterStanding(
    started,
    breaksOf(vehicle.type),
    end ? route.startS + route.durationS : leftS,
    progress.nowS,
  );
  const lastDepot = route.visits.findLastIndex(
    ({ depotId }) => depotId !== null && !isTransferSite(depotId),
  );
  const collected = route.visits.slice(lastDepot + 1).filter(({ isCollection }) => isCollection);
  const trip =
    started.visits
      .flatMap(({ depotId }) => depotId ?? [])
      .findLastIndex((id) => !isTransferSite(id)) + 1;
  const idle = started.loadings
    .slice(trip)
    .flat()
    .filter(
      (id) =>
        !progress.servers.has(id) &&
        !(plannedIds.has(id) && progress.carriers.get(id) === vehicle.id),
    )
    .flatMap((id) => orders.get(id) ?? []);
  const stretches = route.stretches.slice(0, end ? undefined : (lastVisit?.stretch ?? 0));
  const mode = {
    enter: [...start.enter],
    leave,
    at,
    steps: [],
    serviceS: freeS - started.departS,
    entersAt: start.at,
  };
  return {
    ids: [pastTaskIdOf(vehicle.id)],
    vehicleId: vehicle.id,
    modes: roads.travels.map((_, profile) =>
      profile === roads.profileOfType[vehicle.typeIndex] ? [mode] : [],
    ),
    window: { startS: started.departS, endS: started.departS + ROUNDING_S },
    metres: sumBy(stretches, ({ lengthM }) => lengthM),
    load: end ? [] : sumOfLoads([...collected, ...idle].map(({ load }) => load)),
    isCollection: true,
    hasCollected: collected.length > 0,
    breakCount,
    ...{ serviceCost: 0, skills: [], readyS: 0, priority: PRIORITIES.length, worth: null },
  };
}

/** When a vehicle is free, and how many breaks are behind it. Time that it has stood since `fromS` counts as a break. */
function afterStanding(
  { departS, visits }: StartedRoute,
  breaks: DueBreak[],
  fromS: number,
  nowS: number,
): { freeS: number; breakCount: number } {
  let breakCount = largest([0, ...visits.flatMap(takenBreaksOf).map(({ index }) => index + 1)]);
  let restedS = fromS;
  for (const { startS, endS, durationS } of breaks.slice(breakCount)) {
    const beginsS = Math.max(restedS, startS);
    if (departS < startS + durationS) {
      const isStillToPlace = beginsS + durationS > nowS && endS >= nowS;
      if (beginsS > endS || isStillToPlace) break;
      restedS = beginsS + durationS;
    }
    breakCount++;
  }
  return { freeS: Math.max(restedS, nowS), breakCount };
}
