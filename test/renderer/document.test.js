import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { ProjectDocument } from '../../renderer/state/document.svelte';
import { SelectionState } from '../../renderer/state/selection-state.svelte';
import { Database } from '../../renderer/storage/database';
import { ProjectStore } from '../../renderer/storage/project-store';
import { readProjectFile } from '../../shared/io/projects/project-file';
import { JOBS } from '../../shared/jobs/jobs';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { packRoadMap } from '../../shared/roads/road-map';

const file = readFileSync(new URL('../fixtures/deliveries-v1.gaps', import.meta.url));
const { project, plans, mapSource: source } = readProjectFile('fixture', file, JOBS);
const plan = plans.find(({ id }) => id === project.planId);
const buildRoads = async (fileName, bytes) => packRoadMap(readRoadMap(fileName, bytes));
const map = { source, roads: await buildRoads('map', source) };

async function openStored(attachments = { map, plans }) {
  const database = new Database(crypto.randomUUID());
  const store = new ProjectStore(database);
  await store.saveWhole(project, attachments);
  const onLoadFailure = vi.fn();
  const doc = await ProjectDocument.open(project, { store, buildRoads, onLoadFailure });
  /** What another window would read. */
  const stored = async () => {
    await doc.settled();
    const other = new ProjectStore(database);
    return other.bundle((await other.row(project.id)).project);
  };
  return { doc, database, stored, onLoadFailure };
}

test('a project opens with its map and its plan', async () => {
  const { doc, onLoadFailure } = await openStored();
  expect(doc.savedPlan).toEqual(plan);
  expect(doc.packedRoads.length).toBe(map.roads.length);
  expect([doc.canUndo, doc.canRedo, doc.saveState]).toEqual([false, false, 'saved']);
  expect(onLoadFailure).not.toHaveBeenCalled();
});

test('a project whose map is missing still opens, and says so', async () => {
  const { doc, onLoadFailure } = await openStored({ plans });
  expect(doc.project).toBe(project);
  expect(onLoadFailure.mock.calls[0][0].message).toContain('map is missing');
});

test('an edit shows at once, and is then stored', async () => {
  const { doc, stored } = await openStored();
  const [removed, ...orders] = project.orders;
  expect(doc.orders.has(removed.id)).toBe(true);
  doc.edit({ orders });
  expect(doc.orders.has(removed.id)).toBe(false);
  expect(doc.saveState).toBe('saving');
  expect((await stored()).project.orders).toEqual(orders);
  expect(doc.saveState).toBe('saved');
});

test('undo and redo bring back the project and its plan, and are stored too', async () => {
  const { doc, stored } = await openStored();
  const next = { ...plan, id: 'next' };
  await doc.edit({ name: 'Renamed', planId: next.id }, { plans: [next] });
  const edited = doc.project;

  doc.undo();
  expect((await stored()).project).toEqual(project);
  expect([doc.project, doc.savedPlan, doc.canUndo]).toEqual([project, plan, false]);

  doc.redo();
  expect((await stored()).project).toEqual(edited);
  expect([doc.project, doc.savedPlan, doc.canRedo]).toEqual([edited, next, false]);
});

test('an edit after an undo leaves nothing to redo', async () => {
  const { doc } = await openStored();
  doc.edit({ name: 'First' });
  doc.undo();
  expect(doc.canRedo).toBe(true);
  await doc.edit({ name: 'Second' });
  doc.redo();
  expect([doc.project.name, doc.canRedo]).toEqual(['Second', false]);
});

test('a failed save keeps the edit on show, and the next save stores it with its plan', async () => {
  const { doc, database, stored } = await openStored();
  const next = { ...plan, id: 'next' };
  const full = Object.assign(new Error('Full'), { name: 'QuotaExceededError' });
  vi.spyOn(database, 'transaction').mockRejectedValueOnce(full);

  await doc.edit({ planId: next.id }, { plans: [next] });
  expect([doc.saveState, doc.savedPlan]).toEqual(['failed', next]);
  expect(doc.saveFailure).toContain('There is no room left');
  expect((await stored()).project).toEqual(project);

  doc.saveAgain();
  expect((await stored()).plans).toContainEqual(next);
  expect([doc.saveState, doc.saveFailure]).toEqual(['saved', null]);
});

test('the selected route follows its vehicle into the next plan', async () => {
  const { doc } = await openStored();
  const selection = new SelectionState(doc);
  const [order] = project.orders;
  selection.select(0, [order.id]);

  const routes = [{ ...plan.routes[0], vehicle: 'Another' }, ...plan.routes];
  await doc.edit({ planId: 'next' }, { plans: [{ ...plan, id: 'next', routes }] });
  expect([selection.route, selection.inspected.orders]).toEqual([1, [order]]);

  await doc.edit({ planId: null });
  expect(selection.current).toEqual({ route: null, item: null });
});

test('the routes of a search are not said to be saved until it has ended', async () => {
  const { doc } = await openStored();
  doc.livePlan = { ...plan, id: 'live' };
  expect(doc.saveState).toBe('searching');
  await doc.edit({ planId: 'live' }, { plans: [doc.livePlan] });
  doc.livePlan = null;
  expect(doc.saveState).toBe('saved');
});
