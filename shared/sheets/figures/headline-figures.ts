import { formatClock, formatDistance, formatDuration } from '../../base/units';
import type { Units } from '../../base/units';
import { hasBrokenDown } from '../../model/fleet';
import type { Plan, PlanRoute } from '../../model/plan';
import type { Project } from '../../model/project';
import type { DayWork, Figure, FigureJob } from './figure-job';

/** The headline figures of a plan, for the command line and the summary page. */
export function planTotals(job: FigureJob, plan: Plan, units: Units, day?: DayWork): Figure[] {
  return [[job.words.Routes, String(plan.routes.length)], ...workTotals(job, plan, units, day)];
}

/** Those for the screen. While the search runs, a plan of streets may hold only some of its visits, so only its lengths are given. */
export function panelTotals(
  job: FigureJob,
  plan: Plan,
  project: Project,
  isLive: boolean,
): Figure[] {
  const { settings } = project;
  const { units } = settings;
  if (!isLive || !job.streets)
    return [...workTotals(job, plan, units, project), ...job.figures.screenTotals(plan, settings)];
  const label = job.words.served.replace(/^./, (first) => first.toUpperCase());
  return [[label, formatDistance(plan.servedM, units)], ...driveTotals(plan, units)];
}

/** For a route's first sheet, and its row of the summary. */
export function routeFigures(
  job: FigureJob,
  route: PlanRoute,
  plan: Plan,
  project: Project,
): Figure[] {
  const { units } = project.settings;
  const comesBack = !hasBrokenDown(project, route.vehicleId ?? '');
  return [
    ...job.figures.ofRoute(route, plan, units),
    ['Distance', formatDistance(route.distanceM, units)],
    ['Leave', formatClock(route.startS)],
    ['Back', comesBack ? formatClock(route.startS + route.durationS) : '–'],
    ['Time', formatDuration(route.durationS)],
  ];
}

function workTotals({ figures }: FigureJob, plan: Plan, units: Units, day?: DayWork): Figure[] {
  return [figures.work(plan, units, day), ...driveTotals(plan, units), ...figures.totals(plan)];
}

function driveTotals({ distanceM, durationS }: Plan, units: Units): Figure[] {
  return [
    ['Distance', formatDistance(distanceM, units)],
    ['Total time', formatDuration(durationS)],
  ];
}
