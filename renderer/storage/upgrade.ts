import type { Table, Transaction } from 'dexie';
import type { ProjectRecords } from '../../shared/model/bundle';
import { planIdsOf } from '../../shared/model/days';
import { migrate } from '../../shared/model/migrations/migrate';
import type { StoredRecords } from '../../shared/model/migrations/migrate';
import type { DamagedRow, DayRow, PlanRow, ProjectRow } from './rows';

/** `migrate` reads the records of versions 1 and 2 as those of 3. None of them had a journal. */
const OLD_VERSION = 3;
/** A year of days and plans is too much to hold at once. */
const DAYS_AT_ONCE = 20;

/**
 * Brings every row to the present version. One that cannot be migrated is moved to the `damaged`
 * table, so it is neither lost nor taken for a row of this version, and the others still open.
 */
export async function upgrade(transaction: Transaction): Promise<void> {
  const projects = transaction.table<ProjectRow, string>('projects');
  for (const id of await projects.toCollection().primaryKeys()) {
    for (const row of await readable(projects, [id])) await upgradeProject(transaction, row);
  }
}

async function upgradeProject(transaction: Transaction, row: ProjectRow): Promise<void> {
  const plans = transaction.table<PlanRow, string>('plans');
  const days = transaction.table<DayRow, string>('days');
  const plansLeft = new Set(await plans.where({ projectId: row.id }).primaryKeys());
  const daysLeft = new Set(await days.where({ projectId: row.id }).primaryKeys());

  const setAside = (table: string, own: { id: string }): Promise<unknown> =>
    transaction
      .table<DamagedRow>('damaged')
      .put({ id: own.id, projectId: row.id, table, version: OLD_VERSION, row: own });

  async function replace<Row extends { id: string }>(
    table: Table<Row, string>,
    old: Row,
    fields: Partial<Row> | undefined,
  ): Promise<void> {
    if (fields) await table.put({ ...old, ...fields });
    else await Promise.all([setAside(table.name, old), table.delete(old.id)]);
  }

  /** A plan goes with its day, which decides whether it is up to date. */
  async function upgradeTogether(dayIds: string[], planIds: string[]): Promise<void> {
    const dayRows = await readable(
      days,
      dayIds.filter((id) => daysLeft.delete(id)),
    );
    const planRows = await readable(
      plans,
      planIds.filter((id) => plansLeft.delete(id)),
    );
    const read = migrated({
      project: row.project,
      days: dayRows.map(({ day }) => day),
      plans: planRows.map(({ plan }) => plan),
    });
    for (const old of dayRows) {
      const day = read?.days.find(({ id }) => id === old.id);
      await replace(days, old, day && { day });
    }
    for (const old of planRows) {
      const plan = read?.plans.find(({ id }) => id === old.id);
      await replace(plans, old, plan && { plan });
    }
  }

  const project = migrated({ project: row.project, plans: [], days: [] })?.project;
  if (project) {
    await transaction.table<ProjectRow>('projects').put({ ...row, project });
    await upgradeTogether([], planIdsOf(project));
    for (const links of batchesOf(project.otherDays))
      await upgradeTogether(
        links.map(({ id }) => id),
        links.flatMap(({ planIds }) => planIds),
      );
  } else {
    // Its row stays as well, so that it is listed as damaged and offered for restoring.
    await setAside('projects', row);
  }
  // Apart from the rest, since a day that was replaced still names the plans of the one in use.
  for (const ids of batchesOf([...daysLeft])) await upgradeTogether(ids, []);
  for (const ids of batchesOf([...plansLeft])) await upgradeTogether([], ids);
}

/** Null if the project itself cannot be read, whatever the cause. */
function migrated(stored: StoredRecords): ProjectRecords | null {
  try {
    const read = migrate(stored, OLD_VERSION, { keepsOutOfRange: true });
    return read.project && read;
  } catch {
    return null;
  }
}

/** Reads row by row, since one that the browser cannot read would fail a read of them all. */
async function readable<Row>(table: Table<Row, string>, ids: string[]): Promise<Row[]> {
  const rows: Row[] = [];
  for (const id of ids) {
    const row = await table.get(id).catch(() => undefined);
    if (row) rows.push(row);
  }
  return rows;
}

function batchesOf<Item>(items: Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / DAYS_AT_ONCE) }, (_, at) =>
    items.slice(at * DAYS_AT_ONCE, (at + 1) * DAYS_AT_ONCE),
  );
}
