import Dexie from 'dexie';
import type { EntityTable, Table } from 'dexie';
import type {
  DamagedRow,
  DayRow,
  JournalHead,
  JournalRow,
  MapRow,
  PlanRow,
  ProjectRow,
} from './rows';
import { NewerDatabase } from './storage-error';
import { upgrade } from './upgrade';

/** Released versions stay as they are: add a new one, with an upgrade and a fixture. */
export class Database extends Dexie {
  declare projects: EntityTable<ProjectRow, 'id'>;
  declare maps: EntityTable<MapRow, 'id'>;
  declare plans: EntityTable<PlanRow, 'id'>;
  declare days: EntityTable<DayRow, 'id'>;
  declare journal: Table<JournalRow, [projectId: string, number: number]>;
  declare journalHeads: EntityTable<JournalHead, 'projectId'>;
  declare damaged: Table<DamagedRow, [table: string, id: string]>;

  constructor(name = 'gaps') {
    // An edit that is shown as saved must have reached the disk.
    super(name, { chromeTransactionDurability: 'strict' });
    this.version(1).stores({
      projects: 'id, usedAt',
      maps: 'id, projectId, storedAt',
      plans: 'id, projectId, storedAt',
    });
    this.version(2);
    this.version(3).stores({ days: 'id, projectId, storedAt' });
    this.version(4)
      .stores({
        journal: '[projectId+number], projectId',
        journalHeads: 'projectId',
        damaged: '[table+id], projectId',
      })
      .upgrade(upgrade);
    // Dexie would open a later version too, and our writes could drop what that has added.
    const refuseNewer = (): void => {
      if (Math.floor(this.backendDB().version / 10) > this.verno) throw new NewerDatabase();
    };
    this.on('ready', refuseNewer, true);
  }
}
