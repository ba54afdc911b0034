import { layerOf, modesOfTask } from '../model/features';
import type { Problem } from '../model/problem';

const BAND = 32;

/** By task: the least that it could cost on a vehicle of its own. */
export function costsAlone(problem: Problem): Float64Array {
  const { cost, modeCount, vehicleTypes } = problem;
  return Float64Array.from(problem.serviceCost, (service, task) => {
    let least = Infinity;
    for (const mode of modesOfTask(problem, task)) {
      for (const type of vehicleTypes) {
        const layer = layerOf(problem, type);
        least = Math.min(
          least,
          type.fixedCost +
            cost[layer + type.startMode * modeCount + mode] +
            cost[layer + mode * modeCount + type.endMode],
        );
      }
    }
    return service + least;
  });
}

export function transposed(matrix: Int32Array, size: number, layers: number): Int32Array {
  const result = new Int32Array(matrix.length);
  for (let layer = 0; layer < layers * size * size; layer += size * size) {
    // A band of columns at a time, so that the rows being written stay in the cache.
    for (let first = 0; first < size; first += BAND) {
      const end = Math.min(first + BAND, size);
      for (let row = 0; row < size; row++) {
        for (let column = first; column < end; column++) {
          result[layer + column * size + row] = matrix[layer + row * size + column];
        }
      }
    }
  }
  return result;
}
