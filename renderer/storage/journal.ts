import { applyPatch } from '../../shared/base/patch';
import type { Patch } from '../../shared/base/patch';
import type { Project } from '../../shared/model/project';
import { isDamaged } from './damage';
import type { Database } from './database';
import type { ProjectRow } from './rows';

// A stored project is its row, and the patches made since. The caller of a write gives the transaction.

/** Every reading applies the whole journal, so beyond these the row is written afresh. */
export const MAX_JOURNAL = { count: 100, size: 2_000_000 };

/** The row with its patches applied. Null if it is missing or damaged, or its journal has a gap. */
export function readProject(database: Database, projectId: string): Promise<ProjectRow | null> {
  const { projects, journal, journalHeads } = database;
  const read = async (): Promise<ProjectRow | null> => {
    const row = await projects.get(projectId);
    const head = await journalHeads.get(projectId);
    const entries = await journal.where({ projectId }).toArray();
    const hasGap =
      entries.length !== (head?.count ?? 0) || entries.some(({ number }, at) => number !== at);
    if (!row || hasGap) return null;
    const project = entries.reduce((own, { patch }) => applyPatch(own, patch), row.project);
    if (isDamaged(project)) return null;
    if (!head) return row;
    const changedAt = Math.max(row.changedAt ?? 0, head.changedAt);
    return { ...row, project, changedAt, usedAt: Math.max(row.usedAt, head.changedAt) };
  };
  // Caught inside too, or the failure would abort a transaction that this one is part of.
  return database
    .transaction('r', [projects, journal, journalHeads], () => read().catch(() => null))
    .catch(() => null);
}

/** False, with nothing written, if the journal is full, or what it builds on is not all there. */
export async function appendPatch(
  database: Database,
  projectId: string,
  patch: Patch,
): Promise<boolean> {
  const { projects, journal, journalHeads } = database;
  const [head, count, rowCount] = await Promise.all([
    journalHeads.get(projectId),
    journal.where({ projectId }).count(),
    projects.where({ id: projectId }).count(),
  ]);
  if (rowCount === 0 || count !== head?.count || count >= MAX_JOURNAL.count) return false;
  const size = head.size + JSON.stringify(patch).length;
  if (size > MAX_JOURNAL.size) return false;
  await Promise.all([
    journal.put({ projectId, number: count, patch }),
    journalHeads.put({ projectId, count: count + 1, size, changedAt: Date.now() }),
  ]);
  return true;
}

/** Writes the row afresh, and empties its journal. */
export async function writeProject(database: Database, project: Project): Promise<void> {
  const now = Date.now();
  await database.projects.put({ id: project.id, usedAt: now, changedAt: now, project });
  await deleteJournal(database, project.id);
  await database.journalHeads.put({ projectId: project.id, count: 0, size: 0, changedAt: now });
}

export async function deleteJournal(database: Database, projectId: string): Promise<void> {
  await database.journal.where({ projectId }).delete();
  await database.journalHeads.delete(projectId);
}
