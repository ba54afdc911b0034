import { describe, expect, test } from 'vitest';
import { DELIVERIES } from '../../../shared/jobs/deliveries/definition';
import { openDate } from '../../../shared/model/carry-over';
import { copyOf } from '../../../shared/model/copy';
import { bookedOrders, keepCustomers } from '../../../shared/model/customers';
import { dayBefore, deleteDay, nextFreeDate, openDay } from '../../../shared/model/days';
import { newDepot } from '../../../shared/model/defaults';
import { driverNameOf, withDriver } from '../../../shared/model/drivers';
import { vehiclesOf, vehicleWithId, withCount, withType } from '../../../shared/model/fleet';
import { isStale } from '../../../shared/model/input-hash';
import { projectSchema } from '../../../shared/model/project';
import { correctAddress, locateOrders } from '../../../shared/planning/network/locate-orders';
import { Day, HOUR, scattered } from '../../support/dispatch.js';
import { at, order, withSettings } from '../../support/towns.js';

const { project: undated, plan } = Day.of(scattered(3), { count: 1, capacityKg: 20 }).planned();
const monday = { ...undated, date: '2026-03-02', planId: plan.id };
const opened = openDate(monday, plan, '2026-03-03', null, true);
const tuesday = { ...monday, ...opened.edit };

test('a new day starts with what was left, and the day before comes back as it was', () => {
  expect(tuesday).toMatchObject({
    planId: null,
    orders: [{ ref: plan.unserved[0].ref, priority: 'high' }],
  });
  const back = { ...tuesday, ...openDay(tuesday, opened.days[0]).edit };
  expect(back).toEqual({
    ...monday,
    otherDays: [expect.objectContaining({ date: '2026-03-03', orderCount: 1 })],
  });
});

test('a new day with no orders is kept, until it is deleted', () => {
  const started = openDate(monday, plan, '2026-03-03', null, false);
  const empty = { ...monday, ...started.edit };
  expect(openDay(empty, started.days[0]).edit.otherDays).toMatchObject([
    { date: '2026-03-03', orderCount: 0 },
  ]);
  expect({ ...empty, ...deleteDay(empty, started.days[0]) }).toEqual(monday);
});

describe('when things change on Tuesday', () => {
  const opening = (project, day, today = '2026-03-03') => {
    const { edit, days } = openDay(project, day, today);
    return [{ ...project, ...edit }, days[0]];
  };
  const [depot] = monday.depots;
  const changed = {
    ...tuesday,
    ...withType(tuesday, tuesday.vehicleTypes[0].id, { shiftEndS: 9 * HOUR }),
    depots: [{ ...depot, ...at(0, 1000) }],
    customers: keepCustomers([], monday.orders, { hours: [{ fromS: 9 * HOUR, toS: null }] }),
    map: { ...tuesday.map, id: 'newer' },
    ...withSettings(tuesday, { speedFactor: 0.5, collectsLast: true, units: 'miles' }),
  };
  const [back, storedTuesday] = opening(changed, opened.days[0]);

  test('Monday is as it was, and its plan is up to date', () => {
    const { vehicleTypes, depots, customers, jobSettings } = monday;
    expect(back).toMatchObject({ vehicleTypes, depots, customers, jobSettings });
    expect([isStale(plan, back), back.settings.units]).toEqual([false, 'miles']);
    expect(projectSchema.parse(back)).toEqual(back);
  });

  test('Tuesday comes back with its changes, and with what was added on Monday', () => {
    const second = newDepot(at(5, 5));
    const [again] = opening({ ...back, depots: [...back.depots, second] }, storedTuesday);
    const { otherDays } = again;
    expect(again).toEqual({ ...changed, depots: [...changed.depots, second], otherDays });
  });

  test('a day that is still to come keeps its fleet, but takes the rest', () => {
    const [ahead] = opening(changed, opened.days[0], '2026-03-01');
    expect(ahead).toMatchObject({ vehicleTypes: monday.vehicleTypes, depots: changed.depots });
    expect(isStale(plan, ahead)).toBe(true);
  });

  test('a new day takes the fleet of the last day before it', () => {
    expect([dayBefore(back, '2026-03-04').date, dayBefore(changed, '2026-03-04')]).toEqual([
      '2026-03-03',
      null,
    ]);
  });
});

test('a vehicle keeps its id and its driver while others come and go', () => {
  const [{ id: typeId }] = monday.vehicleTypes;
  const three = { ...monday, ...withCount(monday, typeId, 3) };
  const driven = { ...three, ...withDriver(three, three.vehicles[1].id, 'Ann') };
  const two = { ...driven, ...withCount(driven, typeId, 2) };
  expect(vehiclesOf(two).map(({ id, name }) => [name, driverNameOf(two, id)])).toEqual([
    ['Van 1', ''],
    ['Van 2', 'Ann'],
  ]);
  expect(vehicleWithId(two, three.vehicles[2].id)).toMatchObject({
    name: 'Van 3',
    isAvailable: false,
  });
  expect(withDriver(two, two.vehicles[0].id, 'Ann').drivers).toHaveLength(1);
});

test('the next date is today, unless that is taken', () => {
  expect(
    [new Date(2026, 2, 3), new Date(2026, 2, 9)].map((now) => nextFreeDate(tuesday, now)),
  ).toEqual(['2026-03-04', '2026-03-09']);
});

test('a copy’s other days point to its own plans, which stay fresh', () => {
  const { project, days, plans } = copyOf({
    project: tuesday,
    days: opened.days,
    plans: [plan],
    mapSource: null,
  });
  expect(project.otherDays).toMatchObject([{ id: days[0].id, planIds: [plans[0].id] }]);
  expect([
    plans[0].id === plan.id,
    isStale(plans[0], { ...project, ...openDay(project, days[0]).edit }),
  ]).toEqual([false, false]);
});

test('a corrected position overrules the next file’s coordinates for that customer', () => {
  const { customers } = correctAddress(monday, monday.orders[0], at(5, 5));
  const [again] = locateOrders(
    [order('other', at(900, 900), { name: 'CUSTOMER O0' })],
    [],
    null,
    customers,
  );
  expect(again.location).toEqual(at(5, 5));
});

test('a window agreed for the day stands where the usual hours rule it out', () => {
  const orders = [order('a', at(0, 0), { fromS: 7 * HOUR, toS: 8 * HOUR })];
  expect(
    bookedOrders(DELIVERIES, {
      orders,
      customers: keepCustomers([], orders, { hours: [{ fromS: 9 * HOUR, toS: null }] }),
    }),
  ).toEqual(orders);
});

test.each([
  ['a van off the road', { offRoad: [plan.routes[0].vehicleId] }, true],
  [
    'a customer’s hours',
    { customers: keepCustomers([], monday.orders, { hours: [{ fromS: 0, toS: null }] }) },
    true,
  ],
  ['a van with no exhaust', { vehicleTypes: [{ ...monday.vehicleTypes[0], co2GPerKm: 0 }] }, true],
  [
    'a customer with no order today',
    { customers: keepCustomers([], [order('z', null)], { hours: [{ fromS: 0, toS: null }] }) },
    false,
  ],
  [
    'a lock',
    { locks: { routes: [{ vehicleId: plan.routes[0].vehicleId, visitCount: 1 }], pins: [] } },
    false,
  ],
])('whether a plan goes stale with %s', (_, edit, expected) => {
  expect(isStale(plan, { ...monday, ...edit })).toBe(expected);
});
