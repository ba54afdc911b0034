import { firstFew } from '../../base/collections';
import { lonLatOf } from '../../geometry/geo';
import type { Job } from '../../model/job';
import type { Plan, PlanRoute } from '../../model/plan';
import type { SheetSection } from '../../model/print-schema';
import type { Project } from '../../model/project';
import { dayName } from '../../planning/days/collection-days';
import type { MapIndex } from '../../roads/map-index';
import type { MapFrame } from '../maps/map-frame';
import type { MapMark, MapPicture } from '../maps/map-picture';
import type { Block } from './blocks';

const CAUTIONS_SHOWN = 6;

/** What every sheet of one printing is made from. */
export interface Pack<OwnJob extends Job = Job> {
  job: OwnJob;
  project: Project;
  plan: Plan;
  isStale: boolean;
  index: MapIndex | null;
  /** The sizes of maps on this paper, in points. */
  room: Record<'width' | 'overviewHeight' | 'halfHeight' | 'fullHeight', number>;
  prints: (section: SheetSection) => boolean;
}

export function titleOf({ job, project }: Pack, { vehicle, day }: PlanRoute): string {
  return day === undefined ? vehicle : `${vehicle}, ${dayName(day, job.cycleDays(project) ?? 0)}`;
}

export function blankPicture({ project, index }: Pack, frame: MapFrame): MapPicture {
  const { units, drivingSide } = project.settings;
  return {
    frame,
    index,
    units,
    credit: project.map?.credit ?? '',
    keepsLeft: (drivingSide ?? index?.map.drivingSide) !== 'right',
    lines: [],
    marks: [],
    insets: [],
    roadNames: new Set(),
  };
}

export function siteMarks({ depot, otherDepots, tips = [] }: Plan): MapMark[] {
  const mark =
    (label: string) =>
    (site: Plan['depot']): MapMark => ({
      label,
      colour: '#111418',
      spots: [lonLatOf(site)],
      kind: 'site',
    });
  return [...[depot, ...otherDepots].map(mark('D')), ...tips.map(mark('T'))];
}

/** For one route, or with null for them all. */
export function cautionsOf({ plan, isStale }: Pack, route: number | null): Block[] {
  const broken = plan.breaches
    .filter((breach) => route === null || breach.route === route)
    .map(({ message }) => message);
  return [
    ...(isStale ? ['The project has changed since this plan was made.'] : []),
    ...(plan.isEstimate ? ['Distances and times are estimates from straight lines.'] : []),
    ...firstFew(broken, CAUTIONS_SHOWN, (count) => `And ${count} more broken rules.`),
  ].map((text) => ({ kind: 'caution', text }));
}
