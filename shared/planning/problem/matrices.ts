import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { countOf, startOf, typesInUse } from '../../model/fleet';
import { LAST_RESORT } from '../../roads/routing/prices';
import type { RoadLinks, Roads } from '../../solver/model/travel/source';
import { tariffOf } from '../network/assumptions';
import type { Ends } from '../network/travel';
import type { PlanningContext } from '../tasks/planning-context';
import { anyProfile } from '../tasks/task';
import type { Mode } from '../tasks/task';
import { TICKS_PER_SECOND, up } from './solver-units';
import type { Site } from './vehicle-groups';

export interface Matrices {
  cost: Int32Array;
  time: Int32Array;
  /** Only if a vehicle has a limit on it. */
  metres: Int32Array | null;
}

/** Travel between the tasks' modes and then the sites, one profile after another. */
export function matricesOf(
  context: PlanningContext,
  modes: (Mode | undefined)[][],
  sites: Site[],
  onProgress: (fraction: number) => void,
): Matrices {
  const {
    project,
    roads: { travels },
  } = context;
  const size = modes.length + sites.length;
  const cost = new Int32Array(travels.length * size ** 2);
  const time = new Int32Array(cost.length);
  const hasLimit = typesInUse(project).some(({ maxDistanceM }) => maxDistanceM !== null);
  const metres = hasLimit ? new Int32Array(cost.length) : null;
  let rowsDone = 0;
  travels.forEach((travel, profile) => {
    const { ends, entryCosts } = layOut(context, profile, modes, sites);
    const firstOf = (row: number): number => (profile * size + row) * size;
    for (const [row, legs] of travel.rows(ends, ends)) {
      const first = firstOf(row);
      for (let column = 0; column < size; column++) {
        cost[first + column] = Math.round(legs.cost[column]);
        time[first + column] = up(legs.seconds[column] * TICKS_PER_SECOND);
      }
      onProgress(++rowsDone / (travels.length * size));
    }
    for (const [row, lengths] of metres ? travel.lengths(ends, ends) : [])
      metres?.set(lengths.subarray(0, size).map(up), firstOf(row));

    sites.forEach(({ depot }, site) => {
      for (let row = 0; row < size; row++) {
        const cell = firstOf(row) + modes.length + site;
        cost[cell] += entryCosts[site];
        if (depot === null) for (const matrix of [cost, time, metres ?? time]) matrix[cell] = 0;
      }
    });
  });
  return { cost, time, metres };
}

/** The roads themselves, from which the solver works out the legs of one subproblem at a time. Every route must end at a depot. */
export function roadSourceOf(
  context: PlanningContext,
  modes: (Mode | undefined)[][],
  sites: Site[],
): Roads {
  const profiles = context.roads.profiles.map((profile, index): RoadLinks => {
    const { ends, entryCosts } = layOut(context, index, modes, sites);
    const links = profile.links();
    const nodes = links.addPlaces(ends.flatMap(({ enter, leave }) => [...enter, ...leave]));
    const [enter, leave] = [new Int32Array(ends.length), new Int32Array(ends.length)];
    let taken = 0;
    ends.forEach((own, mode) => {
      const entries = nodes.slice(taken, (taken += own.enter.length));
      const exits = nodes.slice(taken, (taken += own.leave.length));
      [enter[mode], leave[mode]] = [entries[0], exits[0]];
      if (mode < modes.length) return;
      // A yard is entered and left in either direction, but is no way to turn round in passing.
      [enter[mode], leave[mode]] = [links.nodeCount++, links.nodeCount++];
      for (const node of entries) links.link(node, enter[mode], entryCosts[mode - modes.length], 0);
      for (const node of exits) links.link(leave[mode], node, 0, 0);
    });
    return {
      nodeCount: links.nodeCount,
      enter,
      leave,
      from: Int32Array.from(links.from),
      to: Int32Array.from(links.to),
      cost: Float64Array.from(links.cost),
      time: Float64Array.from(links.time, (seconds) => seconds * TICKS_PER_SECOND),
    };
  });
  return { kind: 'roads', profiles, surchargeUnit: LAST_RESORT };
}

/** Where each mode and site is for one profile, and what it costs to visit each site. */
export function layOut(
  context: PlanningContext,
  profile: number,
  modes: (Mode | undefined)[][],
  sites: Site[],
): { ends: Ends[]; entryCosts: number[] } {
  const { job, project, roads } = context;
  const travel = roads.travels[profile];
  const typeIndex = project.vehicleTypes.findIndex(
    (own, at) => countOf(project, own) > 0 && roads.profileOfType[at] === profile,
  );
  const type = project.vehicleTypes[typeIndex];
  const home = roads.depotEnds(typeIndex, startOf(type, project));
  // The heuristics read every task's legs, so one that is barred here still needs a place nearby.
  const near = (place: LonLat): Ends => {
    const { enter, at } = travel.endsAt(place) ?? home;
    return { enter: enter.slice(0, 1), leave: enter.slice(0, 1), at };
  };
  const { costPerSecond } = tariffOf(job, type);
  return {
    ends: [
      ...modes.map((byProfile) => byProfile[profile] ?? near(anyProfile(byProfile).at)),
      ...sites.map(({ depot }) => (depot && travel.endsAt(lonLatOf(depot))) ?? home),
    ],
    entryCosts: sites.map(({ reloadS }) => Math.round((reloadS ?? 0) * costPerSecond)),
  };
}
