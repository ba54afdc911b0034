import { expect } from 'vitest';
import { distinct, groupBy, sumBy } from '../../../shared/base/collections';
import { orUserError } from '../../../shared/base/user-error';
import { rowsOf } from '../../../shared/cartography/route-rows';
import { NO_LOCKS } from '../../../shared/model/defaults';
import { availableVehicles, vehicleIdOf } from '../../../shared/model/fleet';
import { withFleet } from '../../../shared/model/fleet-changes';
import { withChanges } from '../../../shared/model/orders';
import { workOf } from '../../../shared/model/plan-figures';
import { withGoodsAtDepot } from '../../../shared/model/progress';
import { streetIdOf } from '../../../shared/model/streets';
import { usualSize } from '../../../shared/model/vehicles';
import { daysOf } from '../../../shared/planning/days/frequency-days';
import { pipelineOf } from '../../support/towns.js';
import { MAP } from './session.js';

// What must hold after every step. `before` and `after` are a session's states.

const REFRESH = { kind: 'routes', routes: [] };

export const workIdsOf = (route) => (route ? workOf(route).map(({ id }) => id) : []);
export const routeOf = (plan, vehicleId) =>
  plan?.routes.find((route) => route.vehicleId === vehicleId);

export function checkAllWorkIsThere({ project, plan }) {
  const ids = [...plan.routes.flatMap(workIdsOf), ...plan.unserved.map(({ id }) => id)];
  expect(ids).toEqual(distinct(ids));
  const wanted = [...project.orders, ...project.streets].map(({ id }) => id);
  expect(distinct(ids.map(streetIdOf)).sort()).toEqual(wanted.sort());
}

/** A route's rows hold all of its drive, and all that is done on the way. */
export function checkRows({ plan }) {
  for (const route of plan.routes.filter(({ stretches }) => stretches.length > 0)) {
    const rows = rowsOf(route);
    const idsOf = (visits) =>
      visits.flatMap(({ id, close }) => (close?.method === 'skip' ? [] : id)).sort();
    expect(sumBy(rows, ({ lengthM }) => lengthM)).toBeCloseTo(route.distanceM);
    expect(idsOf(rows.flatMap((row) => [...row.streets, ...row.visitsAtEnd]))).toEqual(
      idsOf(route.visits),
    );
  }
}

/** By a pipeline that has seen nothing before. */
export function checkFigures({ project, plan }) {
  const again = pipelineOf(project, MAP).change({ ...plan, inputs: '' }, REFRESH).plan;
  const figuresOf = ({ routes, distanceM, durationS, servedM, breaches }) => ({
    ...{ routes, distanceM, durationS, servedM },
    breaches: breaches.map(({ rule, id, route }) => [rule, id, route]),
  });
  expect(figuresOf(again)).toEqual(figuresOf(plan));
}

/** Where streets have frequencies, each is on a route that is driven at least that often, on a day that there is. */
export function checkDays({ project, plan }) {
  if (!plan.cycleDays) return;
  const times = { daily: plan.cycleDays, weekly: 4, monthly: 1 };
  for (const route of plan.routes) {
    const days = daysOf(route, plan.cycleDays);
    expect(Math.max(...days)).toBeLessThanOrEqual(plan.cycleDays);
    const streets = project.streets.filter(({ id }) => workOf(route).some(({ ref }) => ref === id));
    expect(days.length).toBe(
      Math.max(...streets.map(({ frequency = 'monthly' }) => times[frequency])),
    );
  }
}

export function checkPastIsKept(before, after) {
  const { nowS } = after.project.progress;
  const exists = new Set(after.project.orders.map(({ id }) => id));
  const pastOf = ({ plan }) =>
    plan.routes.flatMap(({ vehicleId, startS: departS, visits }) =>
      visits
        .filter(
          ({ kind, id, startS }) =>
            startS < nowS - 1 && kind !== 'break' && (kind !== 'order' || exists.has(id)),
        )
        .map(({ id, depotId, startS, endS }) =>
          [vehicleId, departS, depotId ?? id, startS, endS].join(),
        ),
    );
  expect(pastOf(after).sort()).toEqual(pastOf(before).sort());
}

