import type { LonLat } from '../../geometry/geo';
import type { Plan, PlanRoute } from '../../model/plan';
import type { SheetSection } from '../../model/print-schema';
import type { Project } from '../../model/project';
import type { Figure, FigureJob } from '../figures/figure-job';
import type { Blank, Block } from './blocks';
import type { RouteSheet } from './route-sheet';

/** How a route is put on paper. */
export interface SheetLayout {
  /** The lists that can be left out, with their names. */
  sections: [SheetSection, string][];
  /** The maps and lists that follow a route's figures. */
  lists(sheet: RouteSheet): Block[];
  /** Parts for other readers, each on sheets of its own. One with no blocks is left out. */
  annexes?(sheet: RouteSheet): { part: string; blocks: Block[] }[];
}

/** What is particular to a job's printed sheets. */
export interface JobSheets extends SheetLayout {
  /** What a route's own sheet adds to its headline figures. */
  routeFigures?(route: PlanRoute): Figure[];
  /** A second row of figures: for one route, or without one for the summary. */
  loadFigures?(plan: Plan, project: Project, route?: PlanRoute): Figure[];
  /** What must be known of that row. */
  loadNote?(plan: Plan, project: Project): string | null;
  /** What must be known of the figures of the summary or of a route. */
  figuresNote?(subject: Plan | PlanRoute): string | null;
  /** The boxes at the head of a route's sheet. `driver` is empty if its vehicle has none. */
  blanks(driver: string): Blank[];
  /** Where the summary's map shows a route's number, given the places of its work. There is at least one. */
  numberPlaces(work: LonLat[], routeCount: number): LonLat[];
}

/** What printing needs of a job. */
export interface SheetJob extends FigureJob {
  sheets: JobSheets;
}
