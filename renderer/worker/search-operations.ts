import type { SearchOptions } from '../../shared/host/host';
import { packSolveRequest } from '../../shared/host/solve-request';
import type { Locks } from '../../shared/model/day-schema';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import type { PreparedSearch, SearchRequest } from '../../shared/planning/pipeline/prepared-search';
import type { Solution } from '../../shared/solver/model/problem';
import { pipelineFor } from './loaded-project';
import { simplifiedPlan } from './simplify-plan';

interface SearchState {
  onProgress: (fraction: number) => void;
  search: PreparedSearch | null;
}

/** The pipeline's search, in the steps between which the window talks to the solver. */
export const searchOperations = {
  /** Returns the request for the host. */
  prepare(
    state: SearchState,
    project: Project,
    map: Uint8Array | null,
    request: SearchRequest,
    options: SearchOptions,
  ): Uint8Array {
    state.search = pipelineFor(project, map).prepare(request, state.onProgress);
    const { problem, method } = state.search;
    return packSolveRequest({ ...options, problem, method });
  },

  noteSolution(state: SearchState, solution: Solution): void {
    searchIn(state).note(solution);
  },

  preview(state: SearchState, solution: Solution): Plan {
    return simplifiedPlan(searchIn(state).sketch(solution));
  },

  changedLocks(state: SearchState): Locks | null {
    return searchIn(state).changedLocks;
  },

  finalPlan(state: SearchState, solution: Solution, warnings: string[]): Plan {
    return searchIn(state).finish(solution, warnings);
  },
};

function searchIn({ search }: SearchState): PreparedSearch {
  if (!search) throw new Error('No problem has been prepared.');
  return search;
}
