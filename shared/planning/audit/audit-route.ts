import { largest, sumBy } from '../../base/collections';
import type { FleetVehicle } from '../../model/fleet';
import type { PlanRoute, Stretch, Visit } from '../../model/plan';
import { costsOf } from '../../model/vehicles';
import type { RoadGraph } from '../../roads/routing/road-graph';
import type { Step } from '../network/itinerary';
import { blankVisit, Replay } from './route-drive';
import type { AuditInputs, RouteBreach } from './route-drive';
import { limitBreaches, orderBreaches, streetBreaches, TOLERANCE } from './route-rules';
import type { Timetable } from '../routes/timetable';
import { loadsAlong, timeHalts } from './visits';

export interface AuditedRoute {
  route: PlanRoute;
  breaches: RouteBreach[];
}

/** A route's figures, and the rules that it breaks. */
export function auditRoute(inputs: AuditInputs, vehicle: FleetVehicle, drive: RouteDrive): AuditedRoute {
  const { clock, road } = drive;
  const distanceM = sumBy(road.stretches, (stretch) => stretch.lengthM);
  const durationS = clock.nowS - clock.departS;
  // Were a break priced, the cheapest plan would be one that dodges it.
  const workedS = durationS - sumBy(drive.breaks, (taken) => (taken ? taken.endS - taken.startS : 0));
  const { costPerDay, costPerKm, costPerHour, co2GPerKm } = costsOf(vehicle.type);
  const route: PlanRoute = {
    vehicle: vehicle.name,
    vehicleId: vehicle.id,
    capacity: vehicle.type.capacity,
    fleetIndex: vehicle.index,
    startS: clock.departS,
    durationS,
    distanceM,
    servedM: sumBy(road.stretches, (stretch) => (stretch.isServed ? stretch.lengthM : 0)),
    peakLoad: drive.peakLoad,
    cost: costPerDay + (costPerKm * distanceM) / 1000 + (costPerHour * workedS) / HOUR_S,
    co2Kg: (co2GPerKm * distanceM) / 1e6,
    uTurnCount: road.turns.uTurnCount,
    deadEndCount: road.turns.deadEndCount,
    visits: drive.visits,
    stretches: road.stretches,
    path: road.path,
  };
  const breaches = ROUTE_CHECKS.flatMap((check) => check({ ...inputs, vehicle, drive, distanceM }));
  return {
    route,
    breaches: breaches.map((breach) => ({ ...breach, message: `${vehicle.name} ${breach.message}.` })),
  };
}
