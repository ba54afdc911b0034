import { describe, expect, test } from 'vitest';
import { sumBy } from '../../../shared/base/collections';
import { WATER } from '../../../shared/jobs/sweeping/job';
import { workOf } from '../../../shared/model/plan-figures';
import { lorriesNeeded, routeDayName } from '../../../shared/planning/days/collection-days';
import {
  daysOf,
  routesOfEachDay,
  withEvenDays,
} from '../../../shared/planning/days/frequency-days';
import { councilDay, kindsOf, squareDay, streetVisits } from '../../support/council.js';
import { GRID, HOUR } from '../../support/dispatch.js';
import { SQUARE, town } from '../../support/towns.js';

const ITERATIONS = 300;
const between = (from, to) => ({ fromS: from * HOUR, toS: to * HOUR });
const swept = (map, detailsOf, rest) =>
  councilDay('sweeping', map, detailsOf, rest).planned(ITERATIONS);
const onSquare = (detailsOf, rest) =>
  squareDay('sweeping', { BC: { oneway: 'yes' } }, detailsOf, rest).planned(ITERATIONS);
const ROOMY = { capacity: [2500, null, 1200] };

test('each kerb is swept in its own direction, and both with the traffic on a one-way road', () => {
  const { plan } = onSquare(({ name }) => (name === 'CD' ? { sides: 'left' } : {}));
  const passesOn = (road) =>
    streetVisits(plan)
      .filter(({ name }) => name === road)
      .map(({ side, kerb }) => `${side} ${kerb}`)
      .sort();
  expect(passesOn('AB')).toEqual(['0 left', '1 left']);
  expect(passesOn('BC')).toEqual(['0 left', '0 right']);
  expect(passesOn('CD')).toEqual(['0 left']);
  expect(plan.servedM).toBeCloseTo(7000, -1);
  expect(plan.breaches).toEqual([]);
});

test('a kerb that cannot be reached in its own direction is left out, not swept against the traffic', () => {
  const { plan } = swept(town(SQUARE, [['AB'], ['BC', { oneway: 'yes' }], ['CD'], ['DA']]));
  expect(streetVisits(plan).map(({ side }) => side)).toEqual(Array(5).fill(0));
  expect(plan.unserved.map(({ reason }) => reason)).toEqual(Array(3).fill('unreachable'));
});

test('a close is swept in and out by the pass that has it on its kerb', () => {
  const map = town({ ...SQUARE, E: [500, 0], F: [500, 200] }, [
    ['AEB'],
    ['BC'],
    ['CD'],
    ['DA'],
    ['EF'],
  ]);
  const { plan } = swept(map, undefined, { settings: { drivingSide: 'left' } });
  const passes = streetVisits(plan).map(({ name, side }) => name + side);
  // Driving east from A, the close is on the left.
  expect(passes.join()).toContain('EF0,EF1,AEB0');
});

test.each([
  ['hopper', [130, null, 1200], 0, 130],
  ['tank', [2500, null, 65], WATER, 65],
])('a small %s is renewed every two kilometres', (_, capacity, measure, most) => {
  const { plan } = onSquare(undefined, { vehicles: { capacity, count: 1 } });
  const [route] = plan.routes;
  expect(kindsOf(route)).toMatch(/^(ss?r){4,}$/);
  expect(route.peakLoad[measure]).toBeLessThanOrEqual(most);
  expect(sumBy(workOf(route), ({ load }) => load[WATER])).toBeCloseTo(8 * 30, 0);
  expect([plan.unserved, plan.breaches]).toEqual([[], []]);
});

test('a kerb that takes more than a tank is cut into pieces, and running dry by hand is flagged', () => {
  const day = onSquare(({ name }) => name === 'AB' && {}, {
    vehicles: { capacity: [2500, null, 25] },
  });
  expect([day.plan.unserved, day.plan.breaches]).toEqual([[], []]);
  const [[vehicleId, visits]] = day.draft;
  const dry = visits.filter(({ depotId }) => depotId === undefined);
  const { effect } = day.pipeline.change(day.plan, { kind: 'routes', routes: [[vehicleId, dry]] });
  expect(effect.breaches.join()).toMatch(/ l, above its 25 l/);
});

