import type { Problem } from '../problem';
import type { Random } from '../random';

/** Gives each task the radius of the zone within which it may be moved. */
type PerturbationModel = (
  problem: Problem,
  positions: Float64Array,
  random: Random,
) => Float64Array;

/** The thesis's best perturbation factor (8.4): a share of the extent of the customers. */
const RANDOM_ZONE_SHARE = 0.05;
/** The thesis's best multiple of the nearest neighbour's distance (table 8.5). */
const NEIGHBOUR_ZONE_SCALE = 2;

export const PERTURBATION_MODELS = {
  random: ({ taskCount }, positions, random) => {
    const extent = Math.max(rangeOf(positions, 0), rangeOf(positions, 1));
    return Float64Array.from({ length: taskCount }, () =>
      random.between(0, RANDOM_ZONE_SHARE * extent),
    );
  },
  'nearest-neighbour': ({ taskCount, firstWay }, positions) =>
    Float64Array.from(
      { length: taskCount },
      (_, task) => NEIGHBOUR_ZONE_SCALE * distanceToNearest(positions, firstWay[task]),
    ),
} satisfies Record<string, PerturbationModel>;

export type PerturbationModelName = keyof typeof PERTURBATION_MODELS;

function rangeOf(positions: Float64Array, axis: number): number {
  const values = positions.filter((_, at) => at % 2 === axis).sort();
  return values[values.length - 1] - values[0];
}

/** Others at the very same spot are passed over, or the task could never move. */
function distanceToNearest(positions: Float64Array, way: number): number {
  let nearest = Infinity;
  for (let at = 0; at < positions.length; at += 2) {
    const dx = positions[at] - positions[2 * way];
    const dy = positions[at + 1] - positions[2 * way + 1];
    const squared = dx * dx + dy * dy;
    if (squared > 0 && squared < nearest) nearest = squared;
  }
  return nearest === Infinity ? 0 : Math.sqrt(nearest);
}
