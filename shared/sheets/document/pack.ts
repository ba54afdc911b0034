import { firstFew, groupBy } from '../../base/collections';
import { formatClock } from '../../base/units';
import { lonLatOf } from '../../geometry/geo';
import type { LatLon } from '../../geometry/geo';
import type { Job } from '../../model/job';
import type { Plan, PlanRoute } from '../../model/plan';
import { transfersOf } from '../../model/plan-figures';
import type { SheetSection } from '../../model/print-schema';
import type { Project } from '../../model/project';
import { routeDayName } from '../../planning/days/collection-days';
import type { MapIndex } from '../../roads/map-index';
import { heldRowsCaution, STALE_CAUTION } from '../figures/cautions';
import type { MapFrame } from '../maps/map-frame';
import type { MapMark, MapPicture } from '../maps/map-picture';
import type { Block } from './blocks';

const CAUTIONS_SHOWN = 6;
/** Marks where goods are taken from a vehicle that has broken down. */
export const TRANSFER_LETTER = 'G';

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

export function titleOf({ job, project }: Pack, route: PlanRoute): string {
  const [{ vehicle }, name] = [route, routeDayName(job, project, route)];
  return vehicle.endsWith(name) ? vehicle : `${vehicle}, ${name}`;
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

/** For the map of a plan, or of one of its routes. */
export function siteMarks(plan: Plan, subject: Plan | PlanRoute): MapMark[] {
  const { depot, otherDepots, tips = [] } = plan;
  const transfers = [...groupBy(transfersOf(subject), ({ depotId }) => depotId).values()];
  const mark =
    (label: string) =>
    (site: LatLon): MapMark => ({
      label,
      colour: '#111418',
      spots: [lonLatOf(site)],
      kind: 'site',
    });
  return [
    ...[depot, ...otherDepots].map(mark('D')),
    ...tips.map(mark('T')),
    ...transfers.map(([visit]) => mark(TRANSFER_LETTER)(visit)),
  ];
}

/** What a map's key adds if it has such a place. */
export function transferKey(subject: Plan | PlanRoute): string {
  return transfersOf(subject).length > 0
    ? ` ${TRANSFER_LETTER} is where goods are taken from a vehicle that has broken down.`
    : '';
}

/** For one route, or with null for them all. */
export function cautionsOf({ project, plan, isStale }: Pack, route: number | null): Block[] {
  const broken = plan.breaches
    .filter((breach) => route === null || breach.route === route)
    .map(({ message }) => message);
  const held = route === null ? heldRowsCaution(project.heldRows) : null;
  const breakdowns = (project.progress?.breakdowns ?? []).flatMap(({ vehicleId, atS, address }) =>
    plan.routes
      .filter((own, at) => own.vehicleId === vehicleId && (route ?? at) === at)
      .map(
        ({ vehicle }) =>
          `${vehicle} broke down at ${formatClock(atS)}${address ? ` (${address})` : ''}, and does not come back.`,
      ),
  );
  return [
    ...(isStale ? [STALE_CAUTION] : []),
    ...(held ? [held] : []),
    ...breakdowns,
    ...(plan.isEstimate ? ['Distances and times are estimates from straight lines.'] : []),
    ...firstFew(broken, CAUTIONS_SHOWN, (count) => `And ${count} more broken rules.`),
  ].map((text) => ({ kind: 'caution', text }));
}
