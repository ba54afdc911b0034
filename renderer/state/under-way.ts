import { counted, DAY_S } from '../../shared/base/units';
import type { Plan } from '../../shared/model/plan';
import { progressOf } from '../../shared/model/progress';
import type { Project } from '../../shared/model/project';
import { workingHours } from '../../shared/model/work';
import type { Breakdown } from '../../shared/planning/editing/breakdown';
import { activity } from './activity.svelte';
import { reroute } from './apply-change';
import type { ProjectDocument } from './document.svelte';
import type { ProjectQueries } from './queries.svelte';

/** A visit that is over, or one that its vehicle is at or has set out for. Neither can be changed. */
export type VisitStatus = 'Done' | 'Fixed';

/** Fixes what has happened by a time of day. Null forgets it all, and any breakdown too. */
export async function setNow(
  doc: ProjectDocument,
  queries: ProjectQueries,
  nowS: number | null,
): Promise<void> {
  await reroute(doc, queries, {}, (worker) => worker.call('setNow', nowS));
}

/** Shares out a vehicle's stops, and reports how that went. */
export async function breakDown(
  doc: ProjectDocument,
  queries: ProjectQueries,
  breakdown: Breakdown,
): Promise<void> {
  activity.report('Sharing out the stops…');
  const result = await reroute(doc, queries, {}, (worker) => worker.call('breakDown', breakdown));
  if (!result) return;
  const { movedCount, takers, leftOutCount } = result;
  const leftOut = `${counted(leftOutCount, 'order fits', 'orders fit')} nowhere without breaking a rule. See the list under Plan.`;
  const to = takers.length > 0 ? ` to ${new Intl.ListFormat('en-GB').format(takers)}` : '';
  activity.report(
    `Shared out ${counted(movedCount, 'order')}${to}`,
    leftOutCount > 0 ? [leftOut] : [],
  );
}

/** By the id of each visit that is fixed. */
export function statusesOf(project: Project, plan: Plan | null): Map<string, VisitStatus> {
  if (!project.progress || !plan) return new Map();
  const { nowS, servers } = progressOf(project);
  return new Map(
    plan.routes
      .flatMap(({ visits }) => visits)
      .filter(({ kind, id, startS }) => (kind === 'break' ? startS <= nowS : servers.has(id)))
      .map(({ id, startS, endS }) => [id, (endS ?? startS) <= nowS ? 'Done' : 'Fixed']),
  );
}

/** Null unless the vehicle has broken down. */
export function breakdownTimeOf({ progress }: Project, vehicleId: string): number | null {
  return progress?.breakdowns.find((breakdown) => breakdown.vehicleId === vehicleId)?.atS ?? null;
}

/** On a night shift, a time in the small hours is the next day's. */
export function inPlanDay(project: Project, timeS: number): number {
  return timeS + DAY_S <= workingHours(project).endS ? timeS + DAY_S : timeS;
}

/** What a form offers: the computer's time if it falls in the period, or else its start. Never before the day's "now". */
export function suggestedTimeS(project: Project, fromS: number, toS: number): number {
  const clock = new Date();
  const clockS = inPlanDay(project, 3600 * clock.getHours() + 60 * clock.getMinutes());
  const timeS = clockS > fromS && clockS < toS ? clockS : Math.floor(fromS / 60) * 60;
  return Math.max(timeS, progressOf(project).nowS);
}
