import { distinct } from '../../base/collections';
import { rowsOf } from '../../cartography/route-parts';
import type { RouteRow } from '../../cartography/route-parts';
import type { PlanRoute, Visit } from '../../model/plan';
import type { Job } from '../../model/project';
import { RENEWAL_VERBS } from '../../model/work';

/** A row of the route's card, or a halt between two rows. */
export type CardEntry = { row: RouteRow } | { halt: Visit };

const SERVING: Record<Job, string> = { deliveries: 'Deliver', gritting: 'Salt', refuse: 'Collect' };

export function stepsOf(route: PlanRoute): CardEntry[] {
  const rows = rowsOf(route);
  // A plan with no map has no rows, and one of an earlier version does not say where its visits lie.
  const placed = new Set(rows.flatMap(({ halts }) => halts));
  const others = route.visits.filter((visit) => visit.kind !== 'street' && !placed.has(visit));
  return [
    ...rows.flatMap((row) => [{ row }, ...row.halts.map((halt) => ({ halt }))]),
    ...others.map((halt) => ({ halt })),
  ];
}

export function actionOf(step: CardEntry, job: Job): string {
  if ('row' in step) return step.row.isServed ? SERVING[job] : 'Travel';
  const { kind, isCollection } = step.halt;
  if (kind === 'order') return isCollection ? 'Collect' : SERVING[job];
  return kind === 'break' ? 'Break' : RENEWAL_VERBS[job];
}

export function haltTitle({ kind, ref, name }: Visit): string {
  return kind === 'order' ? [ref, name].filter(Boolean).join(' · ') : name;
}

/** Each different text once. */
export function joined(texts: (string | undefined)[]): string {
  return distinct(texts.filter(Boolean)).join('; ');
}
