import { largestVehicleType } from '../../model/features';
import type { Problem } from '../../model/problem';

export interface PolarTask {
  task: number;
  /** In radians from the x axis, turning clockwise. */
  angle: number;
  radius: number;
}

/** The tasks as seen from the depot, in the order that a clockwise ray meets them. */
export function clockwiseTasks(problem: Problem, positions: Float64Array): PolarTask[] {
  const depot = problem.vehicleTypes[largestVehicleType(problem)].startMode;
  return Array.from({ length: problem.taskCount }, (_, task) => {
    const mode = problem.firstMode[task];
    const x = positions[2 * mode] - positions[2 * depot];
    const y = positions[2 * mode + 1] - positions[2 * depot + 1];
    return { task, angle: -Math.atan2(y, x), radius: Math.hypot(x, y) };
  }).sort((a, b) => a.angle - b.angle || a.radius - b.radius);
}
