import { oppositeModes } from '../../model/features';
import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import type { HasTime, Improver } from '../routes/route-list';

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

/** Cuts three legs of a route and makes any reconnection of the pieces that is cheaper. */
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
  const evaluator = new ClassicalEvaluator(problem);
  const opposite = oppositeModes(problem);
  const turned = (modes: number[]): number[] => modes.map((mode) => opposite[mode]).reverse();

  /** The first cheaper route whose first cut is just before position `start`. */
  const improveFrom = (modes: number[], start: number): number[] | null => {
    // By position: how much dearer the legs up to it are when driven backwards.
    const turningCost = [0];
    for (let at = 1; at < modes.length; at++) {
      const back = evaluator.leg(opposite[modes[at]], opposite[modes[at - 1]]);
      turningCost.push(turningCost[at - 1] + back - evaluator.leg(modes[at - 1], modes[at]));
    }
    const before = evaluator.modeAt(modes, start - 1);
    for (let middle = start + 1; middle < modes.length; middle++) {
      const lastEnd =
        middle - start > shortLength ? Math.min(middle + shortLength, modes.length) : modes.length;
      for (let end = middle + 1; end <= lastEnd; end++) {
        const after = evaluator.modeAt(modes, end);
        const cut =
          evaluator.leg(before, modes[start]) +
          evaluator.leg(modes[middle - 1], modes[middle]) +
          evaluator.leg(modes[end - 1], after);
        for (const { swaps, turnsFirst, turnsSecond } of reconnections) {
          const firstIn = turnsFirst ? opposite[modes[middle - 1]] : modes[start];
          const firstOut = turnsFirst ? opposite[modes[start]] : modes[middle - 1];
          const secondIn = turnsSecond ? opposite[modes[end - 1]] : modes[middle];
          const secondOut = turnsSecond ? opposite[modes[middle]] : modes[end - 1];
          let joined = swaps
            ? evaluator.leg(before, secondIn) +
              evaluator.leg(secondOut, firstIn) +
              evaluator.leg(firstOut, after)
            : evaluator.leg(before, firstIn) +
              evaluator.leg(firstOut, secondIn) +
              evaluator.leg(secondOut, after);
          if (turnsFirst) joined += turningCost[middle - 1] - turningCost[start];
          if (turnsSecond) joined += turningCost[end - 1] - turningCost[middle];
          if (joined >= cut) continue;
          const [first, second] = [modes.slice(start, middle), modes.slice(middle, end)];
          const pieces = [
            turnsFirst ? turned(first) : first,
            turnsSecond ? turned(second) : second,
          ];
          const changed = modes.toSpliced(
            start,
            end - start,
            ...(swaps ? pieces.reverse() : pieces).flat(),
          );
          if (evaluator.isOnTime(changed)) return changed;
        }
      }
    }
    return null;
  };

  const improveRoute = (route: number[]): number[] => {
    let modes = route;
    for (
      let start = 0, idle = 0;
      idle < modes.length && hasTime();
      start = (start + 1) % modes.length
    ) {
      const changed = improveFrom(modes, start);
      idle = changed ? 0 : idle + 1;
      modes = changed ?? modes;
    }
    return modes;
  };
  return { improve: (routes) => routes.setArrays(routes.toArrays().map(improveRoute)) };
}
