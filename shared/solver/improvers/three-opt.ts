import { oppositeWays } from '../features';
import type { Problem } from '../problem';
import { RouteCheck } from '../route-check';
import type { HasTime, Improver } from '../route-list';

/** Or (1976) moves strings of up to this many tasks. */
const OR_OPT_LENGTH = 3;

/** How two adjacent stretches of a route are put back. */
interface Reconnection {
  swaps: boolean;
  turnsFirst: boolean;
  turnsSecond: boolean;
}

const EVERY_RECONNECTION = [1, 2, 3, 4, 5, 6, 7].map((bits): Reconnection => ({
  swaps: bits >= 4,
  turnsFirst: (bits & 1) > 0,
  turnsSecond: (bits & 2) > 0,
}));
const SWAP_ONLY = [{ swaps: true, turnsFirst: false, turnsSecond: false }];

/** Cuts three legs of a route and joins the pieces in any other way that is cheaper. */
export function threeOpt(problem: Problem, hasTime: HasTime): Improver {
  return reconnecting(problem, hasTime, EVERY_RECONNECTION, Infinity);
}

/** 3-opt restricted to moving a short string to another place in its route. */
export function orOpt(problem: Problem, hasTime: HasTime): Improver {
  return reconnecting(problem, hasTime, SWAP_ONLY, OR_OPT_LENGTH);
}

/** At least one of the two stretches has no more than `shortLength` tasks. */
function reconnecting(
  problem: Problem,
  hasTime: HasTime,
  reconnections: Reconnection[],
  shortLength: number,
): Improver {
  const check = new RouteCheck(problem);
  const opposite = oppositeWays(problem);
  const turned = (ways: number[]): number[] => ways.map((way) => opposite[way]).reverse();

  /** The first cheaper route whose first cut is just before position `start`. */
  const improveFrom = (ways: number[], start: number): number[] | null => {
    // By position: how much dearer the legs up to it are when driven backwards.
    const turningCost = [0];
    for (let at = 1; at < ways.length; at++) {
      const back = check.leg(opposite[ways[at]], opposite[ways[at - 1]]);
      turningCost.push(turningCost[at - 1] + back - check.leg(ways[at - 1], ways[at]));
    }
    const before = check.wayAt(ways, start - 1);
    for (let middle = start + 1; middle < ways.length; middle++) {
      const lastEnd =
        middle - start > shortLength ? Math.min(middle + shortLength, ways.length) : ways.length;
      for (let end = middle + 1; end <= lastEnd; end++) {
        const after = check.wayAt(ways, end);
        const cut =
          check.leg(before, ways[start]) +
          check.leg(ways[middle - 1], ways[middle]) +
          check.leg(ways[end - 1], after);
        for (const { swaps, turnsFirst, turnsSecond } of reconnections) {
          const firstIn = turnsFirst ? opposite[ways[middle - 1]] : ways[start];
          const firstOut = turnsFirst ? opposite[ways[start]] : ways[middle - 1];
          const secondIn = turnsSecond ? opposite[ways[end - 1]] : ways[middle];
          const secondOut = turnsSecond ? opposite[ways[middle]] : ways[end - 1];
          let joined = swaps
            ? check.leg(before, secondIn) +
              check.leg(secondOut, firstIn) +
              check.leg(firstOut, after)
            : check.leg(before, firstIn) +
              check.leg(firstOut, secondIn) +
              check.leg(secondOut, after);
          if (turnsFirst) joined += turningCost[middle - 1] - turningCost[start];
          if (turnsSecond) joined += turningCost[end - 1] - turningCost[middle];
          if (joined >= cut) continue;
          const [first, second] = [ways.slice(start, middle), ways.slice(middle, end)];
          const pieces = [
            turnsFirst ? turned(first) : first,
            turnsSecond ? turned(second) : second,
          ];
          const changed = ways.toSpliced(
            start,
            end - start,
            ...(swaps ? pieces.reverse() : pieces).flat(),
          );
          if (check.isOnTime(changed)) return changed;
        }
      }
    }
    return null;
  };

  const improveRoute = (route: number[]): number[] => {
    let ways = route;
    for (
      let start = 0, idle = 0;
      idle < ways.length && hasTime();
      start = (start + 1) % ways.length
    ) {
      const changed = improveFrom(ways, start);
      idle = changed ? 0 : idle + 1;
      ways = changed ?? ways;
    }
    return ways;
  };
  return { improve: (routes) => routes.setArrays(routes.toArrays().map(improveRoute)) };
}
