import {
  formatClock,
  formatDistance,
  formatDuration,
  formatVolume,
  formatWeight,
} from '../../base/units';
import { breakOf, lackedSkills } from '../../model/fleet';
import type { PlanRoute } from '../../model/plan';
import type { Project, ProjectVehicleType } from '../../model/project';
import { hoursOf, shiftOf, windowOf } from '../../model/work';
import type { RouteBreach } from './replay';
import type { Timetable } from './timetable';
import { isRenewal } from './visits';
import type { Halt } from './visits';

/** Allows for adding up decimal fractions in binary. */
export const TOLERANCE = 1e-3;

/** The rules that each order of a route breaks. */
export function orderBreaches(
  project: Project,
  type: ProjectVehicleType,
  halts: Halt[],
  { slots }: Timetable,
): RouteBreach[] {
  const breaches: RouteBreach[] = [];
  let hasCollected = false;
  for (const [at, { order }] of halts.entries()) {
    if (!order) continue;
    const { id, ref } = order;
    const { endS } = windowOf(order, project);
    if (slots[at].startS > endS + TOLERANCE) {
      const message = `reaches ${ref} at ${formatClock(slots[at].startS)}, after its window closes at ${formatClock(endS)}`;
      breaches.push({ rule: 'window', id, message });
    }
    const lacked = lackedSkills(type, order.skills);
    if (lacked.length > 0)
      breaches.push({
        rule: 'skill',
        id,
        message: `has no ${lacked.join(' or ')}, which ${ref} needs`,
      });
    if (project.settings.collectsLast && hasCollected && !order.isCollection)
      breaches.push({ rule: 'sequence', id, message: `delivers ${ref} after a collection` });
    hasCollected ||= order.isCollection;
  }
  return breaches;
}

/** The deadlines that a route misses, the sites that it finds shut, and a load that it takes home. */
export function streetBreaches(
  project: Project,
  halts: Halt[],
  { slots }: Timetable,
): RouteBreach[] {
  const breaches: RouteBreach[] = [];
  for (const [at, { street, site }] of halts.entries()) {
    const { startS, endS } = slots[at];
    if (street && endS > street.pass.dueS + TOLERANCE) {
      const { pass } = street;
      const message = `finishes ${pass.street.name} at ${formatClock(endS)}, though it is due by ${formatClock(pass.dueS)}`;
      breaches.push({ rule: 'window', id: pass.id, message });
    }
    const closesS = site ? hoursOf(site, project).endS : Infinity;
    if (site && startS > closesS + TOLERANCE) {
      const message = `reaches ${site.name} at ${formatClock(startS)}, after it closes at ${formatClock(closesS)}`;
      breaches.push({ rule: 'window', id: null, message });
    }
  }
  const sinceTip = halts.slice(halts.findLastIndex(isRenewal) + 1);
  if (project.job === 'refuse' && sinceTip.length > 0)
    breaches.push({ rule: 'sequence', id: null, message: 'goes home without tipping' });
  return breaches;
}

/** The limits of its vehicle that a route is over. */
export function limitBreaches(
  { settings }: Project,
  type: ProjectVehicleType,
  { loadKg, loadM3, distanceM }: Pick<PlanRoute, 'loadKg' | 'loadM3' | 'distanceM'>,
  { startS, endS, restLateS }: Timetable,
): RouteBreach[] {
  const breaches: RouteBreach[] = [];
  const check = (
    rule: RouteBreach['rule'],
    [value, limit]: [number | null, number | null],
    format: (amount: number) => string,
    say: (value: string, limit: string) => string,
  ): void => {
    if (value !== null && limit !== null && value > limit + TOLERANCE)
      breaches.push({ rule, id: null, message: say(format(value), format(limit)) });
  };
  const carries = (load: string, limit: string): string => `carries ${load}, above its ${limit}`;
  check('capacity', [loadKg, type.capacityKg], formatWeight, carries);
  check('capacity', [loadM3, type.capacityM3], formatVolume, carries);
  check(
    'shift',
    [endS, shiftOf(type).endS],
    formatClock,
    (time, limit) =>
      `${type.endsAtLastStop ? 'finishes' : 'is back'} at ${time}, after its shift ends at ${limit}`,
  );
  check(
    'shift',
    [endS - startS, type.maxDurationS],
    formatDuration,
    (time, limit) => `is out for ${time}, above its ${limit}`,
  );
  check(
    'distance',
    [distanceM, type.maxDistanceM],
    (metres) => formatDistance(metres, settings.units),
    (distance, limit) => `drives ${distance}, above its ${limit}`,
  );
  const dueS = breakOf(type)?.endS ?? 0;
  check(
    'break',
    [dueS + restLateS, dueS],
    formatClock,
    (time, limit) => `has no break until ${time}, though it is due by ${limit}`,
  );
  return breaches;
}
