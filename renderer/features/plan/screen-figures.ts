import type { Plan } from '../../../shared/model/plan';
import type { Project } from '../../../shared/model/project';
import type { Figure } from '../../../shared/sheets/figures/figure-job';

export type ComparedFigure = [
  label: string,
  valueOf: (plan: Plan) => number,
  format: (amount: number) => string,
];

/** A fold of further figures under a plan's totals. */
export interface MoreFigures {
  summary: string;
  /** Those that come before the ones that every plan of streets has. */
  of(plan: Plan, project: Project): Figure[];
  /** What must be known of them. */
  note?(plan: Plan, project: Project): string | null;
}

/** What a job adds to the Plan step, and to a comparison of two plans. */
export interface ScreenFigures {
  /** How much work a plan does, and the rows that end the comparison. */
  compared(project: Project): { work: ComparedFigure[]; others: ComparedFigure[] };
  more: MoreFigures | null;
}
