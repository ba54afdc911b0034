import fc from 'fast-check';
import { expect, vi } from 'vitest';
import { startDay, switchDay } from '../../../renderer/features/days/day-actions';
import { fitInStreets, planRoutes } from '../../../renderer/features/plan/plan-routes';
import { searchResults } from '../../../renderer/features/plan/search-results.svelte';
import { planAt, planRates, useRate } from '../../../renderer/jobs/gritting/rate-actions';
import { editAndReroute } from '../../../renderer/state/apply-change';
import { breakDown, setNow } from '../../../renderer/state/under-way';
import { distinct, sumBy } from '../../../shared/base/collections';
import { lonLatOf } from '../../../shared/geometry/geo';
import { withCell } from '../../../shared/io/orders/held-rows';
import { importOrders, mendRow } from '../../../shared/io/orders/import-orders';
import { findLayout } from '../../../shared/io/orders/layout';
import { readRows } from '../../../shared/io/orders/read-rows';
import { readProjectFile, writeProjectFile } from '../../../shared/io/projects/project-file';
import { readTable } from '../../../shared/io/tables/table';
import { atRate, rateSetsOf, withOtherRates } from '../../../shared/jobs/gritting/rate-sets';
import { JOBS } from '../../../shared/jobs/jobs';
import { bookedOrders, keepCustomers } from '../../../shared/model/customers';
import { dayOf, nextFreeDate } from '../../../shared/model/days';
import { withCount, withType } from '../../../shared/model/fleet';
import { isStale } from '../../../shared/model/input-hash';
import { weightOf } from '../../../shared/model/loads';
import { deleteOrders, editOrders, splitInDay } from '../../../shared/model/order-edits';
import { streetIdOf } from '../../../shared/model/streets';
import { withPins, withRouteLock } from '../../../shared/planning/editing/lock-edits';
import {
  withDetails,
  withoutStreets,
  withSplit,
} from '../../../shared/streets/choosing/street-edits';
import { HOUR } from '../../support/dispatch.js';
import { bytes } from '../../support/instances.js';
import { withSettings } from '../../support/towns.js';
import { checkAllWorkIsThere, checkOrdersAreKept, routeOf, workIdsOf } from './checks.js';
import { inProcessHost } from './in-process.js';
import { FIRST_DATE, MAP, placeOf, STREETS } from './session.js';

// What a user can do. Each step takes whole numbers, and picks with them from what is there.

const pick = (items, number) => items[number % items.length];
const hasPlan = ({ doc }) => (doc.savedPlan?.routes.length ?? 0) > 0;
const hasOrders = ({ doc }) => doc.project.orders.length > 0;
const hasStreets = ({ doc }) => doc.project.streets.length > 1;
const hasCalendar = ({ doc }) => doc.job.hasCalendar;
const hasRates = ({ doc }) => 'spreadRateGm2' in doc.job.planFacts(doc.project);
const vehicleId = ({ doc }, number) => pick(doc.vehicles, number).id;
const routedId = ({ doc }, number) => pick(doc.savedPlan.routes, number).vehicleId;
const workId = ({ doc: { project } }, number) =>
  pick([...project.orders, ...project.streets], number).id;
const laterS = ({ doc }, number) => (doc.project.progress?.nowS ?? 7 * HOUR) + 97 * (number % 50);

const WEIGHT_COLUMN = 4;
const RATES = [10, 20, 40];

/** Each list is numbered from 1, and its last row has a fault and the first one's reference. */
function orderFile(list, weightKg) {
  const line = (ref, number, weight, kind = 'Deliver') => {
    const { lat, lon } = placeOf(10 + 5 * list + number);
    return [ref, `Shop ${list}-${number}`, lat, lon, weight, kind].join();
  };
  const lines = [
    line(1, 1, weightKg),
    line(2, 2, 25),
    line(3, 3, 10, 'Collect'),
    line(1, 4, 'heavy'),
  ];
  const table = readTable(
    bytes(['Ref,Customer,Latitude,Longitude,Weight (kg),Type', ...lines].join('\n')),
  );
  return {
    rows: lines.slice(0, -1).map((own) => own.split(',')[1]),
    reading: readRows(`list-${list}.csv`, table, findLayout(table.rows, []), {
      home: null,
      swaps: false,
    }),
  };
}

