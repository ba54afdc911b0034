import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import type { HasTime, Improver } from '../routes/route-list';

const MAX_STRING = 3;
/** As a string's length: all the rest of its route. */
const TAIL = Infinity;

type Lengths = [fromOne: number, fromOther: number];

const SHORT = Array.from({ length: MAX_STRING }, (_, at) => at + 1);

// Van Breedam's three moves between routes (4.2.3) differ only in which strings change places.

export function stringCross(problem: Problem, hasTime: HasTime): Improver {
  return swapping(problem, hasTime, [[TAIL, TAIL]]);
}

export function stringExchange(problem: Problem, hasTime: HasTime): Improver {
  return swapping(
    problem,
    hasTime,
    SHORT.flatMap((one) => SHORT.map((other): Lengths => [one, other])),
  );
}

export function stringRelocation(problem: Problem, hasTime: HasTime): Improver {
  return swapping(
    problem,
    hasTime,
    SHORT.flatMap((length): Lengths[] => [
      [length, 0],
      [0, length],
    ]),
  );
}

function swapping(problem: Problem, hasTime: HasTime, lengths: Lengths[]): Improver {
  const evaluator = new ClassicalEvaluator(problem);

  /** The legs that tie `source[from..to)` into `host` in place of `host[start..end)`. */
  const ties = (
    host: number[],
    start: number,
    end: number,
    source: number[],
    from: number,
    to: number,
  ): number => {
    const before = evaluator.modeAt(host, start - 1);
    const after = evaluator.modeAt(host, end);
    if (from < to)
      return evaluator.leg(before, source[from]) + evaluator.leg(source[to - 1], after);
    return end - start === host.length ? 0 : evaluator.leg(before, after);
  };
  const loadsUpTo = (modes: number[]): number[] => {
    const loads = [0];
    for (const mode of modes) loads.push(loads[loads.length - 1] + evaluator.demandOfMode[mode]);
    return loads;
  };

  /** The two routes after the first swap that makes them cheaper. */
  const improvePair = (a: number[], b: number[]): number[][] | null => {
    const [loadsA, loadsB] = [loadsUpTo(a), loadsUpTo(b)];
    const roomA = evaluator.capacity - loadsA[a.length];
    const roomB = evaluator.capacity - loadsB[b.length];
    for (const [lengthA, lengthB] of lengths) {
      for (let startA = 0; startA <= a.length - (lengthA === TAIL ? 0 : lengthA); startA++) {
        const endA = Math.min(startA + lengthA, a.length);
        const tiesA = ties(a, startA, endA, a, startA, endA);
        for (let startB = 0; startB <= b.length - (lengthB === TAIL ? 0 : lengthB); startB++) {
          const endB = Math.min(startB + lengthB, b.length);
          const intoA = loadsB[endB] - loadsB[startB] - (loadsA[endA] - loadsA[startA]);
          if (intoA > roomA || -intoA > roomB) continue;
          const swapped =
            ties(a, startA, endA, b, startB, endB) + ties(b, startB, endB, a, startA, endA);
          if (swapped >= tiesA + ties(b, startB, endB, b, startB, endB)) continue;
          const pair = [
            a.toSpliced(startA, endA - startA, ...b.slice(startB, endB)),
            b.toSpliced(startB, endB - startB, ...a.slice(startA, endA)),
          ];
          if (pair.every((modes) => evaluator.isOnTime(modes))) return pair;
        }
      }
    }
    return null;
  };

  return {
    improve(list) {
      const routes = list.toArrays();
      // Only pairs with a route that has changed need looking at again.
      const changed = new Set(routes.keys());
      for (const one of changed) {
        if (!hasTime()) break;
        changed.delete(one);
        for (const other of routes.keys()) {
          if (other === one || routes[one].length === 0 || routes[other].length === 0) continue;
          const pair = changed.has(other) ? null : improvePair(routes[one], routes[other]);
          if (!pair) continue;
          [routes[one], routes[other]] = pair;
          changed.add(one).add(other);
        }
      }
      list.setArrays(routes.filter((modes) => modes.length > 0));
    },
  };
}
