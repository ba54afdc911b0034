import type { Problem, Solution } from '../../solver/model/problem';
import type { Rounding } from '../formats/instance';

export type PlanePoint = [x: number, y: number];

/** A problem drawn on the plane of its own positions, so that genes can be added to them. */
export interface ProblemDrawing {
  /** By task: where it truly is. */
  tasks: PlanePoint[];
  depot: PlanePoint;
  /** By mode: a street's line in the direction of service, or a customer's one point. */
  modes: PlanePoint[][];
  /** Edges that need no service. */
  otherEdges: PlanePoint[][];
  /** True if the positions were made up from the costs. */
  isLaidOut: boolean;
}

/** What the audit makes of a solution. */
export interface Verdict {
  cost: number;
  summary: string;
  breaches: string[];
  /** The text of a `.sol` file, for a benchmark. */
  solutionFile: string | null;
}

export interface StudySummary {
  name: string;
  description: string;
  /** Divide a solution's cost by this for the figure that people quote. */
  costUnits: number;
  /** The best-known cost, if the file's comment claims one. */
  statedBest: number | null;
  /** A benchmark's rules that can be chosen. `rounding` is null where the file fixes it. */
  rules: { rounding: Rounding | null; vehicles: number | null } | null;
  figure: ProblemDrawing;
}

/** A benchmark or a project, as the Lab works with it. */
export interface Study {
  summary: StudySummary;
  problem: Problem;
  judge(solution: Solution): Verdict;
}

export function pointsOf(positions: Float64Array): PlanePoint[] {
  return Array.from({ length: positions.length / 2 }, (_, at) => [
    positions[2 * at],
    positions[2 * at + 1],
  ]);
}

/** The drawing of a problem whose every mode is just a point. */
export function pointFigure(
  { firstMode, taskCount, vehicleTypes }: Problem,
  positions: Float64Array,
): ProblemDrawing {
  const points = pointsOf(positions);
  return {
    tasks: Array.from({ length: taskCount }, (_, task) => points[firstMode[task]]),
    depot: points[vehicleTypes[0].startMode],
    modes: points.map((point) => [point]),
    otherEdges: [],
    isLaidOut: false,
  };
}
