import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import Dexie from 'dexie';
import { Database } from '../../renderer/storage/database';
import { ProjectStore } from '../../renderer/storage/project-store';
import { readProjectFile } from '../../shared/io/projects/project-file';
import { JOBS } from '../../shared/jobs/jobs';
import { patchOf } from '../../shared/model/edit';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { packRoadMap } from '../../shared/roads/road-map';

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
export const bundleIn = (name) => readProjectFile(name, fixture(name), JOBS);
export const buildRoads = async (source) => packRoadMap(readRoadMap('map', source));

/** A new database that holds a bundle. `edit` stores an edit as the document does, and gives the project. */
export async function storeOf({ project, plans, days, mapSource: source }) {
  const database = new Database(crypto.randomUUID());
  const store = new ProjectStore(database);
  const map = source ? { source, roads: await buildRoads(source) } : undefined;
  await store.saveWhole(project, { map, plans, days });
  let current = project;
  async function edit(changes, attachments) {
    const [edited, patch] = [{ ...current, ...changes }, patchOf(current, changes)];
    current = edited;
    await store.save(edited, patch, attachments);
    return edited;
  }
  return { database, store, map, edit };
}

export function dumpIn(name) {
  const revive = (_, value) =>
    value?.base64 ? new Uint8Array(Buffer.from(value.base64, 'base64')) : value;
  return JSON.parse(fixture(name), revive);
}

/** Writes a dump as its version did, and opens it as this one does. */
export async function openDump({ stores, rows }, version) {
  const old = new Dexie(crypto.randomUUID());
  old.version(version).stores(stores);
  for (const [table, list] of Object.entries(rows)) await old.table(table).bulkAdd(list);
  old.close();
  const database = new Database(old.name);
  return { database, store: new ProjectStore(database) };
}
