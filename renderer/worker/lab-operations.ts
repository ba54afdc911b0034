import { sampleProject } from '../../assets/sample-town/project';
import type { ChosenRules } from '../../shared/benchmarks/formats/read-instance';
import { instanceStudy } from '../../shared/benchmarks/study/instance-study';
import { projectStudy } from '../../shared/benchmarks/study/project-study';
import type { Study, StudySummary, Verdict } from '../../shared/benchmarks/study/study';
import type { SearchOptions } from '../../shared/host/host';
import { packSolveRequest } from '../../shared/host/solve-request';
import type { Project } from '../../shared/model/project';
import { checkSize } from '../../shared/planning/tasks/size-limits';
import { defaultTuning } from '../../shared/solver/model/default-tuning';
import type { Solution } from '../../shared/solver/model/problem';
import type { Tuning } from '../../shared/solver/model/tuning';
import { pipelineFor } from './loaded-project';
import { mapOperations } from './map-operations';

export interface LabSubject extends StudySummary {
  defaults: Tuning;
}

interface LabState {
  onProgress: (fraction: number) => void;
  study: Study | null;
}

/** The Lab's problem stays in the worker while methods are run on it. */
export const labOperations = {
  studyInstance(
    state: LabState,
    fileName: string,
    bytes: Uint8Array,
    rules: ChosenRules,
  ): LabSubject {
    return keepStudy(state, instanceStudy(fileName, bytes, rules));
  },

  studyProject(state: LabState, project: Project, map: Uint8Array | null): LabSubject {
    return keepStudy(state, projectStudy(pipelineFor(project, map), state.onProgress));
  },

  studySample(state: LabState): LabSubject {
    const { project, mapSource } = sampleProject('deliveries');
    return labOperations.studyProject(
      state,
      project,
      mapSource && mapOperations.readMap(project.name, mapSource),
    );
  },

  studyRequest(state: LabState, options: SearchOptions): Uint8Array {
    const { problem } = studyIn(state);
    checkSize(problem, options);
    return packSolveRequest({ ...options, problem });
  },

  auditSolution(state: LabState, solution: Solution): Verdict {
    return studyIn(state).judge(solution);
  },
};

function keepStudy(state: LabState, study: Study): LabSubject {
  state.study = study;
  return { ...study.summary, defaults: defaultTuning(study.problem) };
}

function studyIn({ study }: LabState): Study {
  if (!study) throw new Error('The Lab has no problem open.');
  return study;
}
