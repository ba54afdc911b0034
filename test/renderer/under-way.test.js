import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { takeUp } from '../../renderer/features/plan/kept-plans';
import { colourGroupsOf } from '../../renderer/features/streets/colourings';
import { sceneOf } from '../../renderer/map/scene';
import { activity } from '../../renderer/state/activity.svelte';
import { renameVehicle } from '../../renderer/state/apply-change';
import { ProjectDocument } from '../../renderer/state/document.svelte';
import { breakDown, setNow, statusesOf } from '../../renderer/state/under-way';
import { Database } from '../../renderer/storage/database';
import { ProjectStore } from '../../renderer/storage/project-store';
import { editingOperations } from '../../renderer/worker/editing-operations';
import { jobOf } from '../../shared/jobs/jobs';
import { councilDay } from '../support/council.js';
import { Day, HOUR, scattered } from '../support/dispatch.js';
import { pipelineOf, SQUARE, town } from '../support/towns.js';

/** Answers as the worker does, on this thread. */
const queries = {
  askAboutPlan({ project, savedPlan: plan }, question) {
    const loaded = { pipeline: pipelineOf(project, null), plan };
    return question({ call: async (name, ...given) => editingOperations[name](loaded, ...given) });
  },
};
const orders = scattered(10, () => ({ serviceS: 1200 }));
const day = Day.of(orders, { count: 2 }, { settings: { aim: 'even' } }, null).planned(300);
const breakdown = { vehicleId: day.van(1), atS: 7.5 * HOUR, goodsFrom: 'vehicle' };

async function opened() {
  const store = new ProjectStore(new Database(crypto.randomUUID()));
  const project = { ...day.project, planId: day.plan.id };
  await store.saveWhole(project, { plans: [day.plan] });
  return ProjectDocument.open(project, { store, onLoadFailure: expect.unreachable });
}

test('the time fixes what has happened, against an earlier plan too, until it is cleared', async () => {
  const doc = await opened();
  const statuses = () => [...statusesOf(doc.project, doc.plan).values()];
  await setNow(doc, queries, 7.6 * HOUR);
  expect(statuses()).toEqual(['Done', 'Fixed', 'Done', 'Fixed']);
  await takeUp(doc, day.plan);
  expect(doc.plan.id).not.toBe(day.plan.id);
  await setNow(doc, queries, null);
  expect([statuses(), doc.planIsStale, doc.plan.routes]).toEqual([[], false, day.plan.routes]);
  await takeUp(doc, day.plan);
  expect(doc.plan.id).toBe(day.plan.id);
});

test('a breakdown is one step, and the map shows where its goods are taken', async () => {
  const doc = await opened();
  const before = doc.project;
  const transfers = () =>
    sceneOf(doc.project, doc.plan, []).pins.filter(({ label }) => label === 'G');
  await breakDown(doc, queries, breakdown);
  expect(activity.notice.title).toMatch(/^Shared out \d orders to Van 2$/);
  expect(transfers().map(({ tooltip }) => tooltip[0])).toEqual(['Take goods from Van 1']);
  await setNow(doc, queries, null);
  expect([transfers(), doc.plan.breaches]).toEqual([[], []]);
  doc.undo();
  doc.undo();
  expect(doc.project).toEqual(before);
});

test('a vehicle’s new name is on its route at once, and changes no figure', async () => {
  const doc = await opened();
  await renameVehicle(doc, queries, day.van(2), 'North');
  const [first, second] = day.plan.routes;
  expect([doc.plan.routes, doc.planIsStale]).toEqual([
    [first, { ...second, vehicle: 'North' }],
    false,
  ]);
});

test('a round’s bins take the colour of its day, and no colour of a street’s own', () => {
  const detailsOf = (_, at) => ({ presentRoute: `R${at}`, presentDay: 2 - at });
  const { project, pipeline } = councilDay('refuse', town(SQUARE, [['AB'], ['BC']]), detailsOf);
  const doc = { job: jobOf(project), project, plan: pipeline.presentPlan() };
  const daysBy = (colourBy) =>
    colourGroupsOf(colourBy, doc, false).map(({ routes }) =>
      routes.map((at) => doc.plan.routes[at].day),
    );
  expect([daysBy('day'), daysBy('present')]).toEqual([
    [[1], [2]],
    [[], []],
  ]);
});
