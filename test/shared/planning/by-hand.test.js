import { describe, expect, test } from 'vitest';
import { DELIVERIES } from '../../../shared/jobs/deliveries/definition';
import { withFleet } from '../../../shared/model/fleet-changes';
import { costOfPlan } from '../../../shared/model/plan-figures';
import { oneFewer, oneMore } from '../../../shared/planning/advice/what-if';
import { withPins, withRouteLock } from '../../../shared/planning/editing/lock-edits';
import { savingOver } from '../../../shared/sheets/figures/comparisons';
import { Day, HOUR, scattered } from '../../support/dispatch.js';
import { at, order } from '../../support/towns.js';

const day = Day.of(
  scattered(12, () => ({ serviceS: 600 })),
  { capacityKg: 50 },
).planned();
const [first, second, third] = Object.values(day.refs);
const [van1, van2, van3, van4] = [1, 2, 3, 4].map((number) => day.van(number));
const withLate = (from, changes) =>
  from.edited({ orders: [...from.project.orders, order('late', at(1700, 2005), changes)] });

describe('a change', () => {
  test.each([
    [
      'moves a stop to the end',
      { kind: 'move', ids: [first[0]], to: { vehicleId: van1, before: null } },
      { 'Van 1': [...first.slice(1), first[0]] },
    ],
    [
      'moves stops in their own order',
      { kind: 'move', ids: [first[1], first[0]], to: { vehicleId: van2, before: second[1] } },
      { 'Van 2': second.toSpliced(1, 0, first[0], first[1]) },
    ],
    [
      'starts an idle van',
      { kind: 'move', ids: [first[0]], to: { vehicleId: van4 } },
      { 'Van 4': [first[0]] },
    ],
    ['takes a stop off', { kind: 'move', ids: [first[0]], to: null }, { 'Van 1': first.slice(1) }],
    ['reverses', { kind: 'reverse', vehicleId: van2 }, { 'Van 2': second.toReversed() }],
    [
      'swaps',
      { kind: 'swap', vehicleId: van1, otherId: van2 },
      { 'Van 1': second, 'Van 2': first },
    ],
    [
      'merges',
      { kind: 'merge', vehicleId: van1, otherId: van2 },
      { 'Van 2': expect.arrayContaining([...first, ...second]) },
    ],
  ])('%s, as its preview said, and leaves other routes identical', (_, change, expected) => {
    const effect = day.preview(change);
    const { plan, refs } = day.changed(change);
    expect(refs).toMatchObject(expected);
    expect(plan.distanceM - day.plan.distanceM).toBeCloseTo(effect.distanceM);
    expect(costOfPlan(plan) - costOfPlan(day.plan)).toBeCloseTo(effect.cost);
    expect(plan.breaches.map(({ message }) => message)).toEqual(effect.breaches);
    expect(plan.routes.find(({ vehicleId }) => vehicleId === van3)).toEqual(day.plan.routes[2]);
  });

  test('that breaks a rule is made and flagged, and one that mends it says so', () => {
    const broken = day.changed({ kind: 'merge', vehicleId: van1, otherId: van2 });
    expect(broken.plan.breaches).toMatchObject([{ rule: 'capacity' }]);
    const back = { kind: 'move', ids: first, to: { vehicleId: van1 } };
    expect(broken.preview(back)).toMatchObject({ breaches: [], mendedCount: 1 });
  });

  test('can put in a reload, which mends an overload', () => {
    const reloading = Day.of(scattered(2), { capacityKg: 10, reloadS: 300 });
    const vehicleId = reloading.van(1);
    const full = reloading.changed({
      kind: 'move',
      ids: ['o0', 'o1'],
      to: { vehicleId, before: null },
    });
    const mended = full.changed({ kind: 'reload', vehicleId, before: 'o1' });
    expect([full, mended].map(({ plan }) => plan.breaches.length)).toEqual([1, 0]);
  });

  test('takes pins and locks along', () => {
    const locks = withPins(withRouteLock(day.project.locks, van1, null), [second[0]], van2);
    const swap = { kind: 'swap', vehicleId: van1, otherId: van2 };
    expect(day.edited({ locks }).changed(swap).project.locks).toEqual({
      routes: [{ vehicleId: van2, visitCount: null }],
      pins: [{ orderId: second[0], vehicleId: van1 }],
    });
  });
});

test('locked first stops stay first when the rest is planned again', () => {
  const odd = day.changed({
    kind: 'move',
    ids: [third[0], first[0]],
    to: { vehicleId: van4, before: null },
  });
  const { refs, plan } = odd.edited({ locks: withRouteLock(day.project.locks, van4, 2) }).planned();
  expect(refs['Van 4'].slice(0, 2)).toEqual([first[0], third[0]]);
  expect([Object.keys(refs).length, plan.breaches]).toEqual([3, []]);
});