/** Previews a change as the window does, makes it, and compares the two. */
async function byHand(session, change) {
  const { doc, proposal } = session;
  const before = session.state;
  proposal.propose(change);
  await vi.waitUntil(() => proposal.effect !== null, { interval: 1, timeout: 30_000 });
  const { effect } = proposal;
  await proposal.confirm();
  if (typeof effect === 'string') return expect(doc.project).toBe(before.project);
  const { plan } = session.state;
  expect(plan.distanceM - before.plan.distanceM).toBeCloseTo(effect.distanceM, 3);
  expect(plan.durationS - before.plan.durationS).toBeCloseTo(effect.durationS, 3);
  expect(plan.routes.map(({ path }) => path)).toEqual(expect.arrayContaining(effect.paths));
  expect(plan.breaches.map(({ message }) => message)).toEqual(
    expect.arrayContaining(effect.breaches),
  );
  if (!before.isFresh) return;
  if (effect.breaches.length === 0)
    expect(plan.breaches.length).toBeLessThanOrEqual(before.plan.breaches.length);
  const named = [change.vehicleId, change.otherId, change.to?.vehicleId];
  const loses = (route) => workIdsOf(route).some((id) => change.ids?.includes(streetIdOf(id)));
  for (const route of before.plan.routes.filter(
    (own) => !named.includes(own.vehicleId) && !loses(own),
  ))
    expect(JSON.stringify(routeOf(plan, route.vehicleId))).toBe(JSON.stringify(route));
}

async function undoOrRedo(session, from, to, action) {
  const expected = session[from].pop();
  session[to].push(session.doc.project);
  session.isUndoing = true;
  session.doc[action]();
  session.isUndoing = false;
  await session.doc.settled();
  expect(session.doc.project).toEqual(expected);
  expect(session.doc.savedPlan?.id ?? null).toBe(expected.planId);
}

/** By plan id: whether each rate's plan is out of date. */
async function stalenessOfSets(doc) {
  const entries = rateSetsOf(doc.project).map(async ({ rateGm2, planId }) =>
    planId ? [[planId, isStale(await planAt(doc, rateGm2), atRate(doc.project, rateGm2))]] : [],
  );
  return Object.fromEntries((await Promise.all(entries)).flat());
}

/** Does something that closes the open day, and remembers that day as it was. */
async function leavingDay(session, action) {
  const before = session.state;
  await action();
  const link = session.doc.project.otherDays.find(({ date }) => date === before.project.date);
  if (link && !session.leftDays.has(link.id)) session.leftDays.set(link.id, before);
}

/**
 * `when` says whether the window would offer it. A step that `goesBack` may change what has
 * happened, and one that `freesLocks` may change what is locked.
 */
