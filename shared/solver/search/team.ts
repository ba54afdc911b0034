import { isBetter } from '../model/problem';
import type { Solution, Totals } from '../model/problem';

/** What one worker brings to a meeting. */
export interface Report {
  solution: Solution;
  /** How far its budget has come. */
  progress: number;
  /** If `solution` is for one part of the problem: which, and what it replaces. */
  part?: { index: number; before: Totals };
  /** At the first meeting: about how many iterations it has ahead. */
  iterations?: number;
}

/** The reports of all workers that are still running, in a fixed order, and the place of one's own. */
export interface TeamReports {
  reports: Report[];
  place: number;
}

/** The line to the other workers. They all meet at the same points in the search. */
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
    const minutes = team.collect();
    if (minutes) return minutes;
    yield best;
  }
}

/** Ties go to the first, so that every worker chooses the same. */
export function bestReport<T extends { solution: Solution }>(reports: T[]): T {
  return reports.reduce((best, report) =>
    isBetter(report.solution, best.solution) ? report : best,
  );
}
