import { counted, formatDistance, formatDuration } from '../../base/units';
import { NO_LOCKS } from '../../model/defaults';
import { COST_PER_SECOND } from '../../planning/network/assumptions';
import type { PlanningPipeline } from '../../planning/pipeline/planning-pipeline';
import { toCostPlane } from '../../planning/problem/build-problem';
import { anyProfile } from '../../planning/tasks/task';
import { edgeLine } from '../../roads/lines';
import { positionsOf } from '../../solver/model/layout';
import { pointFigure } from './study';
import type { Study } from './study';

const METRES_PER_KM = 1000;

export function projectStudy(
  given: PlanningPipeline,
  onProgress: (fraction: number) => void,
): Study {
  // The Lab compares methods, and only one of them knows aims and locks.
  const settings = { ...given.project.settings, aim: 'cost', method: 'auto' } as const;
  const pipeline = given.edited({ locks: NO_LOCKS, settings });
  const { job, project, map } = pipeline;
  const search = pipeline.prepare({ previous: null, start: 'afresh' }, onProgress);
  const { problem } = search;
  const figure = pointFigure(problem, positionsOf(problem));
  search.solved.modes.map(anyProfile).forEach(({ steps }, mode) => {
    const line = steps.flatMap((step) =>
      map && step.kind === 'street' ? edgeLine(map.segments, step.edge) : [],
    );
    if (line.length > 0) figure.modes[mode] = line.map((place) => toCostPlane(place, project));
  });
  // The orders at one door are one task.
  const taskWord = job.streets ? 'street section' : 'stop';
  const tasks = counted(problem.taskCount, taskWord);
  const hourInKm = (COST_PER_SECOND * 3600) / METRES_PER_KM;
  return {
    problem,
    summary: {
      name: project.name,
      description: `${tasks}. Cost is in kilometres, with an hour of driving or waiting counted as ${hourInKm} more.`,
      costUnits: METRES_PER_KM,
      statedBest: null,
      rules: null,
      figure,
    },
    judge(solution) {
      const { routes, distanceM, durationS, breaches } = search.sketch(solution);
      const totals = [
        counted(routes.length, 'route'),
        formatDistance(distanceM, project.settings.units),
        formatDuration(durationS),
      ];
      const leftOut =
        solution.unserved.length > 0
          ? [`${counted(solution.unserved.length, taskWord)} did not fit.`]
          : [];
      return {
        cost: solution.cost / METRES_PER_KM,
        summary: totals.join(' · '),
        breaches: [...leftOut, ...breaches.map(({ message }) => message)],
        solutionFile: null,
      };
    },
  };
}