export const STEPS = {
  plan: {
    weight: 5,
    async run({ doc, selection, panel }, seed) {
      inProcessHost.seed = seed;
      await planRoutes(doc, selection, panel);
    },
  },
  fitIn: {
    when: (session) => hasStreets(session) && hasPlan(session),
    async run({ doc, selection, panel }, seed) {
      const before = doc.savedPlan;
      inProcessHost.seed = seed;
      await fitInStreets(doc, selection, panel, before);
      const dayIn = (plan, id) => plan.routes.find((route) => workIdsOf(route).includes(id))?.day;
      const moved = doc.project.streets.filter(({ id }) => {
        const [was, is] = [dayIn(before, id), dayIn(doc.savedPlan, id)];
        return was && is && was !== is;
      });
      const listed = searchResults.moved?.changes.flatMap(({ streetIds }) => streetIds) ?? [];
      expect(listed).toEqual(expect.arrayContaining(moved.map(({ id }) => id)));
    },
  },
  move: {
    weight: 4,
    when: (session) => hasPlan(session) && (hasOrders(session) || hasStreets(session)),
    run(session, first, second, target) {
      const to = { vehicleId: vehicleId(session, target) };
      const there = workIdsOf(routeOf(session.doc.savedPlan, to.vehicleId));
      const placed = second % 2 === 0 ? to : { ...to, before: pick([...there, null], first) };
      const ids = distinct(
        [first, second % 3 === 0 ? second : first].map((own) => workId(session, own)),
      );
      return byHand(session, { kind: 'move', ids, to: target % 7 === 0 ? null : placed });
    },
  },
  reverse: {
    when: (session) => hasPlan(session) && !session.doc.job.streets,
    run: (session, route) =>
      byHand(session, { kind: 'reverse', vehicleId: routedId(session, route) }),
  },
  swapOrMerge: {
    when: hasPlan,
    freesLocks: true,
    async run(session, route, other, kind) {
      const [own, otherId] = [routedId(session, route), vehicleId(session, other)];
      if (own !== otherId)
        await byHand(session, { kind: pick(['swap', 'merge'], kind), vehicleId: own, otherId });
    },
  },
  remedy: {
    weight: 3,
    when: ({ doc }) => doc.savedPlan?.unserved.some(({ id }) => doc.orders.has(id)),
    freesLocks: true,
    async run({ doc, queries }, item, choice) {
      const { id } = pick(
        doc.savedPlan.unserved.filter((own) => doc.orders.has(own.id)),
        item,
      );
      const remedy = pick(
        await queries.askAboutPlan(doc, (worker) => worker.call('remedies', id)),
        choice,
      );
      if (!remedy) return;
      await editAndReroute(doc, queries, remedy.edit, remedy.change);
      expect(doc.savedPlan.routes.flatMap(workIdsOf), remedy.label).toContain(id);
    },
  },
  lock: {
    weight: 2,
    when: hasPlan,
    freesLocks: true,
    run(session, route, extent) {
      const { doc } = session;
      const count = pick(doc.job.streets ? [null, 0] : [null, 0, 1, 2], extent);
      return doc.edit({ locks: withRouteLock(doc.project.locks, routedId(session, route), count) });
    },
  },
  pin: {
    when: (session) => hasOrders(session) || hasStreets(session),
    run(session, work, vehicle) {
      const keptOn = vehicle % 4 === 0 ? null : vehicleId(session, vehicle);
      return session.doc.edit({
        locks: withPins(session.doc.project.locks, [workId(session, work)], keptOn),
      });
    },
  },
  changeFleet: {
    weight: 2,
    run(session, kind, amount) {
      const { project } = session.doc;
      const [type] = project.vehicleTypes;
      const changed = (changes) => withType(project, type.id, changes);
      const due = {
        fromS: type.shiftStartS + HOUR / 2,
        toS: type.shiftStartS + 2 * HOUR,
        durationS: 900,
      };
      const edits = [
        withCount(project, type.id, 2 + (amount % 3)),
        { offRoad: amount % 2 === 0 ? [] : [vehicleId(session, amount)] },
        changed({ shiftEndS: type.shiftStartS + HOUR * (2 + (amount % 3)) }),
        changed({ reloadS: session.doc.job.usesTips || amount % 2 === 0 ? 600 : null }),
        changed({ breaks: amount % 2 === 0 ? [] : [due] }),
        ...(session.doc.job.streets
          ? []
          : [changed({ maxDistanceM: pick([null, 5000, 9000], amount) })]),
      ];
      return session.doc.edit(pick(edits, kind));
    },
  },
  changeSetup: {
    run({ doc }, kind, amount) {
      const { project } = doc;
      const hours = [{ fromS: null, toS: HOUR * (8 + (amount % 3)) }];
      const edits = [
        { depots: [{ ...project.depots[0], ...placeOf(amount % 3) }] },
        withSettings(project, { speedFactor: pick([1, 0.5], amount) }),
        withSettings(project, { aim: pick(doc.job.aims, amount)[0] }),
        withSettings(project, { units: pick(['km', 'miles'], amount) }),
        {
          customers: keepCustomers(
            project.customers,
            project.orders.slice(amount % 7).slice(0, 1),
            { hours },
          ),
        },
      ];
      return doc.edit(pick(edits, kind));
    },
  },
  changeCrewSettings: {
    when: ({ doc }) => doc.job.streets,
    run({ doc }, number, amount) {
      const own = ['runOnM', 'walkedM', 'reversedM', 'splitM'].filter(
        (name) => name in doc.project.jobSettings,
      );
      return doc.editJobSettings({ [pick(own, number)]: pick([0, 30, 200], amount) });
    },
  },
  markTurningPlace: {
    run({ doc }, number) {
      const { roadEdits } = doc.project;
      const place = { id: 'place', name: 'Lay-by', at: lonLatOf(placeOf(number)) };
      const turningPlaces = number % 3 === 0 ? [] : [place];
      return doc.edit({ roadEdits: { ...roadEdits, turningPlaces } });
    },
  },
  changeRate: {
    weight: 2,
    when: hasRates,
    goesBack: true,
    async run({ doc }, number, kind) {
      const rate = pick(RATES, number);
      if (kind % 5 === 0) return doc.edit(withOtherRates(doc.project, [rate]));
      await doc.edit(withOtherRates(doc.project, RATES));
      const before = await stalenessOfSets(doc);
      await useRate(doc, rate);
      expect(await stalenessOfSets(doc)).toEqual(before);
    },
  },
  planOtherRates: {
    when: ({ doc }) => doc.project.otherRateSets,
    async run({ doc }, seed) {
      const { planId, otherRateSets } = doc.project;
      const { rateGm2 } = pick(otherRateSets, seed);
      inProcessHost.seed = seed;
      await planRates(doc, [rateGm2]);
      const set = { project: atRate(doc.project, rateGm2), plan: await planAt(doc, rateGm2) };
      expect([doc.project.planId, isStale(set.plan, set.project)]).toEqual([planId, false]);
      checkAllWorkIsThere(set);
    },
  },
  changeOrder: {
    when: hasOrders,
    run({ doc }, number, kind, amount) {
      const { orders } = doc.project;
      const windows = [{ fromS: HOUR * (7 + (amount % 3)), toS: HOUR * (7.5 + (amount % 3)) }];
      const changes = [
        { windows },
        { windows: [] },
        { load: [pick([5, 40, 90], amount)] },
        { skills: ['crane'] },
        { skills: [] },
      ];
      return doc.edit(
        editOrders(doc.project, [pick(orders, number).id], () => pick(changes, kind)).edit,
      );
    },
  },
  deleteOrder: {
    when: ({ doc }) => doc.project.orders.length > 3,
    async run({ doc, queries }, number) {
      const { edit } = deleteOrders(doc.project, [pick(doc.project.orders, number).id]);
      await (doc.savedPlan && !doc.planIsStale
        ? editAndReroute(doc, queries, edit)
        : doc.edit(edit));
    },
  },
  importOrders: {
    weight: 2,
    when: (session) => hasCalendar(session) && session.doc.project.orders.length < 14,
    async run({ doc }, list, weight) {
      const before = doc.project;
      const { rows, reading } = orderFile(list % 3, 10 + 10 * (weight % 2));
      await doc.edit(importOrders(before, reading, MAP).edit);
      checkOrdersAreKept(before, doc.project);
      const names = doc.project.orders.map(({ name }) => name);
      expect(names).toEqual(expect.arrayContaining(rows));
      // The same file again changes nothing.
      const again = importOrders(
        doc.project,
        orderFile(list % 3, 10 + 10 * (weight % 2)).reading,
        MAP,
      );
      expect([again.addedCount, again.edit.heldRows.length]).toEqual([
        0,
        doc.project.heldRows.length,
      ]);
    },
  },
  mendRow: {
    when: ({ doc }) => doc.project.heldRows.length > 0,
    async run({ doc }, number) {
      const before = doc.project;
      const row = pick(before.heldRows, number);
      await doc.edit(mendRow(before, withCell(row, WEIGHT_COLUMN, '15'), MAP).edit);
      checkOrdersAreKept(before, doc.project);
      expect(doc.project.orders.map(({ name }) => name)).toContain(row.cells[1]);
      expect(doc.project.heldRows).toHaveLength(before.heldRows.length - 1);
    },
  },
  splitOrder: {
    when: (session) =>
      hasCalendar(session) && hasOrders(session) && session.doc.project.orders.length < 14,
    async run({ doc }, number) {
      const weightKg = () => sumBy(doc.project.orders, ({ load }) => weightOf(load));
      const before = weightKg();
      await doc.edit(splitInDay(doc.project, pick(doc.project.orders, number).id, 2) ?? {});
      expect(weightKg()).toBeCloseTo(before);
    },
  },
  changeStreet: {
    when: hasStreets,
    run({ doc }, number, kind) {
      const { job, project } = doc;
      const startS = project.vehicleTypes[0].shiftStartS;
      const after = (fromS, toS) => ({ fromS: startS + fromS, toS: startS + toS });
      const own = [
        ...[
          { sides: job.streets.worksEachKerb ? 'left' : 'each' },
          { properties: 30 },
          { passes: 2 },
          { priority: 2 },
          { lanes: 3 },
        ],
        ...[{ frequency: 'daily' }, { frequency: 'weekly' }, { only: [after(600, 3000)] }],
      ].filter((detail) => job.streets.details.includes(Object.keys(detail)[0]));
      const details = [
        ...own,
        { isNarrow: true },
        { isNarrow: false },
        { avoid: [after(0, 1800)] },
        { avoid: [after(0, 600), after(1200, 1500)] },
      ];
      return doc.edit({
        streets: withDetails(job, project, [pick(project.streets, number).id], pick(details, kind)),
      });
    },
  },
  addOrRemoveStreet: {
    when: hasStreets,
    run({ doc }, number) {
      const { project } = doc;
      const street = pick(STREETS.slice(0, 2), number);
      const isThere = project.streets.some(({ id }) => id === street.id);
      return doc.edit(
        isThere ? withoutStreets(project, [street.id]) : { streets: [...project.streets, street] },
      );
    },
  },
  split: {
    when: (session) => hasStreets(session) && session.doc.project.streets.length < 16,
    async run({ doc, queries }, number, reroutes) {
      const street = pick(
        doc.project.streets.filter(({ id }) => !STREETS.slice(0, 2).some((own) => own.id === id)),
        number,
      );
      const [first, last] = [street.line[0], street.line.at(-1)];
      const { streets, locks } = withSplit(
        doc.project,
        street,
        first.map((own, axis) => (own + last[axis]) / 2),
        doc.savedPlan,
      );
      const isFresh = doc.savedPlan && !doc.planIsStale && reroutes % 2 === 0;
      await (isFresh
        ? editAndReroute(doc, queries, { streets, locks })
        : doc.edit({ streets, locks }));
    },
  },
  setNow: {
    weight: 2,
    when: (session) => hasCalendar(session) && hasPlan(session),
    run: (session, minutes) => setNow(session.doc, session.queries, laterS(session, minutes)),
  },
  breakDown: {
    weight: 2,
    when: (session) => hasCalendar(session) && hasPlan(session),
    freesLocks: true,
    run(session, route, minutes, source) {
      const goodsFrom = pick(['vehicle', 'depot'], source);
      const breakdown = {
        vehicleId: routedId(session, route),
        atS: laterS(session, minutes),
        goodsFrom,
      };
      return breakDown(session.doc, session.queries, breakdown);
    },
  },
  newDay: {
    when: (session) => hasCalendar(session) && session.doc.project.otherDays.length < 4,
    goesBack: true,
    run(session, carries) {
      const { doc, selection, mapState, panel } = session;
      const date = nextFreeDate(doc.project, new Date(FIRST_DATE));
      return leavingDay(session, () =>
        startDay(doc, selection, mapState, panel, date, carries % 2 === 0),
      );
    },
  },
  changeDay: {
    when: ({ doc }) => doc.project.otherDays.length > 0,
    goesBack: true,
    async run(session, number) {
      const { doc, selection, mapState, panel } = session;
      const link = pick(doc.project.otherDays, number);
      await leavingDay(session, () => switchDay(doc, selection, mapState, panel, link));
      const left = session.leftDays.get(link.id);
      if (!left) return;
      const { project, plan, isFresh } = session.state;
      expect([dayOf(project), plan, isFresh]).toEqual([
        dayOf(left.project),
        left.plan,
        left.isFresh,
      ]);
      if (plan)
        expect([project.depots, [...doc.orders.values()]]).toEqual([
          left.project.depots,
          bookedOrders(doc.job, left.project),
        ]);
    },
  },
  undo: {
    weight: 2,
    when: ({ history }) => history.length > 0,
    goesBack: true,
    run: (session) => undoOrRedo(session, 'history', 'undone', 'undo'),
  },
  redo: {
    weight: 3,
    when: ({ undone }) => undone.length > 0,
    goesBack: true,
    run: (session) => undoOrRedo(session, 'undone', 'history', 'redo'),
  },
  saveAndReopen: {
    async run(session) {
      const before = session.state;
      await session.open(before.project.id);
      expect(session.state).toEqual(before);
      const bundle = await session.doc.store.bundle(before.project);
      expect(readProjectFile('copy', writeProjectFile(bundle), JOBS)).toEqual(bundle);
    },
  },
};

export const anyNumbers = fc.array(fc.nat(999), { minLength: 3, maxLength: 3 });
