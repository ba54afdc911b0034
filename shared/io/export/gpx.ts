import { formatClock } from '../../base/units';
import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { PlanRoute } from '../../model/plan';
import { planName } from '../../model/plan-name';
import { actionOf, cardEntriesOf, visitTitle } from './card-entries';
import type { ExportJob } from './export-job';
import { degrees, element, lines, tag, xmlDocument } from './markup';
import type { Markup } from './markup';
import { descriptionOf, textFile } from './plan-export';
import type { PlanWriter } from './plan-export';

const ROOT = {
  xmlns: 'http://www.topografix.com/GPX/1/1',
  version: '1.1',
  creator: 'GAPS Route Planner',
};

/** Tracks with every point, and no `rte`: a device would find its own way between a route's points. */
export const writeGpx: PlanWriter = (subject) => {
  const { job, project, plan } = subject;
  const description = descriptionOf(subject);
  const depots = [plan.depot, ...plan.otherDepots].map((depot) =>
    waypoint(lonLatOf(depot), depot.name, '', 'Depot'),
  );
  const tracks = plan.routes.map(({ vehicle, path }, at) =>
    tag(
      'trk',
      tag('name', vehicle),
      tag('number', String(at + 1)),
      tag('trkseg', lines(path.map((point) => element('trkpt', positionOf(point))))),
    ),
  );
  const metadata = tag(
    'metadata',
    tag('name', planName(project, plan)),
    description !== '' && tag('desc', description),
    tag('time', plan.createdAt),
  );
  const waypoints = plan.routes.flatMap((route) => waypointsOf(route, job));
  const root = element('gpx', ROOT, lines([metadata, ...depots, ...waypoints, ...tracks]));
  return textFile('gpx', xmlDocument(root));
};

/** Each order and renewal, and each row at which work starts after travel. */
function waypointsOf(route: PlanRoute, job: ExportJob): Markup[] {
  return cardEntriesOf(route).flatMap((entry, at, entries) => {
    const action = actionOf(entry, job);
    if ('visit' in entry) {
      const { kind, stop, startS, address, notes } = entry.visit;
      if (kind === 'break') return [];
      const label = kind === 'order' ? `stop ${stop}` : action.toLowerCase();
      const name = `${route.vehicle} ${label}: ${visitTitle(entry.visit)}`;
      const details = [formatClock(startS), address, notes].filter(Boolean).join(' · ');
      return waypoint(lonLatOf(entry.visit), name, details, action);
    }
    const { isServed, number, road, line, startS } = entry.row;
    const before = at > 0 ? entries[at - 1] : null;
    if (!isServed || (before && 'row' in before && before.row.isServed)) return [];
    return waypoint(
      line[0],
      `${route.vehicle} row ${number}: ${road}`,
      formatClock(startS),
      action,
    );
  });
}

/** The schema fixes the order of the children. */
function waypoint(point: LonLat, name: string, details: string, type: string): Markup {
  const children = [tag('name', name), details !== '' && tag('desc', details), tag('type', type)];
  return element('wpt', positionOf(point), children);
}

function positionOf([lon, lat]: LonLat): Record<string, string> {
  return { lat: degrees(lat), lon: degrees(lon) };
}