describe('a late order', () => {
  test('is offered three places, of which the first is as good as any, and nothing else moves', () => {
    const late = withLate(day, { weightKg: 1 });
    const offers = late.offers('late');
    const everyPlace = [...late.draft].flatMap(([vehicleId, stops]) =>
      [...stops.map(({ id }) => id), null].map((before) =>
        late.preview({ kind: 'move', ids: ['late'], to: { vehicleId, before } }),
      ),
    );
    const least = Math.min(
      ...everyPlace.filter(({ breaches }) => breaches.length === 0).map(({ cost }) => cost),
    );
    expect(offers).toHaveLength(3);
    expect(offers[0].effect.cost).toBeLessThan(least + 0.25);
    const { refs, plan } = late.changed(offers[0].change);
    expect(Object.values(refs).map((own) => own.filter((ref) => ref !== 'late'))).toEqual([
      first,
      second,
      third,
    ]);
    expect([plan.unserved, plan.breaches]).toEqual([[], []]);
  });

  test('is not offered a locked route', () => {
    const locks = withRouteLock(withRouteLock(day.project.locks, van1, null), van2, null);
    const late = withLate(day, { weightKg: 0 }).edited({ locks });
    expect(new Set(late.offers('late').map(({ vehicle }) => vehicle))).toEqual(
      new Set(['Van 3', 'Van 4']),
    );
  });
});

describe('advice', () => {
  const busy = Day.of(
    scattered(4, () => ({ serviceS: 1800, toS: 9 * HOUR })),
    { count: 1, capacityKg: 50, shiftEndS: 10.25 * HOUR },
  ).planned();
  test.each([
    [
      { toS: 8 * HOUR, serviceS: 1200 },
      'in its window',
      [/^Open until 09:\d[05] on this day$/, /^Add one more Van$/],
    ],
    [
      { serviceS: HOUR },
      'enough of its day',
      [/^Let each Van work until 10:\d[05]$/, /^Add one more Van$/],
    ],
    [{ weightKg: 20 }, 'the fleet carries 50 kg', [/^Add one more Van$/]],
    [{ skills: ['crane'] }, 'It needs crane', [/^Give each Van crane$/]],
    [{ weightKg: 90 }, 'It takes 90 kg', [/^Split it in 2, and add 2 more Vans$/]],
  ])('for %j names the rule and what lifts it', (changes, rule, labels) => {
    const late = withLate(busy, changes);
    const remedies = late.remedies('late');
    expect(late.auditedAfresh().unserved[0].message).toContain(rule);
    expect(remedies.map(({ label }) => label)).toEqual(
      labels.map((label) => expect.stringMatching(label)),
    );
    for (const remedy of remedies)
      expect(late.remedied(remedy).plan).toMatchObject({ unserved: [], breaches: [] });
  });
});

test('before solving, impossible orders and too small a fleet are named', () => {
  const { pipeline } = Day.of([...scattered(6), order('heavy', at(500, 0), { weightKg: 99 })], {
    count: 1,
    capacityKg: 50,
  });
  expect(pipeline.checkFit().forecast).toMatchObject({
    impossible: [{ id: 'heavy', reason: 'capacity' }],
    shortfall: 'The work comes to 60 kg, and the fleet carries 50 kg.',
  });
});

test('a broken-down van keeps what it has begun, and the rest is served later by others', () => {
  const atS = day.plan.routes[0].visits[0].startS + 60;
  const { edit, plan, movedCount } = day.pipeline.breakDown(day.plan, {
    vehicleId: van1,
    atS,
    goodsFrom: 'vehicle',
  });
  const after = new Day({ ...day.project, ...edit }, day.map, plan);
  expect([after.refs['Van 1'], movedCount, plan.unserved, plan.breaches]).toEqual([
    first.slice(0, 1),
    first.length - 1,
    [],
    [],
  ]);
  const moved = plan.routes
    .slice(1)
    .flatMap(({ visits }) => visits)
    .filter(({ ref }) => first.includes(ref));
  expect(Math.min(...moved.map(({ arrivalS }) => arrivalS))).toBeGreaterThan(atS);
  expect(after.refs['Van 2'].filter((ref) => !first.includes(ref))).toEqual(second);
  expect(after.planned().refs['Van 1']).toEqual(first.slice(0, 1));
});

test('the routes in the file are costed in their own sequence, and the saving is shown', () => {
  const orders = [1, 3, 2, 4].map((x, sequence) =>
    order(`k${x}`, at(1000 * x, 0), { present: { route: 'van 2', sequence } }),
  );
  const given = Day.of(orders.toReversed(), {}, {}, null);
  const present = given.pipeline.presentPlan();
  expect(new Day(given.project, null, present).refs).toEqual({ 'Van 2': ['k1', 'k3', 'k2', 'k4'] });
  expect(savingOver(DELIVERIES, present, given.planned().plan, given.project.settings)).toMatch(
    /^This plan is 2.7 km shorter and £2.65 \(19%\) cheaper/,
  );
});

test('one van fewer is one fewer than the plan uses, and one more is one more than there are', () => {
  const whatIf = (from, fleet) => from.edited(withFleet(from.project, fleet)).planned().plan;
  expect(whatIf(day, oneFewer(day.project, day.plan))).toMatchObject({
    routes: { length: 2 },
    unserved: { length: 2 },
  });
  const short = Day.of(scattered(6), { count: 1, capacityKg: 50 }).planned();
  expect(
    [short.plan, whatIf(short, oneMore(short.project))].map(({ unserved }) => unserved.length),
  ).toEqual([1, 0]);
});
