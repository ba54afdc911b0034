import { groupBy, largest, sumBy } from '../../base/collections';
import { formatClock, formatDistance, formatDuration } from '../../base/units';
import { lackedSkills, vehicleWithId } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import { amountOf, formatAmount, limitOf } from '../../model/loads';
import type { Breach } from '../../model/plan';
import { inEachUnit } from '../../model/wording';
import { breaksOf, shiftOf } from '../../model/work';
import type { AuditInputs } from './audit-inputs';
import { formatLateClock, TOLERANCE } from './route-clock';
import type { RouteBreach, RouteDrive } from './route-drive';
import { delayForStreet, STREET_CHECKS } from './street-rules';

/** A route that has been driven, with what it is judged against. */
export interface DrivenRoute extends AuditInputs {
  vehicle: FleetVehicle;
  drive: RouteDrive;
  distanceM: number;
}

type Check = (route: DrivenRoute) => RouteBreach[];

function isOver(value: number, limit: number | null): boolean {
  return limit !== null && value > limit + TOLERANCE;
}

/** A figure that would be rounded to its own limit must not read as keeping it. */
function justOver(figure: string, limit: string): string {
  return figure === limit ? `just over ${figure}` : figure;
}

function breachIf(isBroken: boolean, rule: Breach['rule'], say: () => string): RouteBreach[] {
  return isBroken ? [{ rule, id: null, message: say() }] : [];
}

const isOnTheRoad: Check = ({ vehicle, drive }) =>
  breachIf(
    !vehicle.isAvailable && drive.driven.some(({ fixed }) => !fixed),
    'fleet',
    () => 'is not on the road',
  );

/** Once the day is under way, goods are where they are, and a vehicle on its way home goes there first. */
const hasTheGoods: Check = ({ project, progress, vehicle, drive }) => {
  const started = progress.started.get(vehicle.id);
  let hasBeenBack = !started;
  return drive.driven.flatMap(({ order, depot, fixed }): RouteBreach[] => {
    if (depot && !fixed) hasBeenBack = true;
    if (!order || fixed) return [];
    const breach = (message: string): RouteBreach[] => [{ rule: 'goods', id: order.id, message }];
    const carrier = progress.carriers.get(order.id);
    if (started?.isHomeward && !hasBeenBack) return breach(`had set off home before ${order.ref}`);
    if (order.isCollection || carrier === vehicle.id) return [];
    if (carrier === undefined)
      return hasBeenBack ? [] : breach(`left without the goods for ${order.ref}`);
    const other = vehicleWithId(project, carrier)?.name ?? 'another vehicle';
    return breach(`does not have the goods for ${order.ref}, which are on ${other}`);
  });
};

const keepsWindows: Check = ({ drive }) =>
  drive.driven.flatMap(({ order, depot, pass, times: { startS, dueS } }): RouteBreach[] => {
    if (pass || !isOver(startS, dueS)) return [];
    const [reached, closes] = [formatLateClock(startS, dueS), formatClock(dueS)];
    const message = order
      ? `reaches ${order.ref} at ${reached}, after its window closes at ${closes}`
      : `reaches ${depot?.name} at ${reached}, after it closes at ${closes}`;
    return [{ rule: 'window', id: order?.id ?? null, message }];
  });

/** One breach for each priority, however many of its streets are late. */
const meetsDeadlines: Check = ({ project: { settings }, drive }) => {
  const late = drive.driven.flatMap(({ pass, times: { endS } }) =>
    pass && isOver(endS, pass.dueS) ? { ...pass, endS } : [],
  );
  return [...groupBy(late, ({ priority }) => priority)].map(([priority, passes]) => {
    const { dueS } = passes[0];
    const endS = largest(passes.map((pass) => pass.endS));
    const lateM = sumBy(passes, ({ fromM, toM }) => toM - fromM);
    const wording = inEachUnit(
      (units) =>
        `finishes priority ${priority} at ${formatLateClock(endS, dueS)}, though it is due by ${formatClock(dueS)}, so ${formatDistance(lateM, units)} is late`,
    );
    return { rule: 'window', id: null, message: wording[settings.units], wording };
  });
};

