import Dexie from 'dexie';
import type { EntityTable, Transaction } from 'dexie';
import type { StoredDay } from '../../shared/model/day-schema';
import { planSchema } from '../../shared/model/plan';
import type { Plan } from '../../shared/model/plan';
import { projectSchema } from '../../shared/model/project';
import type { Project } from '../../shared/model/project';
import { NewerDatabase } from './storage-error';

export interface ProjectRow {
  id: string;
  /** When it was last opened or changed. */
  usedAt: number;
  /** Absent until it is next changed, if an earlier release stored it. */
  changedAt?: number;
  /** Set while it is in the bin. */
  binnedAt?: number;
  project: Project;
}

/** Maps, plans and stored days never change. A project points to them, so undoing an edit brings one back. */
export interface Attachment {
  id: string;
  projectId: string;
  storedAt: number;
}

export interface MapRow extends Attachment {
  /** The extract as it was imported. */
  source: Uint8Array;
  /** Built from the source, and built again when `roadsVersion` is out of date. */
  roads: Uint8Array;
  roadsVersion: number;
}

export interface PlanRow extends Attachment {
  plan: Plan;
}

export interface DayRow extends Attachment {
  day: StoredDay;
}

/** Released versions stay as they are: add a new one, with an upgrade and a fixture. */
export class Database extends Dexie {
  declare projects: EntityTable<ProjectRow, 'id'>;
  declare maps: EntityTable<MapRow, 'id'>;
  declare plans: EntityTable<PlanRow, 'id'>;
  declare days: EntityTable<DayRow, 'id'>;

  constructor(name = 'gaps') {
    // An edit that is shown as saved must have reached the disk.
    super(name, { chromeTransactionDurability: 'strict' });
    this.version(1).stores({
      projects: 'id, usedAt',
      maps: 'id, projectId, storedAt',
      plans: 'id, projectId, storedAt',
    });
    this.version(2).upgrade(fillInDefaults);
    this.version(3).stores({ days: 'id, projectId, storedAt' }).upgrade(fillInDefaults);
    // Dexie would open a later version too, and our writes could drop what that has added.
    const refuseNewer = (): void => {
      if (Math.floor(this.backendDB().version / 10) > this.verno) throw new NewerDatabase();
    };
    this.on('ready', refuseNewer, true);
  }
}

/** One row that is damaged must not keep the others from opening. */
async function fillInDefaults(transaction: Transaction): Promise<void> {
  await transaction
    .table<ProjectRow>('projects')
    .toCollection()
    .modify((row) => {
      row.project = projectSchema.safeParse(row.project).data ?? row.project;
    });
  await transaction
    .table<PlanRow>('plans')
    .toCollection()
    .modify((row) => {
      row.plan = planSchema.safeParse(row.plan).data ?? row.plan;
    });
}
