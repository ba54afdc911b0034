import type { Units } from '../../base/units';
import type { Job } from '../../model/job';
import type { Plan, PlanRoute } from '../../model/plan';
import type { Settings } from '../../model/settings-schema';

export type Figure = [label: string, value: string];

/** What a job says of its plans, besides distance and time. */
export interface JobFigures {
  /** How much of its work a plan does. Held rows are work that it does not do. */
  work(plan: Plan, units: Units, heldCount: number): Figure;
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
