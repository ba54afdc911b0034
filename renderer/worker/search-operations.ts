import type { SearchOptions } from '../../shared/host/host';
import { packSolveRequest } from '../../shared/host/solve-request';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import type { Draft } from '../../shared/planning/problem/draft';
import { Planner } from '../../shared/planning/problem/planner';
import { unpackRoadMap } from '../../shared/roads/road-map';
import type { Problem, Solution } from '../../shared/solver/model/problem';
import { simplifiedPlan } from './simplify-plan';

export interface SearchStart {
  draft: Draft;
  resumes: boolean;
  /** By vehicle id. Set to fit new streets in, moving as little as possible. */
  keptDays: Map<string, number> | null;
}

interface SearchState {
  onProgress: (fraction: number) => void;
  prepared: { planner: Planner; problem: Problem } | null;
}

/** From a project to the solver's problem, and from its solutions to plans. */
export const searchOperations = {
  /** Returns the request for the host, and keeps the problem for `preview` and `finalPlan`. */
  prepare(
    state: SearchState,
    project: Project,
    map: Uint8Array | null,
    { draft, resumes, keptDays }: SearchStart,
    options: SearchOptions,
  ): Uint8Array {
    const planner = new Planner(project, map && unpackRoadMap(map), draft, keptDays !== null);
    const problem = planner.problem(state.onProgress, resumes, keptDays ?? undefined);
    state.prepared = { planner, problem };
    return packSolveRequest({
      ...options,
      problem,
      method: problem.start || problem.aims ? 'auto' : options.method,
    });
  },

  preview(state: SearchState, solution: Solution): Plan {
    return simplifiedPlan(preparedIn(state).planner.plan(solution));
  },

  finalPlan(
    state: SearchState,
    solution: Solution,
    cheapest: Solution | null,
    warnings: string[],
  ): Plan {
    const { planner, problem } = preparedIn(state);
    return planner.finalPlan(problem, solution, cheapest, warnings);
  },
};

function preparedIn({ prepared }: SearchState): NonNullable<SearchState['prepared']> {
  if (!prepared) throw new Error('No problem has been prepared.');
  return prepared;
}
