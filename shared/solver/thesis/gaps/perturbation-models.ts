import { demandOf, largestVehicleType } from '../../model/features';
import type { Problem } from '../../model/problem';
import type { Random } from '../../model/random';
import type { Tuning } from '../../model/tuning';
import { ZONE_SHAPES } from './zone-shapes';

/** Draws a task's gene: how far it is moved, in x and y. */
export type Perturbation = (genes: Float32Array, task: number, random: Random) => void;

interface PerturbationContext {
  problem: Problem;
  positions: Float64Array;
  tuning: Tuning;
}

/** The models of 8.6, and the first one of equations 7.1 and 8.1. */
export const PERTURBATION_MODELS: Record<
  Tuning['firstModel'],
  (context: PerturbationContext, random: Random) => Perturbation
> = {
  random: (context, random) => {
    const widest = context.tuning.factor * Math.max(...extentOf(context.positions));
    return withinZones(context, () => random.between(0, widest));
  },
  'nearest-neighbour': (context) =>
    withinZones(context, (task) => context.tuning.zoneScale * distanceToNearest(context, task)),
  'depot-distance': (context) => withinZones(context, (task) => depotZone(context, task)),
  'depot-distance-by-demand': (context) => {
    const { taskCount } = context.problem;
    const demand = demandOf(context.problem);
    const meanDemand = demand.reduce((total, load) => total + load, 0) / taskCount;
    // Demands are taken relative to the mean, so that their unit does not set the zones' size.
    return withinZones(
      context,
      (task) => (depotZone(context, task) * (2 * meanDemand + 1)) / (meanDemand + demand[task] + 1),
    );
  },
  // Each move starts from the last, in a rectangle in proportion to the whole problem.
  drift: ({ positions, tuning }) => {
    const [width, height] = extentOf(positions);
    return (genes, task, random) => {
      genes[2 * task] += (random.fraction() - 0.5) * tuning.factor * width;
      genes[2 * task + 1] += (random.fraction() - 0.5) * tuning.factor * height;
    };
  },
};

/** A uniform point of a fixed zone around the task's true position. */
function withinZones(
  { problem, tuning }: PerturbationContext,
  radiusOf: (task: number) => number,
): Perturbation {
  const radii = Float64Array.from({ length: problem.taskCount }, (_, task) => radiusOf(task));
  const contains = ZONE_SHAPES[tuning.zoneShape];
  return (genes, task, random) => {
    let x, y;
    do {
      x = 2 * random.fraction() - 1;
      y = 2 * random.fraction() - 1;
    } while (!contains(x, y));
    genes[2 * task] = x * radii[task];
    genes[2 * task + 1] = y * radii[task];
  };
}

/** The thesis gives no scale for this model. We use f times s, by default a tenth of the distance. */
function depotZone({ problem, positions, tuning }: PerturbationContext, task: number): number {
  const depot = problem.vehicleTypes[largestVehicleType(problem)].startMode;
  return tuning.factor * tuning.zoneScale * apart(positions, problem.firstMode[task], depot);
}

function extentOf(positions: Float64Array): number[] {
  return [0, 1].map((axis) => {
    const values = positions.filter((_, at) => at % 2 === axis).sort();
    return values[values.length - 1] - values[0];
  });
}

/** Others at the very same spot are passed over, or the task could never move. */
function distanceToNearest({ problem, positions }: PerturbationContext, task: number): number {
  const { firstMode, taskCount } = problem;
  let nearest = Infinity;
  for (let other = 0; other <= taskCount; other++) {
    const distance = apart(positions, firstMode[task], firstMode[other]);
    if (distance > 0 && distance < nearest) nearest = distance;
  }
  return nearest === Infinity ? 0 : nearest;
}

export function apart(positions: Float64Array, mode: number, otherMode: number): number {
  const dx = positions[2 * mode] - positions[2 * otherMode];
  const dy = positions[2 * mode + 1] - positions[2 * otherMode + 1];
  return Math.sqrt(dx * dx + dy * dy);
}
