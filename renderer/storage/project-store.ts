import type { Table } from 'dexie';
import type { Patch } from '../../shared/base/patch';
import { UserError } from '../../shared/base/user-error';
import type { ProjectBundle } from '../../shared/model/bundle';
import type { StoredDay } from '../../shared/model/day-schema';
import { planIdsOf } from '../../shared/model/days';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { ROAD_MAP_FORMAT } from '../../shared/roads/road-map';
import type { Database } from './database';
import { appendPatch, deleteJournal, readProject, writeProject } from './journal';
import { freeName } from './project-names';
import type { Attachment, DayRow, MapRow, PlanRow, ProjectRow } from './rows';

/** Replaced maps and plans are kept this long. */
const KEEP_UNUSED_MS = 7 * 24 * 3600 * 1000;
const SEE_BACKUPS = 'An earlier version may be in its backups, under Projects.';

/** Large data that is stored with an edit. The map is the one that the edited project points to. */
export interface Attachments {
  map?: { source: Uint8Array; roads: Uint8Array };
  plans?: Plan[];
  days?: StoredDay[];
}

/** A table of attachments, with those whose write failed and which wait for the next. */
class AttachmentTable<Row extends Attachment> {
  readonly waiting = new Map<string, Row>();

  constructor(readonly table: Table<Row, string, Row>) {}

  add(row: Row): void {
    this.waiting.set(row.id, row);
  }

  async get(id: string): Promise<Row | undefined> {
    return this.waiting.get(id) ?? (await this.table.get(id));
  }
}

