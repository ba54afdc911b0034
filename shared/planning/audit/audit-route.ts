import { sumBy } from '../../base/collections';
import { HOUR_S } from '../../base/units';
import type { FleetVehicle } from '../../model/fleet';
import type { PlanRoute } from '../../model/plan';
import { costsOf } from '../../model/vehicles';
import { inEachUnit } from '../../model/wording';
import { isDoneStanding } from '../../streets/closes';
import type { AuditInputs } from './audit-inputs';
import type { RouteBreach, RouteDrive } from './route-drive';
import { ROUTE_CHECKS } from './route-rules';
import { frequencyOfDrive } from './street-rules';

export interface AuditedRoute {
  route: PlanRoute;
  breaches: RouteBreach[];
}

/** A route's figures, and the rules that it breaks. */
export function auditRoute(
  inputs: AuditInputs,
  vehicle: FleetVehicle,
  drive: RouteDrive,
): AuditedRoute {
  const { clock, road } = drive;
  const distanceM = sumBy(road.stretches, (stretch) => stretch.lengthM);
  const durationS = clock.nowS - clock.departS;
  // Were a break priced, the cheapest plan would be one that dodges it.
  const workedS =
    durationS - sumBy(drive.breaks, (taken) => (taken ? taken.endS - taken.startS : 0));
  const { costPerDay, costPerKm, costPerHour, co2GPerKm } = costsOf(vehicle.type);
  const frequency = frequencyOfDrive(drive);
  const route: PlanRoute = {
    vehicle: vehicle.name,
    vehicleId: vehicle.id,
    capacity: vehicle.type.capacity,
    fleetIndex: vehicle.index,
    startS: clock.departS,
    durationS,
    distanceM,
    servedM:
      sumBy(road.stretches, ({ isServed, lengthM, runOnM = 0 }) =>
        isServed ? lengthM - runOnM : 0,
      ) +
      sumBy(drive.driven, ({ pass }) => (pass && isDoneStanding(pass) ? pass.toM - pass.fromM : 0)),
    peakLoad: drive.peakLoad,
    cost: costPerDay + (costPerKm * distanceM) / 1000 + (costPerHour * workedS) / HOUR_S,
    co2Kg: (co2GPerKm * distanceM) / 1e6,
    ...(frequency && { frequency }),
    uTurnCount: road.turns.uTurnCount,
    deadEndCount: road.turns.deadEndCount,
    visits: drive.visits,
    stretches: road.stretches,
    path: road.path,
  };
  const breaches = ROUTE_CHECKS.flatMap((check) => check({ ...inputs, vehicle, drive, distanceM }));
  const sentence = (rest: string): string => `${vehicle.name} ${rest}.`;
  return {
    route,
    breaches: breaches.map(({ wording, ...breach }) => ({
      ...breach,
      message: sentence(breach.message),
      ...(wording && { wording: inEachUnit((units) => sentence(wording[units])) }),
    })),
  };
}
