import 'fake-indexeddb/auto';
import { describe, expect, test, vi } from 'vitest';
import { Database } from '../../renderer/storage/database';
import { MAX_JOURNAL } from '../../renderer/storage/journal';
import { ProjectStore } from '../../renderer/storage/project-store';
import { describeStorageError, isFromNewerVersion } from '../../renderer/storage/storage-error';
import { buildRoads, bundleIn, storeOf } from '../support/stored.js';

const first = bundleIn('deliveries-v1.gaps');
const { project, plans, mapSource: source } = first;
const filledStore = () => storeOf(first);
const storedIn = async (database) => (await new ProjectStore(database).row(project.id))?.project;

function refuse() {
  throw new DOMException('', 'QuotaExceededError');
}

test('a write that fails part way stores nothing', async () => {
  const { store, edit } = await filledStore();
  const unstorable = { ...plans[0], id: 'new', warnings: [() => undefined] };
  await expect(edit({ name: 'Changed' }, { plans: [unstorable] })).rejects.toThrow();
  expect((await store.list()).map((row) => row.project)).toEqual([project]);
});

test('after a full quota, the map and plan that were refused go with the next write', async () => {
  const { database, store, map, edit } = await filledStore();
  const [plan, newMap] = [
    { ...plans[0], id: 'plan' },
    { ...project.map, id: 'map' },
  ];
  const edited = { ...project, planId: plan.id, map: newMap };
  database.plans.hook('creating', refuse);
  expect(await edit(edited, { map, plans: [plan] }).catch(describeStorageError)).toContain(
    'no room left',
  );
  expect([(await store.row(project.id)).project, await database.maps.count()]).toEqual([
    project,
    1,
  ]);
  const whole = { project: edited, plans: [plan], days: [], mapSource: source };
  expect(await store.bundle(edited), 'it can still be saved as a file').toEqual(whole);

  // Undo needs no room, and Redo needs it all again.
  await edit(project);
  database.plans.hook('creating').unsubscribe(refuse);
  await edit(edited);
  expect(await new ProjectStore(database).bundle(await storedIn(database))).toEqual(whole);
});

test('a damaged project is set apart from the others, and keeps its map', async () => {
  const { database, store } = await filledStore();
  const odd = { ...project, id: 'odd', map: null, settings: { ...project.settings, parkingS: -1 } };
  await store.saveWhole(odd);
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
  expect(await store.save(project, []).catch(describeStorageError)).toContain('newer');
  expect(await newer.projects.toArray()).toEqual(before);
});

test('a project in the bin, and what an open project may undo to, are not discarded', async () => {
  const { database, store, edit } = await filledStore();
  await edit({ planId: null });
  await store.discardUnused(Infinity, [project.id]);
  expect(await database.plans.count()).toBe(1);
  await store.setBinned(project.id, true);
  await store.discardUnused(Infinity);
  expect([await database.plans.count(), await database.maps.count()]).toEqual([0, 1]);
});

test('roads stored by another release are built again from the source, once', async () => {
  const { database, store, map } = await filledStore();
  await database.maps.update(project.map.id, { roads: new Uint8Array(), roadsVersion: 0 });
  const rebuild = vi.fn(buildRoads);
  for (let time = 0; time < 2; time++)
    expect(await store.roads(project.map.id, rebuild)).toEqual(map.roads);
  expect(rebuild).toHaveBeenCalledOnce();
});

test('only plans and maps that are both old and unused are discarded', async () => {
  const { database, store, edit } = await filledStore();
  await edit({ planId: 'newer' }, { plans: [{ ...plans[0], id: 'newer' }] });
  await store.discardUnused();
  expect(await database.plans.count()).toBe(2);
  await store.discardUnused(Date.now() + 8 * 24 * 3600 * 1000);
  expect([await database.plans.toCollection().primaryKeys(), await database.maps.count()]).toEqual([
    ['newer'],
    1,
  ]);
});

