import { Hierarchy, Sweep } from '../../../graph/hierarchy';
import { NO_LIMIT } from '../problem';
import type { Graph, RoadLinks, Roads } from './source';

/** Keyed by a graph's links, so that a problem and its subproblems share one hierarchy. */
const hierarchies = new WeakMap<Int32Array, Hierarchy>();
/** Keeps a whole number that was added up in binary fractions from being rounded up. */
const SLIVER = 1e-6;

export function sweepTo(links: Graph | RoadLinks, modes: Int32Array): Sweep {
  const hierarchy = hierarchies.get(links.from) ?? new Hierarchy(links.nodeCount, links);
  hierarchies.set(links.from, hierarchy);
  return new Sweep(
    hierarchy,
    modes.map((mode) => links.enter[mode]),
  );
}

/**
 * Costs and times from some modes to others, with a block for each of the first `profileCount`
 * profiles.
 */
export function roadTables(
  { profiles, surchargeUnit }: Roads,
  profileCount: number,
  from: Int32Array,
  to: Int32Array,
): { cost: Int32Array; time: Int32Array } {
  const cost = new Int32Array(profileCount * from.length * to.length);
  const time = new Int32Array(cost.length);
  let cell = 0;
  for (const links of profiles.slice(0, profileCount)) {
    const sweep = sweepTo(links, to);
    const { places } = sweep;
    for (const mode of from) {
      sweep.from([{ node: links.leave[mode], cost: 0, time: 0 }]);
      for (let at = 0; at < places.length; at++, cell++) {
        const whole = sweep.cost[places[at]];
        const own = whole < surchargeUnit ? whole : whole % surchargeUnit;
        cost[cell] = whole === Infinity ? NO_LIMIT : own + 0.5;
        time[cell] = Math.ceil(sweep.time[places[at]] - SLIVER);
      }
    }
  }
  return { cost, time };
}
