import { strToU8, zipSync } from 'fflate';
import { formatClock, formatDistance, formatLength } from '../../base/units';
import { UserError } from '../../base/user-error';
import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { formatDate } from '../../model/days';
import { isStale } from '../../model/input-hash';
import { amountOf } from '../../model/loads';
import type { PlanRoute } from '../../model/plan';
import { formatWindows } from '../../model/windows';
import { dayName } from '../../planning/days/collection-days';
import { amountText } from '../../sheets/figures/measures';
import { parkingNote } from '../../sheets/figures/parking-note';
import { fileStem } from '../text/file-stem';
import { freeName } from './data-table';
import { degrees, element, lines, tag } from './markup';
import type { Markup } from './markup';
import { phoneShell } from './phone-shell';
import { textFile } from './plan-export';
import type { PlanWriter, Subject } from './plan-export';
import { actionOf, visitTitle, joined, cardEntriesOf } from './card-entries';
import type { CardEntry } from './card-entries';

const KERBS = { both: 'Both sides', left: 'Left side', right: 'Right side' };

/** One route is a page, and several are a zip of pages. */
export const writePhonePages: PlanWriter = async (subject) => {
  const { routes } = subject.plan;
  if (routes.length !== 1) return writePhoneZip(subject);
  return textFile('html', await pageOf(routes[0], subject));
};

export const writePhoneZip: PlanWriter = async (subject) => {
  const { routes } = subject.plan;
  if (routes.length === 0) throw new UserError('The plan has no routes to make phone pages of.');
  const stems: string[] = [];
  const files: Record<string, Uint8Array> = {};
  for (const route of routes) {
    const stem = freeName(fileStem(route.vehicle) || 'Route', stems);
    stems.push(stem);
    files[`${stem}.html`] = strToU8(await pageOf(route, subject));
  }
  return { extension: 'zip', bytes: zipSync(files) };
};

function pageOf(route: PlanRoute, subject: Subject): Promise<string> {
  const { job, project, plan, breachesOf } = subject;
  const { units } = project.settings;
  const { vehicle, day, startS, durationS, distanceM, path } = route;
  // Between orders, the phone's own map finds the way.
  const entries = cardEntriesOf(route).filter((entry) => job.streets !== null || 'visit' in entry);
  const warnings = [
    ...(isStale(plan, project) ? ['The project has changed since this route was planned.'] : []),
    ...breachesOf(route).map(({ message }) => message),
  ];
  const date = project.date ? formatDate(project.date) : '';
  const summary = dotted(
    project.name,
    day === undefined ? date : dayName(day, job.cycleDays(project) ?? 0, route.frequency),
    `${formatClock(startS)} to ${formatClock(startS + durationS)}`,
    `${plan.isEstimate ? 'about ' : ''}${formatDistance(distanceM, units)}`,
  );
  const finish = tickItem('Finish', [formatClock(startS + durationS)], path[path.length - 1]);
  return phoneShell(vehicle, `gaps ${plan.id} ${route.vehicleId ?? vehicle}`, [
    tag('p', summary),
    ...warnings.map((text) => warning('p', text)),
    tag('ol', lines([...entries.map((entry) => itemOf(entry, subject)), finish])),
    ...(project.map ? [tag('p', tag('small', project.map.credit))] : []),
  ]);
}

function itemOf(entry: CardEntry, { job, project, measures }: Subject): Markup {
  const action = actionOf(entry, job);
  if ('visit' in entry) {
    const { kind, stop, startS, endS, address, windows, load, notes } = entry.visit;
    const time = formatClock(startS);
    if (kind === 'break')
      return tickItem(action, [`${time} to ${formatClock(endS ?? startS)}`], null);
    const place = lonLatOf(entry.visit);
    if (kind !== 'order') return tickItem(`${action}: ${entry.visit.name}`, [time], place);
    const window = formatWindows(windows);
    const amounts = measures
      .filter(({ index }) => amountOf(load, index) > 0)
      .map((measure) => amountText(load, measure));
    const work = `${action} ${amounts.join(', ')}`.trim();
    const parking = parkingNote(entry.visit, project.settings.units);
    const details = [address, parking, dotted(time, work), window && `Window ${window}`];
    return tickItem(`${stop}. ${visitTitle(entry.visit)}`, details, place, notes);
  }
  const { row } = entry;
  const { streets } = row;
  const title = `${row.number}. ${row.instruction}`;
  const length = formatLength(row.lengthM, project.settings.units);
  if (!row.isServed) {
    const cells = [row.arrow, title, length].map((text) => tag('span', text));
    return element('li', { class: 'travel' }, cells);
  }
  const sides = joined(streets.map(({ kerb }) => kerb && KERBS[kerb]));
  const details = [dotted(formatClock(row.startS), `${action} ${length}`), sides];
  const notes = joined(streets.flatMap((street) => [street.hazards, street.notes]));
  return tickItem(title, details, row.line[0], notes);
}

function tickItem(title: string, details: string[], place: LonLat | null, notes = ''): Markup {
  const text = tag(
    'span',
    tag('strong', title),
    details.filter(Boolean).map((detail) => tag('span', detail)),
    notes !== '' && warning('span', notes),
  );
  const box = element('input', { type: 'checkbox' });
  return tag('li', tag('label', box, text), place !== null && mapLink(place));
}

/** Android drops a pin only where the link has a query. */
function mapLink([lon, lat]: LonLat): Markup {
  const position = `${degrees(lat)},${degrees(lon)}`;
  return element('a', { href: `geo:${position}?q=${position}` }, 'Map');
}

function warning(name: string, text: string): Markup {
  return element(name, { class: 'warning' }, text);
}

function dotted(...texts: string[]): string {
  return texts.filter(Boolean).join(' · ');
}
