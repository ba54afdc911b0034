import type { Units } from '../../base/units';
import type { Day } from '../../model/day-schema';
import type { Job } from '../../model/job';
import type { Plan, PlanRoute } from '../../model/plan';
import type { Settings } from '../../model/settings-schema';

export type Figure = [label: string, value: string];

export type DayWork = Pick<Day, 'orders' | 'heldRows'>;

/** What a job says of its plans, besides distance and time. */
export interface JobFigures {
  /** How much a plan does of the day's work, or else of its own. Held rows are work that it does not do. */
  work(plan: Plan, units: Units, day?: DayWork): Figure;
  /** The totals that follow a plan's distance and time. */
  totals(plan: Plan): Figure[];
  /** What the screen adds to those. */
  screenTotals(plan: Plan, settings: Settings): Figure[];
  /** The figures that come before a route's distance and times. */
  ofRoute(route: PlanRoute, plan: Plan, units: Units): Figure[];
  /** What it calls the routes that are driven today, which a plan is compared with. */
  presentRoutes: string;
  /** A sentence for each way in which those routes do other work than the plan. */
  workDifferences(present: Plan, plan: Plan, units: Units): string[];
}

/** What the screen, the command line and the sheets need of a job to sum up a plan. */
export interface FigureJob extends Job {
  figures: JobFigures;
}
