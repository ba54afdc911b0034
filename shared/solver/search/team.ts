import { isBetter } from '../model/problem';
import type { Solution, Totals } from '../model/problem';

/**
 * What one worker brings to a meeting: a point in the search at which all wait and share their
 * plans.
 */
export interface Report {
  solution: Solution;
  /** How far its budget has come. */
  progress: number;
  /** If `solution` is for a subproblem: which, and the totals that it replaces. */
  subproblem?: { index: number; before: Totals };
  /** At the first meeting: about how many iterations it has ahead. */
  iterations?: number;
  /** Its population, with the tasks numbered in the order of the plan that all started from. */
  members?: Solution[];
}

/** The reports of all workers that are still running, in a fixed order, and the place of one's own. */
export interface TeamReports {
  reports: Report[];
  place: number;
}

/** A worker's channel to the others. They all meet at the same points in the search. */
export interface Team {
  post(report: Report): void;
  /** Null until every worker has posted. */
  collect(): TeamReports | null;
}

/** Yields `best` while it waits, so that Stop can be heard. */
export function* meet(
  team: Team | undefined,
  report: Report,
  best: Solution,
): Generator<Solution, TeamReports> {
  if (!team) return { reports: [report], place: 0 };
  team.post(report);
  for (;;) {
    const meeting = team.collect();
    if (meeting) return meeting;
    yield best;
  }
}

/** Ties go to the first, so that every worker chooses the same. */
export function bestReport<T extends { solution: Solution }>(reports: T[]): T {
  return reports.reduce((best, report) =>
    isBetter(report.solution, best.solution) ? report : best,
  );
}
