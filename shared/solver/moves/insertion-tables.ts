import { modesOfTask, profileOffsetOf } from '../model/features';
import type { Problem } from '../model/problem';

const BAND = 32;

/** By task: the least that it could cost on a vehicle of its own. */
export function costsAlone(problem: Problem): Float64Array {
  const { cost, modeCount, vehicleTypes } = problem;
  return Float64Array.from(problem.serviceCost, (service, task) => {
    let least = Infinity;
    for (const mode of modesOfTask(problem, task)) {
      for (const type of vehicleTypes) {
        const profileOffset = profileOffsetOf(problem, type);
        least = Math.min(
          least,
          type.fixedCost +
            cost[profileOffset + type.startMode * modeCount + mode] +
            cost[profileOffset + mode * modeCount + type.endMode],
        );
      }
    }
    return service + least;
  });
}

export function transposed(matrix: Int32Array, size: number, profileCount: number): Int32Array {
  const result = new Int32Array(matrix.length);
  for (
    let profileOffset = 0;
    profileOffset < profileCount * size * size;
    profileOffset += size * size
  ) {
    // A band of columns at a time, so that the rows being written stay in the cache.
    for (let first = 0; first < size; first += BAND) {
      const end = Math.min(first + BAND, size);
      for (let row = 0; row < size; row++) {
        for (let column = first; column < end; column++) {
          result[profileOffset + column * size + row] = matrix[profileOffset + row * size + column];
        }
      }
    }
  }
  return result;
}
