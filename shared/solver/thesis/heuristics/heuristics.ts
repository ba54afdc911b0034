import type { HeuristicName } from '../../model/method-names';
import { augmentMerge, modifiedAugmentMerge } from './augment-merge';
import { constructStrike } from './construct-strike';
import { generalizedAssignment } from './generalized-assignment';
import type { Heuristic } from './heuristic';
import { nearestNeighbour } from './nearest-neighbour';
import { modifiedPathScanning, pathScanning } from './path-scanning';
import { petal } from './petal';
import { postman } from './postman';
import { parallelSavings } from './savings';
import { sequentialSavings } from './sequential-savings';
import { sweep } from './sweep';
import { ulusoy } from './ulusoy';

export const HEURISTICS: Record<HeuristicName, Heuristic> = {
  savings: parallelSavings,
  'sequential-savings': sequentialSavings,
  sweep,
  petal,
  'generalized-assignment': generalizedAssignment,
  'nearest-neighbour': nearestNeighbour,
  'path-scanning': pathScanning,
  'modified-path-scanning': modifiedPathScanning,
  'augment-merge': augmentMerge,
  'modified-augment-merge': modifiedAugmentMerge,
  'construct-strike': constructStrike,
  ulusoy,
  postman,
};

/** These only group the tasks, and the thesis leaves the order within each group to an improver. */
export const CLUSTER_FIRST: HeuristicName[] = ['sweep', 'petal', 'generalized-assignment'];
