import { connectedSets, distinct, groupBy, sumBy } from '../../base/collections';
import { HOUR_S } from '../../base/units';
import type { Workability } from '../../model/job';
import { roadOf } from '../../roads/road-map';
import type { RoadMap } from '../../roads/road-map';
import { packGroups } from '../../solver/model/groups';
import { ABSENCE_UNIT } from '../../solver/model/problem';
import type { Problem, TaskGroups } from '../../solver/model/problem';
import type { Pass } from '../../streets/pass';
import type { PlanningContext } from '../tasks/planning-context';
import { junctionsOf, roundaboutsAmong } from '../tasks/roundabouts';
import type { Task } from '../tasks/task';
import type { Estate } from './estates';
import { priceOfSplitting } from './moving-costs';
import { TICKS_PER_SECOND } from './solver-units';

/** About what a metre of travel costs, with the time that it takes. */
const COST_PER_METRE_DRIVEN = 2;
/** A longer street matters less as a whole, in proportion, since it is known by its parts. */
const WHOLE_STREET_M = 1000;
const LONG_STREET_WEIGHT = 0.25;
/** A roundabout's approach is the last piece of road before it, if that is this short. */
const APPROACH_M = 100;
const APPROACH_WEIGHT = 0.5;
/** Going to tip leaves a street for this long, with the drive. */
const RENEWAL_ABSENCE_S = HOUR_S;
/** Work is broken off in full by a drive of this length, unless it goes on through longer gaps. */
const LEAST_INTERRUPTION_M = 50;

/** Passes that belong on one route. Its weights are shares of the job's prices. */
interface PassGroup {
  passes: Pass[];
  splitWeight: number;
  absenceWeight: number;
}

/** In the solver's units. */
interface PricedGroup {
  ids: string[];
  routePrice: number;
  absencePrice: number;
}

/**
 * What crews ask of their routes, as the solver's costs.
 * `estates` is null unless new streets are being fitted in, which is no time to mend old splits.
 */
export function workabilityCosts(
  context: PlanningContext,
  tasks: Task[],
  estates: Estate[] | null,
): Pick<Problem, 'groups' | 'interruption'> {
  const { job, project, workability } = context;
  const groups = taskGroupsOf(tasks, [
    ...(workability
      ? pricedGroups(context, { ...workability, ...(estates && { splitM: 0 }) })
      : []),
    ...(estates ?? []).map((estate) => ({
      ids: estate.tasks.map(({ ids }) => ids[0]),
      routePrice: priceOfSplitting(context, estate),
      absencePrice: 0,
    })),
  ]);
  const price = costOf(workability?.interruptionM ?? 0);
  const fullM = Math.max(job.streets?.runOnM?.(project) ?? 0, LEAST_INTERRUPTION_M);
  return {
    ...(groups.members.length > 0 && { groups }),
    ...(price > 0 && { interruption: { price, fullCost: costOf(fullM) } }),
  };
}

function pricedGroups(
  { passes, roads: { map } }: PlanningContext,
  { splitM, absenceM, lapsRoundabouts }: Workability,
): PricedGroup[] {
  if (!map) return [];
  const all = [...passes.values()];
  const absenceUnitM = (absenceM * ABSENCE_UNIT) / (HOUR_S * TICKS_PER_SECOND);
  return [...streetGroups(all, map), ...(lapsRoundabouts ? roundaboutGroups(all, map) : [])].map(
    ({ passes: own, splitWeight, absenceWeight }) => ({
      ids: own.map(({ id }) => id),
      routePrice: costOf(splitWeight * splitM),
      absencePrice: costOf(absenceWeight * absenceUnitM),
    }),
  );
}

/** Gives the same for the ids of all passes that are joined in one task, or are of one short street. */
export function pieceFinder(
  { passes, roads: { map } }: PlanningContext,
  tasks: Task[],
): (id: string) => unknown {
  const whole = map
    ? streetGroups([...passes.values()], map).filter(({ splitWeight }) => splitWeight === 1)
    : [];
  const streetOf = new Map(whole.flatMap((group) => group.passes.map(({ id }) => [id, group])));
  const pieces = connectedSets(tasks, ({ ids }) => ids.flatMap((id) => streetOf.get(id) ?? []));
  const pieceOf = new Map(
    pieces.flatMap((piece) => piece.flatMap(({ ids }) => ids.map((id) => [id, piece]))),
  );
  return (id) => pieceOf.get(id) ?? id;
}

function costOf(metres: number): number {
  return Math.round(metres * COST_PER_METRE_DRIVEN);
}

/** A street is all the road that is joined under one name. Both sides of any part of it also belong together. */
function streetGroups(passes: Pass[], map: RoadMap): PassGroup[] {
  const nameOf = ({ segment, street }: Pass): string => roadOf(map, 2 * segment).name || street.id;
  const streets = connectedSets(passes, (pass) =>
    junctionsOf(map, pass).map((junction) => `${junction} ${nameOf(pass)}`),
  );
  return streets.flatMap((own) => {
    const sides = [...groupBy(own, ({ segment }) => segment).values()];
    const lengthM = sumBy(sides, ([{ segment }]) => map.segments.lengthM[segment]);
    const weight = lengthM <= WHOLE_STREET_M ? 1 : (LONG_STREET_WEIGHT * WHOLE_STREET_M) / lengthM;
    return [
      { passes: own, splitWeight: weight, absenceWeight: weight },
      ...(weight < 1 ? sides : []).map((both) => ({
        passes: both,
        splitWeight: 1,
        absenceWeight: 0,
      })),
    ];
  });
}

function roundaboutGroups(passes: Pass[], map: RoadMap): PassGroup[] {
  const shortAt = groupBy(
    passes
      .filter(({ fromM, toM }) => toM - fromM <= APPROACH_M)
      .flatMap((pass) => junctionsOf(map, pass).map((junction) => ({ junction, pass }))),
    ({ junction }) => junction,
  );
  const rings = roundaboutsAmong(
    passes.map((pass) => ({ pass })),
    map,
  );
  return rings.flatMap((items) => {
    const ring = items.map(({ pass }) => pass);
    const approaches = ring
      .flatMap((pass) => junctionsOf(map, pass))
      .flatMap((junction) => shortAt.get(junction)?.map(({ pass }) => pass) ?? []);
    return [
      { passes: ring, splitWeight: 1, absenceWeight: 1 },
      { passes: [...ring, ...approaches], splitWeight: APPROACH_WEIGHT, absenceWeight: 0 },
    ];
  });
}

/** Without the groups that lie within one task, which nothing can split. */
function taskGroupsOf(tasks: Task[], groups: PricedGroup[]): TaskGroups {
  const taskOf = new Map(tasks.flatMap(({ ids }, task) => ids.map((id) => [id, task])));
  const ofTasks = tasks.map((): number[] => []);
  const kept: PricedGroup[] = [];
  for (const group of groups) {
    const own = distinct(group.ids.flatMap((id) => taskOf.get(id) ?? []));
    if (own.length < 2 || group.routePrice + group.absencePrice === 0) continue;
    for (const task of own) ofTasks[task].push(kept.length);
    kept.push(group);
  }
  return {
    ...packGroups(ofTasks),
    routePrice: Int32Array.from(kept, ({ routePrice }) => routePrice),
    absencePrice: Int32Array.from(kept, ({ absencePrice }) => absencePrice),
    renewalTime: RENEWAL_ABSENCE_S * TICKS_PER_SECOND,
  };
}
