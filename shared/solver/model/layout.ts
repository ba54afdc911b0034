import { tasksOfModes } from './features';
import { selectNearest } from './neighbours';
import type { Problem } from './problem';
import { Random } from './random';

const NEAR_PARTNERS = 12;
const RANDOM_PARTNERS = 60;
const EPOCHS = 40;
/** Small layouts are cheap and now and then come out folded, so the best of several is kept. */
const POINTS_PER_ATTEMPT_BUDGET = 1200;

interface Pair {
  a: number;
  b: number;
  distance: number;
}

/**
 * Places points in the plane so that straight lines come close to the given distances: stress
 * minimisation by stochastic gradient descent (Zheng, Pawar and Goodman, 2018). Returns x and y.
 */
export function layOut(
  count: number,
  distancesFrom: (point: number) => ArrayLike<number>,
): Float64Array {
  const random = new Random(1);
  const pairs: Pair[] = [];
  const nearest = new Int32Array(Math.min(NEAR_PARTNERS, count));
  for (let a = 0; a < count; a++) {
    const distances = distancesFrom(a);
    selectNearest(distances, nearest);
    for (const b of [
      ...nearest,
      ...Array.from({ length: RANDOM_PARTNERS }, () => random.below(count)),
    ]) {
      if (a !== b && distances[b] < Infinity)
        pairs.push({ a, b, distance: Math.max(distances[b], 0.01) });
    }
  }
  const attempts = Math.min(Math.ceil(POINTS_PER_ATTEMPT_BUDGET / count), 5);
  const layouts = Array.from({ length: attempts }, () => relax(count, pairs, random));
  const stresses = layouts.map((points) => stressOf(points, pairs));
  return layouts[stresses.indexOf(Math.min(...stresses))];
}

function relax(count: number, pairs: Pair[], random: Random): Float64Array {
  const longest = pairs.reduce((most, { distance }) => Math.max(most, distance), 1);
  const points = Float64Array.from({ length: 2 * count }, () => random.between(0, longest));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    // The step shrinks: at first any pair is moved to its true distance, and at last only close
    // pairs are.
    const reach = longest * 0.003 ** (epoch / (EPOCHS - 1));
    for (let left = pairs.length; left > 0; left--) {
      const { a, b, distance } = pairs[random.below(pairs.length)];
      const dx = points[2 * a] - points[2 * b];
      const dy = points[2 * a + 1] - points[2 * b + 1];
      const apart = Math.sqrt(dx * dx + dy * dy) || 1e-9;
      const pull = (Math.min((reach / distance) ** 2, 1) * (apart - distance)) / (2 * apart);
      points[2 * a] -= pull * dx;
      points[2 * a + 1] -= pull * dy;
      points[2 * b] += pull * dx;
      points[2 * b + 1] += pull * dy;
    }
  }
  return points;
}

function stressOf(points: Float64Array, pairs: Pair[]): number {
  return pairs.reduce((total, { a, b, distance }) => {
    const apart = Math.hypot(points[2 * a] - points[2 * b], points[2 * a + 1] - points[2 * b + 1]);
    return total + (apart / distance - 1) ** 2;
  }, 0);
}

/** The problem's positions by mode. If it has none, they are laid out from its costs. */
export function positionsOf(problem: Problem): Float64Array {
  if (problem.positions) return problem.positions;
  const { cost, modeCount, taskCount, serviceCost } = problem;
  const taskOf = tasksOfModes(problem);
  // A task is one point in any mode, and each of the depots' modes is another.
  const pointOf = Int32Array.from(
    { length: modeCount },
    (_, mode) => taskOf.at(mode) ?? taskCount + mode - taskOf.length,
  );
  const halfLength = (point: number): number => (serviceCost.at(point) ?? 0) / 2;
  const count = pointOf[modeCount - 1] + 1;
  const points = layOut(count, (point) => {
    const distances = new Float64Array(count).fill(Infinity);
    for (let mode = pointOf.indexOf(point); pointOf[mode] === point; mode++) {
      pointOf.forEach((other, otherMode) => {
        const between = halfLength(point) + cost[mode * modeCount + otherMode] + halfLength(other);
        distances[other] = Math.min(distances[other], between);
      });
    }
    return distances;
  });
  return Float64Array.from(
    { length: 2 * modeCount },
    (_, at) => points[2 * pointOf[at >> 1] + (at & 1)],
  );
}
