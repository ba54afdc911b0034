import { largest, sumBy } from '../../base/collections';
import type { FleetVehicle } from '../../model/fleet';
import type { PlanRoute, Stretch, Visit } from '../../model/plan';
import { costsOf } from '../../model/vehicles';
import type { RoadGraph } from '../../roads/routing/road-graph';
import type { Step } from './itinerary';
import { blankVisit, Replay } from './replay';
import type { AuditInputs, RouteBreach } from './replay';
import { limitBreaches, orderBreaches, streetBreaches, TOLERANCE } from './route-rules';
import type { Timetable } from './timetable';
import { loadsAlong, timeHalts } from './visits';

export interface AuditedRoute {
  route: PlanRoute;
  breaches: RouteBreach[];
}

export function auditRoute(
  inputs: AuditInputs,
  graph: RoadGraph | null,
  { id, name, type, index, isAvailable }: FleetVehicle,
  steps: Step[],
): AuditedRoute {
  const { project } = inputs;
  const replay = new Replay(inputs, graph, type, steps);
  const { drive, halts } = replay;
  const times = timeHalts(project, type, halts, replay.homeS);
  const loads = loadsAlong(halts, 'weightKg', project.job === 'refuse');
  const distanceM = sumBy(drive.stretches, (stretch) => stretch.lengthM);
  const durationS = times.endS - times.startS;
  // Were a break priced, the cheapest plan would be one that dodges it.
  const workedS = durationS - (times.rest ? times.rest.endS - times.rest.startS : 0);
  const { costPerDay, costPerKm, costPerHour, co2GPerKm } = costsOf(type);
  const route: PlanRoute = {
    vehicle: name,
    vehicleId: id,
    capacityKg: type.capacityKg,
    capacityM3: type.capacityM3,
    fleetIndex: index,
    startS: times.startS,
    durationS,
    distanceM,
    servedM: sumBy(drive.stretches, (stretch) => (stretch.isServed ? stretch.lengthM : 0)),
    loadKg: largest(loads),
    loadM3: largest(loadsAlong(halts, 'volumeM3')),
    cost: costPerDay + (costPerKm * distanceM) / 1000 + (costPerHour * workedS) / 3600,
    co2Kg: (co2GPerKm * distanceM) / 1e6,
    uTurnCount: drive.turns.uTurnCount,
    deadEndCount: drive.turns.deadEndCount,
    visits: timedVisits(id, replay, times, loads),
    stretches: timedStretches(replay, times),
    path: drive.path,
  };
  const breaches: RouteBreach[] = [
    ...(isAvailable ? [] : [{ rule: 'fleet' as const, id: null, message: 'is not on the road' }]),
    ...replay.breaches,
    ...orderBreaches(project, type, halts, times),
    ...streetBreaches(project, halts, times),
    ...limitBreaches(project, type, route, times),
    ...drive.faults.map((message) => ({ rule: 'driving' as const, id: null, message })),
  ];
  return { route, breaches };
}

function timedVisits(
  vehicleId: string,
  { halts }: Replay,
  { slots, rest }: Timetable,
  loads: number[],
): Visit[] {
  return halts.flatMap(({ site, visit }, at): Visit[] => {
    const onBoardKg = loads[at + 1];
    const timed = {
      ...visit,
      ...slots[at],
      onBoardKg,
      // Rounding down keeps an arrival on the stroke of closing inside its window.
      startS: Math.floor(slots[at].startS * 10 + TOLERANCE) / 10,
      // A tip is known by what it takes off, and a reload by what it puts on.
      ...(site && {
        id: `${vehicleId}/reload/${at}`,
        quantityKg: visit.isCollection ? loads[at] : onBoardKg,
      }),
    };
    if (rest?.after !== at) return [timed];
    const { arrivalS, startS, endS } = rest;
    const pause = blankVisit('break', `${vehicleId}/break`, visit);
    return [
      timed,
      {
        ...pause,
        name: 'Break',
        stop: visit.stop,
        stretch: (visit.stretch ?? 0) + Number(visit.kind === 'street'),
        arrivalS,
        startS,
        endS,
        onBoardKg,
      },
    ];
  });
}

/** Each stretch starts later by the time spent at the halts before it. */
function timedStretches({ drive, halts, homeS }: Replay, times: Timetable): Stretch[] {
  let [passed, offsetS] = [0, times.startS];
  return drive.stretches.map((stretch, at) => {
    const isBehind = ({ visit, street }: Replay['halts'][number]): boolean =>
      (visit.stretch ?? 0) + (street ? 1 : 0) <= at;
    for (; passed < halts.length && isBehind(halts[passed]); passed++) {
      const arrivalS = times.slots.at(passed + 1)?.arrivalS ?? times.endS;
      offsetS = arrivalS - (halts.at(passed + 1)?.driveS ?? homeS) - halts[passed].clockS;
    }
    return {
      ...stretch,
      startS: stretch.isServed ? times.slots[passed].startS : stretch.startS + offsetS,
    };
  });
}
