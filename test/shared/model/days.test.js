import { expect, test } from 'vitest';
import { copyOf } from '../../../shared/io/projects/copy';
import { bookedOrders, keepCustomers } from '../../../shared/model/customers';
import { dayWith, leftOver, nextFreeDate, openDay } from '../../../shared/model/days';
import { isStale } from '../../../shared/model/fingerprint';
import { correctAddress, locateOrders } from '../../../shared/planning/network/locate-orders';
import { Day, HOUR, scattered } from '../../support/dispatch.js';
import { at, order } from '../../support/towns.js';

const { project: undated, plan } = Day.of(scattered(3), { count: 1, capacityKg: 20 }).planned();
const monday = { ...undated, date: '2026-03-02', planId: plan.id };
const opened = openDay(monday, dayWith('2026-03-03', leftOver(monday, plan)));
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
    bookedOrders({ orders, customers: keepCustomers([], orders, { opensS: 9 * HOUR }) }),
  ).toEqual(orders);
});

test.each([
  ['a van off the road', { offRoad: [plan.routes[0].vehicleId] }, true],
  ['a customer’s hours', { customers: keepCustomers([], monday.orders, { opensS: 0 }) }, true],
  ['a van with no exhaust', { vehicleTypes: [{ ...monday.vehicleTypes[0], co2GPerKm: 0 }] }, true],
  [
    'a customer with no order today',
    { customers: keepCustomers([], [order('z', null)], { opensS: 0 }) },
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