export class ProjectStore {
  private readonly maps: AttachmentTable<MapRow>;
  private readonly plans: AttachmentTable<PlanRow>;
  private readonly days: AttachmentTable<DayRow>;
  /** Projects whose last write failed. A patch to them would leave out that edit. */
  private readonly behind = new Set<string>();
  private writes: Promise<unknown> = Promise.resolve();
  /** One at a time, so that two never find the same name free. */
  private additions: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly onSaved: (projectId: string) => void = () => undefined,
  ) {
    this.maps = new AttachmentTable(database.table('maps'));
    this.plans = new AttachmentTable(database.table('plans'));
    this.days = new AttachmentTable(database.table('days'));
  }

  /** The undamaged projects, most recently used first, in the bin or not. */
  async list(): Promise<ProjectRow[]> {
    return (await this.readAll()).rows;
  }

  /** Reads row by row, since one that cannot be read would fail a read of them all. */
  async readAll(): Promise<{ rows: ProjectRow[]; damagedIds: string[] }> {
    const ids = await this.database.projects.toCollection().primaryKeys();
    const rows = await Promise.all(ids.map((id) => this.row(id)));
    return {
      rows: rows.filter((row) => row !== null).sort((a, b) => b.usedAt - a.usedAt),
      damagedIds: ids.filter((_, at) => rows[at] === null),
    };
  }

  /** Null if it is missing or damaged. */
  row(id: string): Promise<ProjectRow | null> {
    return readProject(this.database, id);
  }

  /** Stores an edit. `patch` takes the project as it was last given, or read, to this one. */
  save(project: Project, patch: Patch, attachments: Attachments = {}): Promise<void> {
    return this.write(project, patch, attachments);
  }

  /** Stores a project that is new, or in place of the one with its id. */
  saveWhole(project: Project, attachments: Attachments = {}): Promise<void> {
    return this.write(project, null, attachments);
  }

  /** Stores a project that joins the list, new or from the bin or a backup. Gives it under a name that is free. */
  add(project: Project, attachments: Attachments = {}): Promise<Project> {
    const added = this.additions.then(async () => {
      const named = { ...project, name: freeName(project, await this.list()) };
      await this.saveWhole(named, attachments);
      return named;
    });
    this.additions = added.catch(() => undefined);
    return added;
  }

  /** Drops the attachments that could not be written. */
  forgetUnsaved(): void {
    for (const { waiting } of this.attachmentTables()) waiting.clear();
  }

  /** A project must still open when there is no room to note that it did. */
  async markUsed(id: string): Promise<void> {
    await this.database.projects.update(id, { usedAt: Date.now() }).catch(() => undefined);
  }

  /** It counts as a change, since a backup says whether its project is in the bin. */
  async setBinned(id: string, isBinned: boolean): Promise<void> {
    const now = Date.now();
    await this.database.projects.update(id, {
      binnedAt: isBinned ? now : undefined,
      changedAt: now,
    });
    this.onSaved(id);
  }

  async plan(id: string): Promise<Plan | null> {
    return (await this.plans.get(id))?.plan ?? null;
  }

  async day(id: string): Promise<StoredDay> {
    const row = await this.days.get(id);
    if (!row) throw new UserError(`The day is missing from storage. ${SEE_BACKUPS}`);
    return row.day;
  }

  /** The project with all that it points to. */
  async bundle(project: Project): Promise<ProjectBundle> {
    const plans = await Promise.all(allPlanIds(project).map((id) => this.plan(id)));
    return {
      project,
      plans: plans.filter((plan) => plan !== null),
      days: await Promise.all(project.otherDays.map(({ id }) => this.day(id))),
      mapSource: project.map && (await this.map(project.map.id)).source,
    };
  }

  async map(id: string): Promise<MapRow> {
    const row = await this.maps.get(id).catch(() => undefined);
    if (!row)
      throw new UserError(
        `The project’s map is missing from storage. Import it again. ${SEE_BACKUPS}`,
      );
    return row;
  }

  /** A map's packed roads. `build` makes them afresh if another release stored them. */
  async roads(id: string, build: (source: Uint8Array) => Promise<Uint8Array>): Promise<Uint8Array> {
    const row = await this.map(id);
    if (row.roadsVersion === ROAD_MAP_FORMAT.version) return row.roads;
    const roads = await build(row.source);
    // They are only a cache.
    await this.database.maps
      .put({ ...row, roads, roadsVersion: ROAD_MAP_FORMAT.version })
      .catch(() => undefined);
    return roads;
  }

  /** Deletes a project and its attachments permanently. */
  async delete(projectId: string): Promise<void> {
    const { database } = this;
    await database.transaction('rw', database.tables, async () => {
      await database.projects.delete(projectId);
      await deleteJournal(database, projectId);
      await database.damaged.where({ projectId }).delete();
      for (const { table } of this.attachmentTables()) await table.where({ projectId }).delete();
    });
  }

  /** Deletes old attachments that nothing points to, except those of damaged projects, and of open ones, which Undo may need. */
  async discardUnused(now = Date.now(), openIds: string[] = []): Promise<void> {
    const { database } = this;
    await database.transaction('rw', database.tables, async () => {
      const { rows, damagedIds } = await this.readAll();
      const used = rows.flatMap(({ project }) => idsUsedBy(project));
      for (const { table } of this.attachmentTables()) {
        const spared = table.where('projectId').anyOf([...damagedIds, ...openIds]);
        const kept = new Set([...used, ...(await spared.primaryKeys())]);
        const old = table.where('storedAt').below(now - KEEP_UNUSED_MS);
        await table.bulkDelete((await old.primaryKeys()).filter((id) => !kept.has(id)));
      }
    });
  }

  /**
   * Stores a project and its attachments in one transaction. Those of a failed write are stored by
   * the next write that points to them, so a stored project never points to something missing.
   */
  private write(project: Project, patch: Patch | null, attachments: Attachments): Promise<void> {
    const { database, behind } = this;
    const { map, plans = [], days = [] } = attachments;
    const owner = { projectId: project.id, storedAt: Date.now() };
    for (const plan of plans) this.plans.add({ id: plan.id, ...owner, plan });
    for (const day of days) this.days.add({ id: day.id, ...owner, day });
    if (map && project.map)
      this.maps.add({
        id: project.map.id,
        ...owner,
        ...map,
        roadsVersion: ROAD_MAP_FORMAT.version,
      });
    const wanted = new Set([...idsUsedBy(project), ...[...plans, ...days].map(({ id }) => id)]);

    // One at a time, since each must know whether the one before it failed.
    const written = this.writes.then(async () => {
      const batches = this.attachmentTables().map((store) => ({
        store,
        rows: [...store.waiting.values()].filter(({ id }) => wanted.has(id)),
      }));
      await database.transaction('rw', database.tables, async () => {
        const isAppended =
          patch && !behind.has(project.id) && (await appendPatch(database, project.id, patch));
        if (!isAppended) await writeProject(database, project);
        for (const { store, rows } of batches) for (const row of rows) await store.table.put(row);
      });
      behind.delete(project.id);
      for (const { store, rows } of batches) for (const { id } of rows) store.waiting.delete(id);
      this.onSaved(project.id);
    });
    this.writes = written.catch(() => behind.add(project.id));
    return written;
  }

  private attachmentTables(): AttachmentTable<Attachment>[] {
    return [this.maps, this.plans, this.days];
  }
}

export function allPlanIds(project: Project): string[] {
  return [...planIdsOf(project), ...project.otherDays.flatMap(({ planIds }) => planIds)];
}

function idsUsedBy(project: Project): string[] {
  const { map, otherDays } = project;
  return [...(map ? [map.id] : []), ...allPlanIds(project), ...otherDays.map(({ id }) => id)];
}