const hasSkills: Check = ({ drive, vehicle }) =>
  drive.driven.flatMap(({ order }): RouteBreach[] => {
    const lacked = lackedSkills(vehicle.type, order?.skills ?? []).join(' or ');
    if (!order || !lacked) return [];
    return [{ rule: 'skill', id: order.id, message: `has no ${lacked}, which ${order.ref} needs` }];
  });

const collectsLast: Check = ({ job, project, drive }) => {
  const orders = drive.driven.flatMap(({ order }) => order ?? []);
  const first = orders.findIndex(({ isCollection }) => isCollection);
  if (first < 0 || !job.orders?.collectsLast(project)) return [];
  return orders
    .slice(first)
    .filter(({ isCollection }) => !isCollection)
    .map(({ id, ref }) => ({
      rule: 'sequence',
      id,
      message: `delivers ${ref} after a collection`,
    }));
};

const goesHomeEmpty: Check = ({ job, drive: { driven } }) =>
  breachIf(
    job.usesTips && driven.length > 0 && !driven.at(-1)?.depot,
    'sequence',
    () => 'goes home without tipping',
  );

const keepsCapacity: Check = ({ project, vehicle, drive }) =>
  project.measures.flatMap((measure, at) => {
    const [load, limit] = [amountOf(drive.peakLoad, at), limitOf(vehicle.type.capacity, at)];
    return breachIf(
      isOver(load, limit),
      'capacity',
      () => `carries ${formatAmount(load, measure)}, above its ${formatAmount(limit, measure)}`,
    );
  });

const keepsShift: Check = ({ vehicle: { type }, drive }) => {
  const { clock } = drive;
  const { startS, endS } = shiftOf(type);
  const ends = type.endsAtLastStop ? 'finishes' : 'is back';
  return breachIf(
    isOver(clock.nowS, endS),
    'shift',
    () =>
      `${ends} at ${formatLateClock(clock.nowS, endS)}, after its shift ends at ${formatClock(endS)}${delayForStreet(drive, startS)}`,
  );
};

const keepsDuration: Check = ({ vehicle: { type }, drive }) => {
  const { clock } = drive;
  const outS = clock.nowS - clock.departS;
  const most = formatDuration(type.maxDurationS ?? 0);
  return breachIf(
    isOver(outS, type.maxDurationS),
    'shift',
    () =>
      `is out for ${justOver(formatDuration(outS), most)}, above its ${most}${delayForStreet(drive, clock.departS)}`,
  );
};

const keepsDistance: Check = ({ project: { settings }, vehicle: { type }, distanceM }) => {
  if (!isOver(distanceM, type.maxDistanceM)) return [];
  const wording = inEachUnit((units) => {
    const [driven, most] = [distanceM, type.maxDistanceM ?? 0].map((metres) =>
      formatDistance(metres, units),
    );
    return `drives ${justOver(driven, most)}, above its ${most}`;
  });
  return [{ rule: 'distance', id: null, message: wording[settings.units], wording }];
};

const takesBreaks: Check = ({ vehicle, drive }) =>
  breaksOf(vehicle.type).flatMap((due, at) => {
    const startS = drive.breaks[at]?.startS ?? due.endS + drive.clock.missedBreakS(due);
    return breachIf(
      isOver(startS, due.endS),
      'break',
      () =>
        `has no break until ${formatLateClock(startS, due.endS)}, though it is due by ${formatClock(due.endS)}`,
    );
  });

const drivesLegally: Check = ({ drive }) =>
  drive.road.faults.map((message) => ({ rule: 'driving', id: null, message }));

/** Every rule that one route can break. */
export const ROUTE_CHECKS: Check[] = [
  isOnTheRoad,
  ({ drive }) => drive.faults,
  hasTheGoods,
  keepsWindows,
  meetsDeadlines,
  ...STREET_CHECKS,
  hasSkills,
  collectsLast,
  goesHomeEmpty,
  keepsCapacity,
  keepsShift,
  keepsDuration,
  keepsDistance,
  takesBreaks,
  drivesLegally,
];
