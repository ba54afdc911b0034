import { sumBy } from '../../shared/base/collections';
import type { FleetChange, Locks } from '../../shared/model/day-schema';
import { isStale } from '../../shared/model/fingerprint';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { fleetsAround } from '../../shared/planning/advice/fleet-sizes';
import { withFleet } from '../../shared/planning/advice/what-if';
import { withDays } from '../../shared/planning/days/collection-days';
import { findings } from '../plan/findings.svelte';
import type { CurvePoint } from '../plan/findings.svelte';
import { search } from '../plan/search';
import { searchSecondsOf } from '../plan/search-time';
import { activity } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';
import { keptAs, keptWith } from './kept-plans';

const NO_LOCKS: Locks = { routes: [], pins: [] };
/** Of the time for one plan, for each size. */
const TIME_SHARE = 0.5;

function withSize(project: Project, fleet: FleetChange): Project {
  const settings = { ...project.settings, aim: 'finish' as const };
  return { ...project, ...withFleet(project, fleet), locks: NO_LOCKS, settings };
}

/** Plans for the earliest finish with each of a range of fleets. Stop keeps the points so far. */
export function traceCurve(workspace: Workspace, around: Plan): Promise<void> {
  const { project } = workspace;
  const fleets = fleetsAround(project, around);
  return activity.run('Working out travel times', 'The curve was not finished', async (job) => {
    const points: CurvePoint[] = [];
    for (const [at, fleet] of fleets.entries()) {
      const size = sumBy(fleet.counts, ({ count }) => count);
      job.stop = null;
      const hasRunItsCourse = await search(workspace, job, {
        project: withSize(project, fleet),
        start: { draft: new Map(), resumes: false, keptDays: null },
        seconds: TIME_SHARE * searchSecondsOf(project),
        label: `Trying a fleet of ${size} (${at + 1} of ${fleets.length})`,
        isWatched: false,
        keep(plan) {
          points.push({ size, fleet, plan: withDays(plan, project.settings.collectionDays, null) });
          findings.curve = { projectId: project.id, points: [...points] };
        },
      });
      if (!hasRunItsCourse) return;
    }
  });
}

/** None once the project has changed in anything but the size of its fleet. */
export function curveOf(project: Project): CurvePoint[] {
  if (findings.curve?.projectId !== project.id) return [];
  const { points } = findings.curve;
  return isStale(points[0].plan, withSize(project, points[0].fleet)) ? [] : points;
}

export function takeUpPoint(workspace: Workspace, { size, fleet, plan }: CurvePoint): void {
  const sized = withSize(workspace.project, fleet);
  const { offRoad, vehicleTypes, locks, settings, keptPlans } = sized;
  const isKept = keptPlans.some(({ id }) => id === plan.id);
  const added = isKept ? [] : [keptAs(`Fleet of ${size}`, plan, sized)];
  void workspace.edit(
    {
      offRoad,
      vehicleTypes,
      locks,
      settings,
      planId: plan.id,
      keptPlans: keptWith(workspace, added),
    },
    { plans: [plan] },
  );
}