/** Work that is locked keeps its vehicle and its order, and an up-to-date route that is locked whole keeps every byte. */
export function checkLocksAreKept(before, after) {
  const working = new Set(availableVehicles(after.project).map(({ id }) => id));
  // A pass is gone with its street, or with the lane or the kerb that it was for.
  const possible = new Set([
    ...after.plan.routes.flatMap(workIdsOf),
    ...after.plan.unserved.filter(({ reason }) => reason !== 'unreachable').map(({ id }) => id),
  ]);
  // The passes of a street that is cut otherwise are numbered afresh.
  const [had, has] = [before, after].map(({ plan }) =>
    groupBy(plan.routes.flatMap(workOf), ({ ref }) => ref),
  );
  const cutsOf = (visits = []) =>
    distinct(visits.map(({ piece }) => piece?.toM))
      .sort()
      .join();
  const isRecut = (ref) => cutsOf(had.get(ref)) !== cutsOf(has.get(ref));
  const stays = (id) => possible.has(id) && !isRecut(streetIdOf(id));
  for (const { vehicleId, visitCount } of before.project.locks.routes) {
    const [was, is] = [before, after].map(({ plan }) => routeOf(plan, vehicleId));
    if (!was || !working.has(vehicleId)) continue;
    const visits = was.visits
      .filter(({ kind }) => kind !== 'break')
      .slice(0, visitCount ?? Infinity);
    const locked = workIdsOf({ visits }).filter(stays);
    expect(workIdsOf(is).filter((id) => locked.includes(id))).toEqual(locked);
    for (const ref of distinct(workOf({ visits }).map((visit) => visit.ref)).filter(isRecut)) {
      const isAllLocked =
        had.get(ref).every((visit) => visits.includes(visit)) &&
        !before.plan.unserved.some((item) => item.ref === ref);
      if (isAllLocked)
        expect(workIdsOf(is)).toEqual(
          expect.arrayContaining(workIdsOf({ visits: has.get(ref) ?? [] })),
        );
    }
    if (visitCount === null && before.plan.inputs === after.plan.inputs) expect(is).toEqual(was);
  }
}

const everyType = (changes) => (project) => ({
  vehicleTypes: project.vehicleTypes.map((type) => ({ ...type, ...changes(type, project) })),
});
const thatOrder = (changes) => (project, id) => ({
  orders: withChanges(project.orders, [id], changes),
});

/** By reason: the edit that a user would take it to ask for. */
const LIFTS = {
  capacity: everyType((type) => ({ ...usualSize(type), capacity: [100_000] })),
  distance: everyType(() => ({ maxDistanceM: null })),
  break: everyType(() => ({ breaks: [] })),
  shift: everyType(({ shiftStartS }) => ({ shiftEndS: shiftStartS - 60, maxDurationS: null })),
  skill: thatOrder({ skills: [] }),
  window: (project, id) => ({
    ...thatOrder({ windows: [], overridesHours: true })(project, id),
    streets: project.streets.map((street) =>
      street.id === streetIdOf(id) ? { ...street, avoid: undefined, only: undefined } : street,
    ),
  }),
  fleet: (project, id) => ({
    ...withFleet(project, {
      offRoad: [],
      counts: project.vehicleTypes.map((type) => ({ typeId: type.id, count: 12 })),
    }),
    locks: NO_LOCKS,
    progress: project.progress && withGoodsAtDepot(project.progress, [id]),
  }),
};

/** Returns how many reasons were tried. */
export function checkReasons({ project, plan }) {
  const items = plan.unserved.filter(({ reason }) => reason in LIFTS).slice(0, 2);
  for (const { id, reason, alsoReasons = [], message } of items) {
    const isOrder = project.orders.some((order) => order.id === id);
    // A street has no list of places, so it is tried on a vehicle of its own.
    const given = isOrder && message.endsWith('as things stand.') ? [] : [reason, ...alsoReasons];
    const reasons = [...given, ...(isOrder ? [] : ['fleet'])];
    const lifted = reasons.reduce((own, name) => ({ ...own, ...LIFTS[name](own, id) }), project);
    const pipeline = pipelineOf(lifted, MAP);
    const alone = ({ id: typeId }) => ({
      kind: 'routes',
      routes: [[vehicleIdOf(typeId, 12), [{ id, side: null }]]],
    });
    const results = isOrder
      ? pipeline.offers(plan, id)
      : lifted.vehicleTypes.map((type) => orUserError(() => pipeline.change(plan, alone(type))));
    const breaches = results.map(({ effect }) => effect?.breaches ?? ['refused']);
    expect(breaches, `${id}: ${reasons.join()}: ${message}`).toContainEqual([]);
  }
  return items.length;
}

/** None goes, and none becomes another customer's. */
export function checkOrdersAreKept(before, after) {
  const identities = ({ orders }) => orders.map(({ id, name }) => `${id} ${name}`);
  expect(identities(after)).toEqual(expect.arrayContaining(identities(before)));
}
