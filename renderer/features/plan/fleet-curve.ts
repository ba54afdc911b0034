import { sumBy } from '../../../shared/base/collections';
import type { FleetChange } from '../../../shared/model/day-schema';
import { NO_LOCKS } from '../../../shared/model/defaults';
import { withFleet } from '../../../shared/model/fleet-changes';
import { isStale } from '../../../shared/model/input-hash';
import type { Plan } from '../../../shared/model/plan';
import type { Project } from '../../../shared/model/project';
import { fleetsAround } from '../../../shared/planning/advice/fleet-sizes';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import { keptAs, keptWith } from './kept-plans';
import { search } from './search';
import { searchResults } from './search-results.svelte';
import type { CurvePoint } from './search-results.svelte';
import { searchSecondsOf } from './search-time';

/** Each fleet size gets this share of the usual search time. */
const TIME_SHARE = 0.5;

function withSize(project: Project, fleet: FleetChange): Project {
  const settings = { ...project.settings, aim: 'finish' as const };
  return { ...project, ...withFleet(project, fleet), locks: NO_LOCKS, settings };
}

/** Plans for the earliest finish with each of a range of fleets. Stop keeps the points so far. */
export function traceCurve(doc: ProjectDocument, around: Plan): Promise<void> {
  const { project } = doc;
  const fleets = fleetsAround(project, around);
  return activity.run('Working out travel times', 'The curve was not finished', async (running) => {
    const points: CurvePoint[] = [];
    for (const [at, fleet] of fleets.entries()) {
      const size = sumBy(fleet.counts, ({ count }) => count);
      running.stop = null;
      const hasFinished = await search(doc, running, {
        project: withSize(project, fleet),
        request: { previous: null, start: 'afresh' },
        seconds: TIME_SHARE * searchSecondsOf(project),
        label: `Trying a fleet of ${size} (${at + 1} of ${fleets.length})`,
        isWatched: false,
        keep(plan) {
          points.push({ size, fleet, plan });
          searchResults.curve = { projectId: project.id, points: [...points] };
        },
      });
      if (!hasFinished) return;
    }
  });
}

/** The last curve's points, or none if anything but the fleet's size has changed since. */
export function curveOf(project: Project): CurvePoint[] {
  if (searchResults.curve?.projectId !== project.id) return [];
  const { points } = searchResults.curve;
  return isStale(points[0].plan, withSize(project, points[0].fleet)) ? [] : points;
}

export function adoptPoint(doc: ProjectDocument, { size, fleet, plan }: CurvePoint): void {
  const sized = withSize(doc.project, fleet);
  const { offRoad, vehicles, locks, settings, keptPlans } = sized;
  const isKept = keptPlans.some(({ id }) => id === plan.id);
  const added = isKept ? [] : [keptAs(`Fleet of ${size}`, plan, sized)];
  void doc.edit(
    {
      offRoad,
      vehicles,
      locks,
      settings,
      planId: plan.id,
      keptPlans: keptWith(doc, added),
    },
    { plans: [plan] },
  );
}
