import { counted, formatDistance, formatDuration } from '../../base/units';
import type { Project } from '../../model/project';
import { COST_PER_SECOND } from '../../planning/network/assumptions';
import { toCostPlane } from '../../planning/problem/build-problem';
import { Planner } from '../../planning/problem/planner';
import { anyProfile } from '../../planning/problem/task';
import { edgeLine } from '../../roads/lines';
import type { RoadMap } from '../../roads/road-map';
import { positionsOf } from '../../solver/model/layout';
import { pointFigure } from './study';
import type { Study } from './study';

const METRES_PER_KM = 1000;

export function projectStudy(
  project: Project,
  map: RoadMap | null,
  onProgress: (fraction: number) => void,
): Study {
  // The Lab compares methods, and only one of them knows aims and locks.
  const planner = new Planner(
    { ...project, locks: { routes: [], pins: [] }, settings: { ...project.settings, aim: 'cost' } },
    map,
  );
  const problem = planner.problem(onProgress);
  const figure = pointFigure(problem, positionsOf(problem));
  planner.modes.map(anyProfile).forEach(({ steps }, mode) => {
    const line = steps.flatMap((step) =>
      planner.map && step.kind === 'street' ? edgeLine(planner.map.segments, step.edge) : [],
    );
    if (line.length > 0) figure.modes[mode] = line.map((place) => toCostPlane(place, project));
  });
  const tasks = counted(
    problem.taskCount,
    project.job === 'deliveries' ? 'order' : 'street section',
  );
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
      const { routes, distanceM, durationS, breaches } = planner.plan(solution);
      const totals = [
        counted(routes.length, 'route'),
        formatDistance(distanceM, project.settings.units),
        formatDuration(durationS),
      ];
      const leftOut =
        solution.unserved.length > 0
          ? [`${counted(solution.unserved.length, 'task')} did not fit.`]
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
