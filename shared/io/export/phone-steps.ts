import { formatClock, formatLength } from '../../base/units';
import { landmarkText } from '../../cartography/directions';
import { houseRangesOn } from '../../cartography/house-ranges';
import { walkedM } from '../../cartography/route-moves';
import type { RouteRow } from '../../cartography/route-parts';
import { lonLatOf } from '../../geometry/geo';
import type { LonLat } from '../../geometry/geo';
import type { PlanRoute, Visit } from '../../model/plan';
import { timesOfVisit } from '../../model/streets';
import { actionOf, cardEntriesOf, joined, visitTitle } from './card-entries';
import { element, lines, tag } from './markup';
import type { Markup } from './markup';
import { dotted, mapLink, warning } from './phone-shell';
import type { Subject } from './plan-export';

const KERBS = { both: 'Both sides', left: 'Left side', right: 'Right side' };

/** A turn that is followed for less than this leaves no time for a tap, so the next is shown with it. */
const BRIEF_M = 80;
/** More than this do not fit on a screen. */
const MOST_TOGETHER = 3;

/** A turn or a visit. */
interface Step {
  kind: 'work' | 'travel' | 'pause';
  action: string;
  /** Its row and its time. */
  label: string;
  arrow?: string;
  instruction: string;
  /** Where work starts, which is shown beforehand too. */
  start?: string;
  isBrief?: boolean;
  details: string[];
  visits: Visit[];
  place: LonLat | null;
}

/** A step for each turn of a route on streets, with the buttons that go through them. */
export function stepList(route: PlanRoute, subject: Subject): Markup[] {
  const { startS, durationS, path } = route;
  const rangesOf = houseRangesOn(subject.plan.routes);
  const steps = cardEntriesOf(route).flatMap((entry) => {
    const action = actionOf(entry, subject.job);
    return 'row' in entry
      ? rowSteps(entry.row, action, subject, rangesOf)
      : [visitStep(entry.visit, action)];
  });
  const finish: Step = {
    ...{ kind: 'pause', action: 'Finish', label: formatClock(startS + durationS) },
    ...{ instruction: 'End of the route', details: [], visits: [], place: path[path.length - 1] },
  };
  const buttons = ['Back', 'All', 'Next'].map((name) =>
    element('button', { type: 'button' }, name),
  );
  return [
    element('ol', { 'aria-live': 'polite' }, lines(screensOf([...steps, finish]).map(screenItem))),
    element('nav', { hidden: '' }, buttons),
  ];
}

function rowSteps(
  { number, moves, isServed, isContinued, continues, landmark, to }: RouteRow,
  action: string,
  { project }: Subject,
  rangesOf: (visits: Visit[]) => string,
): Step[] {
  const { units } = project.settings;
  return moves.map(({ arrow, instruction, lengthM, startS, streets, line, method }, at) => {
    const end =
      to && !continues && at === moves.length - 1 ? `, to ${landmarkText(to, units)}` : '';
    const start = at === 0 && to && !isContinued ? landmark : undefined;
    const sides = joined(streets.map(({ kerb }) => kerb && KERBS[kerb]));
    return {
      ...{ kind: isServed ? 'work' : 'travel', action, arrow, instruction },
      label: dotted(`Row ${number}`, formatClock(startS)),
      start: start && `From ${landmarkText(start, units)}`,
      isBrief: method === undefined && lengthM < BRIEF_M,
      details: [
        method !== 'walk'
          ? `For ${formatLength(lengthM, units)}${end}`
          : `${formatLength(walkedM(streets), units)} on foot`,
        dotted(sides, rangesOf(streets)),
      ],
      visits: streets,
      place: line[0],
    };
  });
}

function visitStep(visit: Visit, action: string): Step {
  const { kind, startS, endS, address } = visit;
  const until = kind === 'order' ? '' : ` to ${formatClock(endS ?? startS)}`;
  return {
    kind: kind === 'order' ? 'work' : 'pause',
    action,
    label: formatClock(startS) + until,
    instruction: visitTitle(visit),
    details: [address],
    visits: [visit],
    place: kind === 'break' ? null : lonLatOf(visit),
  };
}

/** What fills the screen at one time. */
function screensOf(steps: Step[]): Step[][] {
  const screens: Step[][] = [];
  for (const step of steps) {
    const last = screens.at(-1);
    if (last?.at(-1)?.isBrief && last.length < MOST_TOGETHER && step.kind !== 'pause')
      last.push(step);
    else screens.push([step]);
  }
  return screens;
}

function screenItem(steps: Step[]): Markup {
  const [{ kind, place }] = steps;
  return element(
    'li',
    { class: `step ${kind}${steps.length > 1 ? ' several' : ''}` },
    steps.flatMap((step, at) => stepParts(step, at === 0 || steps[at - 1].action !== step.action)),
    place !== null && mapLink(place),
  );
}

function stepParts(step: Step, isNewAction: boolean): Markup[] {
  const { kind, action, label, arrow = '', instruction, start, details, visits } = step;
  const remarks = joined(
    visits.flatMap((visit) => [visit.hazards, timesOfVisit(visit), visit.notes]),
  );
  return [
    isNewAction && element('p', { class: `action ${kind}` }, tag('b', action), tag('span', label)),
    tag('h2', arrow !== '' && element('span', { 'aria-hidden': 'true' }, `${arrow} `), instruction),
    start !== undefined && element('p', { class: 'start' }, start),
    ...details.filter(Boolean).map((detail) => element('p', { class: 'detail' }, detail)),
    remarks !== '' && warning('p', remarks),
  ].filter((part) => part !== false);
}
