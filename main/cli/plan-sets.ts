import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import type { DayChange } from '../../shared/planning/days/day-changes';
import { movedSummary, planJson, planSummary } from './plan-output';

/** One set of routes. `rate` is null unless sets were asked for by rate. */
export interface PlannedSet {
  rate: number | null;
  project: Project;
  plan: Plan;
  present: Plan | null;
  moved: DayChange[] | null;
}

/** What holds for every set is said once. */
export function setsWarnings(sets: PlannedSet[]): string[] {
  const bySet = sets.map(({ plan }) => [
    ...plan.warnings,
    ...plan.breaches.map(({ message }) => message),
  ]);
  const common = bySet[0].filter((line) => bySet.every((own) => own.includes(line)));
  const particular = sets.flatMap(({ rate }, at) =>
    bySet[at].filter((line) => !common.includes(line)).map((line) => `At ${rate} g/m²: ${line}`),
  );
  return [...common, ...particular];
}

/** The first set has the usual shape, so that a script that knows of no others still reads it. */
export function setsJson(sets: PlannedSet[]): object {
  const [first, ...others] = sets.map(({ rate, project, plan, present, moved }) => ({
    ...(rate !== null && { rateGm2: rate }),
    ...planJson(project, plan, present),
    ...(moved && { moved }),
  }));
  return { ...first, ...(sets[0].rate !== null && { otherRates: others }) };
}

export function setsSummary(sets: PlannedSet[]): string[] {
  return sets.flatMap(({ rate, project, plan, present, moved }, at) => [
    ...(at > 0 ? [''] : []),
    ...(rate === null ? [] : [`Routes for ${rate} g/m²`]),
    ...planSummary(project, plan, present),
    ...movedSummary(project, moved),
  ]);
}
