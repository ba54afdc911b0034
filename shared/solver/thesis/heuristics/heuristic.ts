import type { Problem } from '../../model/problem';
import type { Random } from '../../model/random';
import type { Improver, RouteList } from '../routes/route-list';
import type { ProblemView } from './problem-view';

/** Solves a model in CPLEX's LP format. Names the variables that are 1, or is null with no answer. */
export type BinarySolver = (
  model: string,
  seconds: number,
) => { ones: string[]; isOptimal: boolean } | null;

export interface HeuristicSetting {
  problem: Problem;
  view: ProblemView;
  random: Random;
  /** For the heuristics that compare routes only once they have been improved. */
  improver: Improver | null;
  /** How many neighbours of each task savings may link it to. */
  neighbourCount: number;
  routeShape: number;
  /** A slow heuristic settles for a rougher result once this reaches zero. */
  secondsLeft(): number;
  solveBinary: BinarySolver | null;
}

/** Writes routes that serve every task. GAPS calls it again each time that the view changes. */
export type Build = (routes: RouteList) => void;

/** Does once whatever need not be done for each build. */
export type Heuristic = (setting: HeuristicSetting) => Build;