test('deleting a project takes its map, plans and journal with it', async () => {
  const { database, store, edit } = await filledStore();
  await edit({ name: 'Changed' });
  await store.delete(project.id);
  expect(await Promise.all(database.tables.map((table) => table.count()))).toEqual(
    Array(7).fill(0),
  );
});

test('other days and their plans are kept however old they are', async () => {
  const bundle = bundleIn('deliveries-v3.gaps');
  const { store } = await storeOf(bundle);
  await store.discardUnused(Date.now() + 400 * 24 * 3600 * 1000);
  expect(await store.bundle(bundle.project)).toEqual(bundle);
});

describe('the journal', () => {
  test('an edit writes only the record that it changed, and is read back', async () => {
    const { database, edit } = await filledStore();
    const renamed = { ...project.orders[1], name: 'Renamed' };
    const edited = await edit({ orders: project.orders.with(1, renamed) });
    expect((await database.projects.get(project.id)).project).toEqual(project);
    expect((await database.journal.toArray()).map(({ patch }) => patch)).toEqual([
      [{ path: ['orders'], removed: [], changed: [renamed], added: [] }],
    ]);
    expect(await storedIn(database)).toEqual(edited);
  });

  test('an edit counts as a change and a use', async () => {
    const { store, edit } = await filledStore();
    const later = Date.now() + 5000;
    vi.setSystemTime(later);
    await edit({ name: 'Changed' }).finally(() => vi.useRealTimers());
    expect(await store.row(project.id)).toMatchObject({ changedAt: later, usedAt: later });
  });

  test('it is folded into the row when it is long or large', async () => {
    const { database, edit } = await filledStore();
    const state = async () => [
      (await database.projects.get(project.id)).project.name.slice(0, 8),
      await database.journal.count(),
      (await storedIn(database)).name.slice(0, 8),
    ];
    for (let count = 1; count <= MAX_JOURNAL.count + 2; count++) await edit({ name: `${count}` });
    expect(await state()).toEqual([`${MAX_JOURNAL.count + 1}`, 1, `${MAX_JOURNAL.count + 2}`]);
    for (const letter of 'ab') await edit({ name: letter.repeat(MAX_JOURNAL.size / 2) });
    expect(await state()).toEqual(['bbbbbbbb', 0, 'bbbbbbbb']);
  });

  test('an edit that failed goes with the next, even one that was already waiting', async () => {
    const { database, edit } = await filledStore();
    database.journal.hook('creating', vi.fn().mockImplementationOnce(refuse));
    const [failed, next] = await Promise.allSettled([
      edit({ name: 'First' }),
      edit({ orders: [] }),
    ]);
    expect([failed.status, next.status]).toEqual(['rejected', 'fulfilled']);
    expect(await storedIn(database)).toEqual({ ...project, name: 'First', orders: [] });
    await edit({ name: 'Third' });
    expect(await database.journal.count(), 'patches are appended again').toBe(1);
  });

  test.each([
    ['its first entry', ({ journal }) => journal.delete([project.id, 0])],
    ['its last entry', ({ journal }) => journal.delete([project.id, 1])],
    ['its head', ({ journalHeads }) => journalHeads.clear()],
    ['its row', ({ projects }) => projects.clear()],
  ])('the loss of %s is noticed, and mended by an edit to the open project', async (_, lose) => {
    const { database, store, edit } = await filledStore();
    await edit({ name: 'First' });
    await edit({ orders: [] });
    await lose(database);
    expect(await store.list()).toEqual([]);
    const edited = await edit({ offRoad: ['van'] });
    expect(await storedIn(database)).toEqual(edited);
  });

  test('a patch that cannot be applied marks its project as damaged, which keeps its map', async () => {
    const { database, store, edit } = await filledStore();
    await edit({ name: 'First' });
    await database.journal.update([project.id, 0], { patch: null });
    await store.discardUnused(Infinity);
    expect(await store.readAll()).toEqual({ rows: [], damagedIds: [project.id] });
    expect(await database.maps.count()).toBe(1);
  });
});
