import { largest, sumBy } from '../../base/collections';
import { endOf, startOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Order } from '../../model/project';
import { costsOf } from '../../model/vehicles';
import type { Timetable } from '../audit/timetable';
import { loadsAlong, timeHalts } from '../audit/visits';
import type { Halt } from '../audit/visits';
import { COST_PER_MONEY, tariffOf } from '../network/assumptions';
import type { DraftStop } from '../problem/draft';
import type { PlanningContext } from '../problem/planning-context';
import type { Ends, Mode } from '../problem/task';
import type { LegCache, LegCost } from './leg-cache';

/** Puts a missing skill, a stop out of turn or a tenth too much load on the scale of seconds late. */
export const HARM_OF_A_FAULT = 3600;

export interface Entry {
  stop: DraftStop;
  mode: Mode;
  /** Null for a reload. */
  order: Order | null;
}

export interface Estimate {
  cost: number;
  /** How far the route is over its limits of time and load. */
  harm: number;
  times: Timetable;
}

/** Judges many like routes of one vehicle without driving them. */
export function estimator(
  { project, roads }: PlanningContext,
  { type, typeIndex }: FleetVehicle,
  book: LegCache,
): (entries: Entry[]) => Estimate {
  const travel = roads.travelOf(typeIndex);
  const endDepot = endOf(type, project);
  const start = roads.depotEnds(typeIndex, startOf(type, project));
  const end = endDepot && roads.depotEnds(typeIndex, endDepot);
  const { costPerSecond } = tariffOf(type, project.job);
  const fixedCost = costsOf(type).costPerDay * COST_PER_MONEY;
  const known = new Map<Ends, Map<Ends, LegCost>>();
  const legBetween = (from: Ends, to: Ends): LegCost => {
    const onward = known.get(from) ?? new Map<Ends, LegCost>();
    const leg = onward.get(to) ?? book.between(from, to) ?? travel.leg(from, to);
    known.set(from, onward.set(to, leg));
    return leg;
  };

  return (entries) => {
    const legs = entries.map(({ mode }, at) =>
      legBetween(at === 0 ? start : entries[at - 1].mode, mode),
    );
    const home = end ? legBetween(entries[entries.length - 1].mode, end) : { cost: 0, seconds: 0 };
    const halts = entries.map(({ order, stop }, at): Halt => ({
      order,
      site: project.depots.find(({ id }) => id === stop.depotId),
      driveS: legs[at].seconds,
    }));
    const times = timeHalts(project, type, halts, home.seconds);
    const tenthsOver = (measure: 'weightKg' | 'volumeM3', capacity: number | null): number =>
      capacity ? (10 * Math.max(largest(loadsAlong(halts, measure)) - capacity, 0)) / capacity : 0;
    const faults =
      tenthsOver('weightKg', type.capacityKg) +
      tenthsOver('volumeM3', type.capacityM3) +
      (project.settings.collectsLast ? deliveriesAfterCollecting(halts) : 0);
    return {
      cost: fixedCost + sumBy(legs, ({ cost }) => cost) + home.cost + times.waitedS * costPerSecond,
      harm: times.excessS + HARM_OF_A_FAULT * faults,
      times,
    };
  };
}

function deliveriesAfterCollecting(halts: Halt[]): number {
  const first = halts.findIndex(({ order }) => order?.isCollection);
  return first < 0
    ? 0
    : halts.slice(first).filter(({ order }) => order?.isCollection === false).length;
}
