import { expect, test } from 'vitest';
import { keepCustomers } from '../../../shared/model/customers';
import { NO_LOCKS } from '../../../shared/model/defaults';
import { withType } from '../../../shared/model/fleet';
import { planInUnits } from '../../../shared/model/wording';
import { withRouteLock } from '../../../shared/planning/editing/lock-edits';
import { Day, HOUR, scattered } from '../../support/dispatch.js';
import { at, order, withSettings } from '../../support/towns.js';

const far = order('far', at(3000, 3000));
const causeOf = ({ plan }) => plan.unserved.map(({ reason, message }) => `${reason}: ${message}`);

test('an order that only the most distance stops is told so, also after a change by hand', () => {
  const day = Day.of([...scattered(2), far], { count: 2, maxDistanceM: 10_000 }).planned();
  const cause = ['distance: The drive to it and back is longer than any vehicle’s most distance.'];
  expect(causeOf(day)).toEqual(cause);
  expect(causeOf(day.changed({ kind: 'reverse', vehicleId: day.van(1) }))).toEqual(cause);
  expect(day.remedies('far')[0].label).toMatch(/^Let each Van drive 1\d\.0 km$/);
});

test('a reason follows the routes: work that a change makes room for is no longer said not to fit', () => {
  const day = Day.of(scattered(3), { count: 1, capacityKg: 20 }).planned();
  expect(causeOf(day)).toEqual([
    'fleet: The work comes to 30 kg, and the fleet carries 20 kg. Add a vehicle.',
  ]);
  const emptier = day.changed({ kind: 'move', ids: [day.refs['Van 1'][0]], to: null });
  expect(new Set(causeOf(emptier))).toEqual(
    new Set(['fleet: It is not on any route, though Van 1 could take it as things stand.']),
  );
});

test('a lock that keeps an order out is named, with its remedy', () => {
  const day = Day.of(scattered(2), [
    { count: 1 },
    { name: 'Bike', count: 1, capacityKg: 5 },
  ]).planned();
  const locks = withRouteLock(NO_LOCKS, day.van(1), null);
  const later = day.edited({ locks, orders: [...day.project.orders, far] }).planned();
  expect(causeOf(later)).toEqual(['fleet: Only Van 1 could take it, where its route is locked.']);
  expect(later.remedies('far')[0].label).toBe('Unlock Van 1');
});

test('widening a window for one day leaves the customer’s hours as they are', () => {
  const customers = keepCustomers([], [far], { hours: [{ fromS: null, toS: 7 * HOUR + 60 }] });
  const day = Day.of([...scattered(1), far], {}, { customers }).planned();
  const { project, plan } = day.remedied(day.remedies('far')[0]);
  expect([project.customers, plan.unserved, plan.breaches]).toEqual([customers, [], []]);
});

test('a plan’s messages follow a change of units', () => {
  const orders = [far, order('field', at(1500, 1400)), order('sea', at(9000, 9000))];
  const inMiles = Day.of(orders, { count: 1 }, { settings: { units: 'miles' } }).planned();
  const limited = inMiles.edited(
    withType(inMiles.project, inMiles.project.vehicleTypes[0].id, { maxDistanceM: 5000 }),
  );
  const textsOf = ({ warnings, breaches, unserved }) => [
    ...warnings,
    ...[...breaches, ...unserved].map(({ message }) => message),
  ];
  const inKm = textsOf(
    limited.edited(withSettings(limited.project, { units: 'km' })).auditedAfresh(),
  );
  expect(inKm.filter((text) => /\d k?m\b/.test(text))).toHaveLength(3);
  expect(textsOf(planInUnits(limited.auditedAfresh(), 'km'))).toEqual(inKm);
});

test('a route that is seconds over its shift is not said to be back as the shift ends', () => {
  const day = Day.of([far]).planned();
  const [{ startS, durationS }] = day.plan.routes;
  const shiftEndS = Math.round((startS + durationS) / 60) * 60 - 29.9;
  const { breaches } = day
    .edited(withType(day.project, day.project.vehicleTypes[0].id, { shiftEndS }))
    .auditedAfresh();
  expect(breaches[0].message).toMatch(
    /^Van 1 is back at just after (\S+), after its shift ends at \1\.$/,
  );
});

test('an order that two rules keep out is told of both', () => {
  const day = Day.of([...scattered(1), { ...far, load: [5000] }], {
    maxDistanceM: 10_000,
  }).planned();
  expect(day.plan.unserved).toMatchObject([{ reason: 'capacity', alsoReasons: ['distance'] }]);
});