describe('parking hours', () => {
  const onAB = (details) =>
    onSquare(({ name }) => (name === 'AB' ? details : {}), { vehicles: ROOMY }).plan;
  const spansOf = (plan) =>
    streetVisits(plan)
      .filter(({ name }) => name === 'AB')
      .map(({ startS, endS }) => [startS / HOUR, endS / HOUR]);

  test.each([
    ['every time to avoid', { avoid: [between(6, 7), between(7.1, 8), between(9, 14)] }, 8, 9],
    ['last night’s parking', { avoid: [between(18, 8)] }, 8, 14],
    ['all but its own hours', { only: [between(3, 4), between(9, 9.5)] }, 9, 9.5],
    ['both kinds at once', { only: [between(22, 9)], avoid: [between(5, 8.5)] }, 8.5, 9],
  ])('keep a street clear of %s', (_, details, from, to) => {
    const plan = onAB(details);
    expect([plan.unserved, plan.breaches]).toEqual([[], []]);
    expect(spansOf(plan)).toHaveLength(2);
    for (const [start, end] of spansOf(plan))
      expect([start > from - 1e-4, end < to + 1e-4]).toEqual([true, true]);
  });

  test.each([[{ only: [between(19, 21)] }], [{ only: [between(7, 8)], avoid: [between(6, 9)] }]])(
    'that leave no time in the shift are the reason given',
    (details) =>
      expect(onAB(details).unserved.map(({ name, reason }) => `${name} ${reason}`)).toEqual([
        'AB window',
        'AB window',
      ]),
  );

  test('that a change by hand misses are flagged', () => {
    const day = onSquare(({ name }) => (name === 'AB' ? { only: [between(6, 6.5)] } : {}), {
      vehicles: { count: 1 },
    });
    const [[vehicleId, visits]] = day.draft;
    const isTimed = ({ id }) =>
      streetVisits(day.plan).some((own) => own.id === id && own.name === 'AB');
    const late = [...visits.filter((visit) => !isTimed(visit)), ...visits.filter(isTimed)];
    const { effect } = day.pipeline.change(day.plan, {
      kind: 'routes',
      routes: [[vehicleId, late]],
    });
    expect(effect.breaches[0]).toMatch(/reaches AB at .*, too late to work it within 06:00–06:30/);
  });
});

describe('frequencies', () => {
  const frequencyAt = (index) => (index < 2 ? 'daily' : index % 2 === 0 ? 'weekly' : 'monthly');
  const vehicles = { ...ROOMY, shiftEndS: 8.5 * HOUR };
  const day = swept(GRID, (_, index) => ({ frequency: frequencyAt(index) }), { vehicles });
  const { plan, project } = day;

  test('each kerb is swept every day, each week on one weekday, or once', () => {
    expect([plan.unserved, plan.breaches]).toEqual([[], []]);
    for (const { id, frequency } of project.streets) {
      const kerbs = plan.routes.flatMap((route) =>
        workOf(route)
          .filter(({ ref }) => ref === id)
          .map(() => daysOf(route, 20)),
      );
      expect(kerbs).toHaveLength(2);
      for (const days of kerbs) {
        const [first] = days;
        expect(days).toEqual(
          {
            daily: [...Array(20).keys()].map((at) => at + 1),
            weekly: [0, 5, 10, 15].map((later) => first + later),
            monthly: [first],
          }[frequency],
        );
        expect(days.at(-1)).toBeLessThanOrEqual(20);
      }
    }
  });

  test('days are even, and named for their frequency', () => {
    const counts = routesOfEachDay(plan.routes, 20).map(({ length }) => length);
    expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
    expect(lorriesNeeded(plan)).toBe(Math.max(...counts));
    const nameOf = (frequency, first) =>
      routeDayName(day.pipeline.job, project, { frequency, day: first });
    expect([nameOf('daily', 1), nameOf('weekly', 2), nameOf('monthly', 13)]).toEqual([
      'Every working day',
      'Every Tuesday',
      'Wednesday, week 3',
    ]);
  });

  test('a route keeps the day that it was given, unless its frequency changes', () => {
    const at = plan.routes.findIndex(({ frequency }) => frequency === 'monthly');
    const changed = (own, changes) => ({
      ...own,
      routes: own.routes.with(at, { ...own.routes[at], ...changes }),
    });
    const moved = changed(plan, { day: 19 });
    expect(withEvenDays(plan, 20, moved)).toEqual(moved);
    expect(
      withEvenDays(changed(moved, { frequency: 'weekly' }), 20, moved).routes[at].day,
    ).toBeLessThanOrEqual(5);
  });

  test('a daily street that is moved to a monthly route is still swept daily, and that is flagged', () => {
    const { vehicleId } = plan.routes.find(({ frequency }) => frequency === 'monthly');
    const result = day.pipeline.change(plan, {
      kind: 'move',
      ids: [project.streets[0].id],
      to: { vehicleId },
    });
    expect(result.plan.routes.find((route) => route.vehicleId === vehicleId)).toMatchObject({
      frequency: 'daily',
      day: 1,
    });
    expect(result.effect.breaches.join()).toMatch(
      /is driven daily, so it works .* more often than was asked/,
    );
  });

  test('too few routes leave out the monthly streets first', () => {
    const short = onSquare((_, index) => ({ frequency: index === 0 ? 'daily' : 'monthly' }), {
      vehicles: { count: 1 },
    });
    expect(short.plan.routes.map(({ frequency }) => frequency)).toEqual(['daily']);
    expect(short.plan.unserved.map(({ reason }) => reason)).toEqual(Array(6).fill('fleet'));
  });
});
