import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import Dexie from 'dexie';
import { expect, test, vi } from 'vitest';
import { Database } from '../../renderer/storage/database';
import { ProjectStore } from '../../renderer/storage/project-store';
import { describeStorageError, isFromNewerVersion } from '../../renderer/storage/storage-error';
import { readProjectFile } from '../../shared/io/projects/project-file';
import { planSchema } from '../../shared/model/plan';
import { projectSchema } from '../../shared/model/project';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { packRoadMap, unpackRoadMap } from '../../shared/roads/road-map';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
const {
  project,
  plans,
  mapSource: source,
} = readProjectFile('fixture', fixture('deliveries-v1.gaps'));
const build = async (bytes) => packRoadMap(readRoadMap('map', bytes));
const map = { source, roads: await build(source) };

async function filledStore() {
  const database = new Database(crypto.randomUUID());
  const store = new ProjectStore(database);
  await store.save(project, { map, plans });
  return { database, store };
}

test.each([1, 2, 3])('a version %i database opens whole', async (version) => {
  const revive = (_, value) =>
    value?.base64 ? new Uint8Array(Buffer.from(value.base64, 'base64')) : value;
  const { stores, rows } = JSON.parse(fixture(`database-v${version}.json`), revive);
  const old = new Dexie(`released-${version}`);
  old.version(version).stores(stores);
  for (const [table, list] of Object.entries(rows)) await old.table(table).bulkAdd(list);
  old.close();

  const store = new ProjectStore(new Database(`released-${version}`));
  const [{ project: opened }] = await store.list();
  expect(opened).toMatchObject(rows.projects[0].project);
  expect(opened, 'nothing is left to a default').toEqual(projectSchema.parse(opened));
  const { plans: kept, days } = await store.bundle(opened);
  expect(kept).toMatchObject(rows.plans.map(({ plan }) => plan));
  expect(kept).toEqual(kept.map((plan) => planSchema.parse(plan)));
  expect(days).toMatchObject(rows.days?.map(({ day }) => day) ?? []);
  expect(
    unpackRoadMap(await store.roads(opened.map.id, build)).roads.map(({ name }) => name),
  ).toContain('Mill Lane');
});

test('a write that fails part way stores nothing', async () => {
  const { store } = await filledStore();
  const unstorable = { ...plans[0], id: 'new', warnings: [() => undefined] };
  await expect(
    store.save({ ...project, name: 'Changed' }, { plans: [unstorable] }),
  ).rejects.toThrow();
  expect((await store.list()).map((row) => row.project)).toEqual([project]);
});

test('after a full quota, the map and plan that were refused go with the next write', async () => {
  const { database, store } = await filledStore();
  const [plan, newMap] = [
    { ...plans[0], id: 'plan' },
    { ...project.map, id: 'map' },
  ];
  const edited = { ...project, planId: plan.id, map: newMap };
  const refuse = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
  database.plans.hook('creating', refuse);
  expect(await store.save(edited, { map, plans: [plan] }).catch(describeStorageError)).toContain(
    'no room left',
  );
  expect([(await store.row(project.id)).project, await database.maps.count()]).toEqual([
    project,
    1,
  ]);
  const whole = { project: edited, plans: [plan], days: [], mapSource: source };
  expect(await store.bundle(edited), 'it can still be saved as a file').toEqual(whole);

  // Undo needs no room, and Redo needs it all again.
  await store.save(project);
  database.plans.hook('creating').unsubscribe(refuse);
  await store.save(edited);
  expect(await new ProjectStore(database).bundle(edited)).toEqual(whole);
});

test('a damaged project is set apart from the others, and keeps its map', async () => {
  const { database, store } = await filledStore();
  const odd = { ...project, id: 'odd', map: null, settings: { ...project.settings, liftS: -1 } };
  await store.save(odd);
  await database.projects.update(project.id, { 'project.depots': null });
  await store.discardUnused(Infinity);
  expect(await store.readAll()).toMatchObject({ rows: [{ id: 'odd' }], damagedIds: [project.id] });
  expect(await database.maps.count()).toBe(1);
});

test('a database from a newer version is refused, and left as it is', async () => {
  const { database } = await filledStore();
  database.close();
  const newer = new Database(database.name);
  newer.version(database.verno + 1).stores({ later: 'id' });
  const before = await newer.projects.toArray();
  const store = new ProjectStore(new Database(database.name));
  expect(await store.readAll().catch(isFromNewerVersion)).toBe(true);
  expect(await store.save({ ...project, name: 'Changed' }).catch(describeStorageError)).toContain(
    'newer',
  );
  expect(await newer.projects.toArray()).toEqual(before);
});

test('a project in the bin, and what an open project may undo to, are not discarded', async () => {
  const { database, store } = await filledStore();
  await store.save({ ...project, planId: null });
  await store.discardUnused(Infinity, [project.id]);
  expect(await database.plans.count()).toBe(1);
  await store.setBinned(project.id, true);
  await store.discardUnused(Infinity);
  expect([await database.plans.count(), await database.maps.count()]).toEqual([0, 1]);
});

test('roads stored by another release are built again from the source, once', async () => {
  const { database, store } = await filledStore();
  await database.maps.update(project.map.id, { roads: new Uint8Array(), roadsVersion: 0 });
  const rebuild = vi.fn(build);
  for (let time = 0; time < 2; time++)
    expect(await store.roads(project.map.id, rebuild)).toEqual(map.roads);
  expect(rebuild).toHaveBeenCalledOnce();
});

test('only plans and maps that are both old and unused are discarded', async () => {
  const { database, store } = await filledStore();
  await store.save({ ...project, planId: 'newer' }, { plans: [{ ...plans[0], id: 'newer' }] });
  await store.discardUnused();
  expect(await database.plans.count()).toBe(2);
  await store.discardUnused(Date.now() + 8 * 24 * 3600 * 1000);
  expect([await database.plans.toCollection().primaryKeys(), await database.maps.count()]).toEqual([
    ['newer'],
    1,
  ]);
});

test('deleting a project takes its map and plans with it', async () => {
  const { database, store } = await filledStore();
  await store.delete(project.id);
  expect(await Promise.all(database.tables.map((table) => table.count()))).toEqual([0, 0, 0, 0]);
});

test('other days and their plans are kept however old they are', async () => {
  const bundle = readProjectFile('fixture', fixture('deliveries-v3.gaps'));
  const store = new ProjectStore(new Database(crypto.randomUUID()));
  await store.save(bundle.project, { ...bundle, map: { ...map, source: bundle.mapSource } });
  await store.discardUnused(Date.now() + 400 * 24 * 3600 * 1000);
  expect(await store.bundle(bundle.project)).toEqual(bundle);
});
