import { expect, test } from 'vitest';
import { NO_LOCKS } from '../../../shared/model/defaults';
import { withRouteLock } from '../../../shared/planning/editing/lock-edits';
import { councilDay, streetVisits } from '../../support/council.js';
import { Day, GRID, HOUR, scattered } from '../../support/dispatch.js';

const planned = Day.of(scattered(8), { count: 2, capacityKg: 50 }).planned();
const [first, second] = [planned.refs['Van 1'], planned.refs['Van 2']];
const lockedTo = (count) =>
  planned.edited({ locks: withRouteLock(NO_LOCKS, planned.van(1), count) });

test('a partial lock still ends at the same stop when another is put in front of it', () => {
  const to = { vehicleId: planned.van(1), before: first[0] };
  const day = lockedTo(2).changed({ kind: 'move', ids: [second[0]], to });
  expect(day.project.locks.routes).toEqual([{ vehicleId: planned.van(1), visitCount: 3 }]);
});

test('a partial lock gets shorter when one of its orders is deleted', () => {
  const orders = planned.project.orders.filter(({ id }) => id !== first[0]);
  const day = lockedTo(2).edited({ orders }).changed({ kind: 'routes', routes: [] });
  expect(day.project.locks.routes).toEqual([{ vehicleId: planned.van(1), visitCount: 1 }]);
});

test.each([
  [null, { kind: 'move', ids: [second[0]], to: { vehicleId: planned.van(1) } }],
  [null, { kind: 'reverse', vehicleId: planned.van(1) }],
  [2, { kind: 'move', ids: [first[1]], to: null }],
  [2, { kind: 'reverse', vehicleId: planned.van(1) }],
])('with a lock of %s, %j is refused', (count, change) => {
  expect(() => lockedTo(count).preview(change)).toThrow('locked. Unlock it first.');
});

test('streets brushed from several rounds leave a locked one alone, and the preview says so', () => {
  const rounds = councilDay('refuse', GRID, undefined, {
    vehicles: { count: 9, shiftEndS: 10 * HOUR },
  }).planned(1000);
  const [locked, free, target] = rounds.plan.routes;
  const day = rounds.edited({ locks: withRouteLock(NO_LOCKS, locked.vehicleId, null) });
  const ids = [locked, free].map((route) => streetVisits({ routes: [route] })[0].ref);
  const change = { kind: 'move', ids, to: { vehicleId: target.vehicleId } };
  expect(day.preview(change).notes).toEqual([`1 street stays on ${locked.vehicle}: locked.`]);
  const { routes } = day.changed(change).plan;
  expect(routes[0]).toEqual(locked);
  expect(
    streetVisits({ routes: [routes.find(({ vehicle }) => vehicle === target.vehicle)] }).map(
      ({ ref }) => ref,
    ),
  ).toContain(ids[1]);
});
