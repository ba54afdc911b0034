import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { dayOf, openDay } from '../../shared/model/days';
import { withFleet } from '../../shared/model/fleet-changes';
import { isStale } from '../../shared/model/input-hash';
import { migrate } from '../../shared/model/migrations/migrate';
import { planSchema } from '../../shared/model/plan';
import { projectSchema } from '../../shared/model/project';
import { unpackRoadMap } from '../../shared/roads/road-map';
import { buildRoads, bundleIn, dumpIn, openDump } from '../support/stored.js';

const RICH = 'database-rich-v3.json';
/** The one plan in it that the release took to be out of date: it was kept before a breakdown. */
const STALE_PLAN = '608327c0-9c0e-4ae8-a9a1-3f196f0466d2';

const idsOf = (records) => records.map(({ id }) => id).sort();

/** Judges each plan on its own day, with the fleet that it was kept with. */
function stalePlansOf({ project, plans, days }) {
  const opened = [
    project,
    ...days.map((day) => ({ ...project, ...openDay(project, day, '9999').edit })),
  ];
  return plans.filter((plan) => {
    const own = opened.find(({ planId, keptPlans }) =>
      [planId, ...idsOf(keptPlans)].includes(plan.id),
    );
    const fleet = own.keptPlans.find(({ id }) => id === plan.id)?.fleet;
    return isStale(plan, { ...own, ...(fleet && withFleet(own, fleet)) });
  });
}

async function bundlesIn(store) {
  return Promise.all((await store.list()).map(({ project }) => store.bundle(project)));
}

// With the plans that the release itself finds out of date.
test.each([
  [1, []],
  [2, []],
  [3, ['ed65ee1d-0956-4ffa-9dfb-0412ff989a32']],
])(
  'a version %i database opens whole, its plans as up to date as they were',
  async (version, stale) => {
    const dump = dumpIn(`database-v${version}.json`);
    const { projects, plans, days = [] } = dump.rows;
    const { store } = await openDump(dump, version);
    const [opened] = await bundlesIn(store);
    const old = {
      project: projects[0].project,
      plans: plans.map(({ plan }) => plan),
      days: days.map(({ day }) => day),
    };
    expect({ ...opened, faults: [] }).toMatchObject(migrate(old, version));
    expect(opened.project.orders.map(({ ref, load }) => [ref, load[0] ?? null])).toEqual(
      old.project.orders.map(({ ref, weightKg }) => [ref, weightKg]),
    );
    expect(opened.project, 'nothing is left to a default').toEqual(
      projectSchema.parse(opened.project),
    );
    expect(opened.plans).toEqual(opened.plans.map((plan) => planSchema.parse(plan)));
    expect(idsOf(stalePlansOf(opened))).toEqual(stale);
    const roads = await store.roads(opened.project.map.id, buildRoads);
    expect(unpackRoadMap(roads).roads.map(({ name }) => name)).toContain('Mill Lane');
  },
);

test('a database of several projects opens as their files do, each plan as up to date as it was', async () => {
  const dump = dumpIn(RICH);
  const { database, store } = await openDump(dump, 3);
  const bundles = await bundlesIn(store);
  for (const name of ['deliveries-days', 'refuse', 'gritting']) {
    const file = bundleIn(`${name}-v3.gaps`);
    const opened = bundles.find(({ project }) => project.id === file.project.id);
    expect({ ...opened, plans: new Set(opened.plans) }).toEqual({
      ...file,
      plans: new Set(file.plans),
    });
  }
  expect(idsOf(bundles.flatMap(stalePlansOf))).toEqual([STALE_PLAN]);
  const timesOf = (rows) =>
    rows.map(({ id, usedAt, changedAt, binnedAt }) => [id, usedAt, changedAt, binnedAt]).sort();
  expect(timesOf(await store.list())).toEqual(timesOf(dump.rows.projects));
  for (const table of ['maps', 'plans', 'days'])
    expect(idsOf(await database.table(table).toArray())).toEqual(idsOf(dump.rows[table]));
});

test('a day that was replaced does not make the plans that it names out of date', async () => {
  const dump = dumpIn(RICH);
  const [row] = dump.rows.days;
  dump.rows.days.push({ ...row, id: 'replaced', day: { ...row.day, id: 'replaced', orders: [] } });
  const { store } = await openDump(dump, 3);
  expect(idsOf((await bundlesIn(store)).flatMap(stalePlansOf))).toEqual([STALE_PLAN]);
  expect(await store.day('replaced')).toHaveProperty('setup');
});

test('damaged rows are kept as they were, and all the others open', async () => {
  const dump = dumpIn(RICH);
  const { projects, plans, days } = dump.rows;
  const refuse = projects.find(({ project }) => project.job === 'refuse');
  const [day, plan] = [days[0], plans.find(({ id }) => id === STALE_PLAN)];
  [refuse.project.depots, day.day.orders, plan.plan] = [null, 'lost', undefined];
  const { database, store } = await openDump(dump, 3);

  const { rows, damagedIds } = await store.readAll();
  expect([rows.length, damagedIds]).toEqual([3, [refuse.id]]);
  await expect(store.day(day.id)).rejects.toThrow('The day is missing');
  expect(await store.plan(plan.id)).toBe(null);
  expect(dayOf(await store.day(days[1].id)).orders).toHaveLength(days[1].day.orders.length);

  await store.discardUnused(Infinity);
  const ofRefuse = plans.filter(({ projectId }) => projectId === refuse.id);
  expect(new Set((await database.damaged.toArray()).map(({ row }) => row))).toEqual(
    new Set([refuse, day, plan, ...ofRefuse]),
  );
  expect(await database.maps.count()).toBe(4);
  await store.delete(refuse.id);
  expect(await database.damaged.count()).toBe(2);
});

test('a version 4 database opens whole, with the edits in its journal', async () => {
  const dump = dumpIn('database-v4.json');
  const { store } = await openDump(dump, 4);
  const [opened] = await bundlesIn(store);
  const { project, plans, days } = opened;
  expect(dump.rows.projects[0].project).toMatchObject({
    name: 'Grid Town deliveries',
    date: '2027-03-03',
  });
  expect(project).toMatchObject({ name: 'Grid Town vans', date: '2027-03-02' });
  expect(project).toEqual(projectSchema.parse(project));
  expect(days.map(({ date }) => date)).toEqual(['2027-03-01', '2027-03-03']);
  expect(idsOf(plans)).toEqual(idsOf(dump.rows.plans));
  const keptBeforeTheBreakdown = days[0].keptPlans;
  expect(idsOf(stalePlansOf(opened))).toEqual(idsOf(keptBeforeTheBreakdown));
});
