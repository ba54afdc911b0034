import { strToU8, zipSync } from 'fflate';
import { formatClock, formatDistance } from '../../base/units';
import { UserError } from '../../base/user-error';
import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import { formatDate } from '../../model/days';
import { isStale } from '../../model/input-hash';
import { amountOf } from '../../model/loads';
import type { PlanRoute, Visit } from '../../model/plan';
import { formatWindows } from '../../model/windows';
import { planName } from '../../model/plan-name';
import { dayName } from '../../planning/days/collection-days';
import { heldRowsCaution } from '../../sheets/figures/cautions';
import { amountText } from '../../sheets/figures/measures';
import { parkingNote } from '../../sheets/figures/parking-note';
import { fileStem } from '../text/file-stem';
import { freeName } from './data-table';
import { element, lines, tag } from './markup';
import type { Markup } from './markup';
import { STEPPING, TICKING } from './phone-scripts';
import { dotted, mapLink, phoneShell, warning } from './phone-shell';
import { stepList } from './phone-steps';
import { textFile } from './plan-export';
import type { PlanWriter, Subject } from './plan-export';
import { actionOf, visitTitle } from './card-entries';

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
  const { job, project, plan, heldRows, breachesOf } = subject;
  const held = heldRowsCaution(heldRows);
  const { units } = project.settings;
  const { vehicle, day, startS, durationS, distanceM } = route;
  const warnings = [
    ...(isStale(plan, project) ? ['The project has changed since this route was planned.'] : []),
    ...(held ? [held] : []),
    ...breachesOf(route).map(({ message }) => message),
  ];
  const date = project.date ? formatDate(project.date) : '';
  const summary = dotted(
    planName(project, plan),
    day === undefined ? date : dayName(day, job.cycleDays(project) ?? 0, route.frequency),
    `${formatClock(startS)} to ${formatClock(startS + durationS)}`,
    `${plan.isEstimate ? 'about ' : ''}${formatDistance(distanceM, units)}`,
  );
  const key = `gaps ${plan.id} ${route.vehicleId ?? vehicle}`;
  return phoneShell(vehicle, key, job.streets ? STEPPING : TICKING, [
    tag('p', summary),
    ...warnings.map((text) => warning('p', text)),
    ...(job.streets ? stepList(route, subject) : [stopList(route, subject)]),
    ...(project.map ? [tag('p', tag('small', project.map.credit))] : []),
  ]);
}

/** Between orders, the phone's own map finds the way. */
function stopList({ visits, startS, durationS, path }: PlanRoute, subject: Subject): Markup {
  const finish = tickItem('Finish', [formatClock(startS + durationS)], path[path.length - 1]);
  return tag('ol', lines([...visits.map((visit) => itemOf(visit, subject)), finish]));
}

function itemOf(visit: Visit, { job, project, measures }: Subject): Markup {
  const action = actionOf({ visit }, job);
  const { kind, stop, startS, endS, address, windows, load, notes } = visit;
  const time = formatClock(startS);
  if (kind === 'break')
    return tickItem(action, [`${time} to ${formatClock(endS ?? startS)}`], null);
  const place = lonLatOf(visit);
  if (kind !== 'order') return tickItem(`${action}: ${visit.name}`, [time], place);
  const window = formatWindows(windows);
  const amounts = measures
    .filter(({ index }) => amountOf(load, index) > 0)
    .map((measure) => amountText(load, measure));
  const work = `${action} ${amounts.join(', ')}`.trim();
  const parking = parkingNote(visit, project.settings.units);
  const details = [address, parking, dotted(time, work), window && `Window ${window}`];
  return tickItem(`${stop}. ${visitTitle(visit)}`, details, place, notes);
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
