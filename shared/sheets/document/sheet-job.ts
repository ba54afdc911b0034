import type { LonLat } from '../../geometry/geo';
import type { Plan, PlanRoute } from '../../model/plan';
import type { Project } from '../../model/project';
import type { Figure, FigureJob } from '../figures/figure-job';
import type { Blank, Block } from './blocks';
import type { RouteMapStyle } from './map-styles';
import type { RouteSheet } from './route-sheet';

/** What is particular to a job's printed sheets. */
export interface JobSheets {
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
  map: RouteMapStyle;
  /** What comes between a route's overview and its detail maps. */
  lists(sheet: RouteSheet): Block[];
  /** Where the summary's map shows a route's number, given the places of its work. There is at least one. */
  numberPlaces(work: LonLat[], routeCount: number): LonLat[];
}

/** What printing needs of a job. */
export interface SheetJob extends FigureJob {
  sheets: JobSheets;
}
