import { distinct } from '../../base/collections';
import { rowsOf } from '../../cartography/route-parts';
import type { RouteRow } from '../../cartography/route-parts';
import type { PlanRoute, Visit } from '../../model/plan';
import type { ExportJob } from './export-job';

/** A row of the route's card, or a visit between two rows. */
export type CardEntry = { row: RouteRow } | { visit: Visit };

export function cardEntriesOf(route: PlanRoute): CardEntry[] {
  const rows = rowsOf(route);
  // A plan with no map has no rows, and one of an earlier version does not say where its visits lie.
  const placed = new Set(rows.flatMap(({ visitsAtEnd }) => visitsAtEnd));
  const others = route.visits.filter((visit) => visit.kind !== 'street' && !placed.has(visit));
  return [
    ...rows.flatMap((row) => [{ row }, ...row.visitsAtEnd.map((visit) => ({ visit }))]),
    ...others.map((visit) => ({ visit })),
  ];
}

export function actionOf(entry: CardEntry, job: ExportJob): string {
  if ('row' in entry) return entry.row.isServed ? job.exports.action : 'Travel';
  const { kind, isCollection } = entry.visit;
  if (kind === 'order') return isCollection ? 'Collect' : job.exports.action;
  return kind === 'break' ? 'Break' : job.words.Renewal;
}

export function visitTitle({ kind, ref, name }: Visit): string {
  return kind === 'order' ? [ref, name].filter(Boolean).join(' · ') : name;
}

/** Each different text once. */
export function joined(texts: (string | undefined)[]): string {
  return distinct(texts.filter(Boolean)).join('; ');
}
