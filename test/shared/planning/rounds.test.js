import { describe, expect, test } from 'vitest';
import { groupBy } from '../../../shared/base/collections';
import { writeDayChangesCsv } from '../../../shared/io/export/day-changes-csv';
import { fleetsAround, resizedFleet } from '../../../shared/planning/advice/fleet-sizes';
import { newStreets } from '../../../shared/planning/advice/new-streets';
import { dayName, lorriesNeeded, withDays } from '../../../shared/planning/days/collection-days';
import { dayChanges } from '../../../shared/planning/days/day-changes';
import { yardstickSentence } from '../../../shared/sheets/figures/comparisons';
import { GRITTING } from '../../../shared/jobs/gritting/definition';
import { REFUSE } from '../../../shared/jobs/refuse/definition';
import { planTotals } from '../../../shared/sheets/figures/headline-figures';
import { Random } from '../../../shared/solver/model/random';
import { at, fleetOf } from '../../support/towns.js';
import { STANDARD_MEASURES } from '../../../shared/model/loads';
import * as figures from '../../../shared/model/plan-figures';

const street = (id, x = 0, y = 0, more = {}) => ({
  ...{ kind: 'street', id, ref: id.split('/')[0], name: id[0], ...at(x, y) },
  ...{ properties: 10, load: [500], startS: 0, endS: 60, ...more },
});
const round = (vehicleId, visits, day) => ({ vehicleId, visits, day });
const planOf = (routes, more = {}) => ({
  ...{ job: 'refuse', depot: at(0, 0), routes, unserved: [] },
  ...{ distanceM: 10_000, servedM: 6000, durationS: 3600, ...more },
});
const daysOf = ({ routes }) => routes.map(({ day }) => day);

describe('collection days', () => {
  test('each village gets a day of its own', () => {
    const villages = [0, 9000, 0, 9000, 4000].map((x, index) => [x, 3000 * index]);
    const routes = Array.from({ length: 20 }, (_, index) => {
      const [x, y] = villages[index % 5];
      return round(`t/${index}`, [street(`s${index}`, x + 20 * index, y)]);
    });
    const days = daysOf(withDays(planOf(routes), 5, null));
    expect(days.slice(0, 5).sort()).toEqual([1, 2, 3, 4, 5]);
    expect(days).toEqual(days.map((_, index) => days[index % 5]));
  });

  test('days are level in all and for each type, so the fewest lorries are needed', () => {
    const random = new Random(2);
    for (let trial = 0; trial < 30; trial++) {
      const dayCount = 1 + random.below(10);
      const routes = Array.from({ length: 1 + random.below(40) }, (_, index) =>
        round(`${random.below(3)}/${index}`, [street('s', random.below(9000), random.below(9000))]),
      );
      const plan = withDays(planOf(routes), dayCount, null);
      const types = [...groupBy(plan.routes, ({ vehicleId }) => vehicleId[0]).values()];
      const most = (own) => Math.ceil(own.length / dayCount);
      for (const own of [plan.routes, ...types]) {
        for (let day = 1; day <= dayCount; day++) {
          const { length } = own.filter((route) => route.day === day);
          expect([Math.floor(own.length / dayCount), most(own)]).toContain(length);
        }
      }
      expect(lorriesNeeded(plan)).toBe(types.reduce((total, own) => total + most(own), 0));
    }
  });

  const before = planOf([
    round('t/1', [street('A1'), street('A2'), street('A2/2'), street('B')], 4),
    round('t/2', [street('C', 5000), street('D', 5000)], 2),
  ]);

  test('a vehicle keeps its day, and a new round takes its streets’ or else the nearest', () => {
    const after = planOf([
      round('t/2', [street('D', 5000)]),
      round('t/3', [street('A1'), street('A2'), street('C', 5000)]),
      round('t/4', [street('New', 6000)]),
    ]);
    expect(daysOf(withDays(after, 5, before))).toEqual([2, 4, 2]);
    expect(daysOf(withDays(after, 3, before))).toEqual([2, 2, 2]);
    const gritting = { ...after, job: 'gritting' };
    expect(withDays(gritting, null, null)).toBe(gritting);
  });

  test('changes of day are listed by name, without new streets', () => {
    const moved = ['A1', 'A2', 'A2/2', 'C', 'New'].map((id) => street(id));
    const after = planOf([round('t/2', moved, 2), round('t/3', [street('B')], 4)]);
    expect(dayChanges(before, after)).toEqual([
      { name: 'A', streetIds: ['A1', 'A2'], fromDay: 4, toDay: 2, properties: 30 },
    ]);
  });

  test('names', () => {
    expect([dayName(2, 5), dayName(7, 10), dayName(5, 8), dayName(9, 9)]).toEqual([
      ...['Tuesday', 'Tuesday, week 2', 'Monday, week 2', 'Day 9'],
    ]);
  });
});

describe('figures', () => {
  const tip = { kind: 'renewal', load: [1000], startS: 9000, endS: 9900 };
  const visits = [street('A'), tip, street('B', 0, 0, { isEstimate: true, endS: 800 }), tip];
  const route = { ...round('t/1', visits), capacity: [11_000], peakLoad: [1000] };
  const plan = { ...planOf([route]), measures: STANDARD_MEASURES };

  test('of refuse count every trip', () => {
    expect(Object.fromEntries(planTotals(REFUSE, plan, 'km'))).toMatchObject({
      ...{ Rounds: '1', Properties: 'c. 20', Waste: '1.0 t', Tips: '2' },
    });
    expect(figures.estimatedPropertyCount(plan)).toBe(10);
  });

  test('of gritting', () => {
    const yardsticks = { leastDeadM: 2500, pathScanning: { deadM: 7000, servedM: 5000 } };
    const gritting = { ...plan, job: 'gritting', spreadRateGm2: 20, yardsticks };
    expect(planTotals(GRITTING, gritting, 'km')).toContainEqual(['Efficiency', '60%']);
    expect(figures.lastTreatedS(gritting)).toBe(800);
    expect(figures.tonnesAtRates(gritting).map(({ tonnes }) => tonnes)).toEqual([0.5, 0.75, 1, 2]);
    expect(yardstickSentence(gritting, 'km')).toMatch(/4.0 km.*2.5 km.*7.0 km to treat 5.0 km/);
    expect(yardstickSentence(plan, 'km')).toBeNull();
  });
});

test('fleets are sized from what the plan uses, by its commonest type', () => {
  const project = {
    offRoad: [],
    ...fleetOf(
      'refuse',
      ['narrow', 'wide'].map((id) => ({ id, count: 9 })),
    ),
  };
  const plan = planOf(['narrow/1', 'wide/1', 'wide/2'].map((id) => round(id, [])));
  const sizes = fleetsAround(project, plan).map(({ counts }) =>
    counts.map(({ count }) => count).join(),
  );
  expect(sizes).toEqual(['1,1', '1,2', '1,3', '1,4', '1,6']);
  expect(resizedFleet(project, planOf([round('wide/1', [])]), -1)).toBeNull();
});

test('new streets, and those that found no room, can be fitted in', () => {
  const unserved = [
    { id: 'B', reason: 'unreachable' },
    { id: 'C', reason: 'fleet' },
  ];
  const plan = planOf([round('t/1', [street('A/2')])], { unserved });
  expect(newStreets({ streets: [...'ABCD'].map((id) => ({ id })) }, plan)).toEqual([
    { id: 'C' },
    { id: 'D' },
  ]);
});

test('changes of day are saved with the days’ names, and a street’s name stays text', () => {
  const change = {
    name: '=Mill Lane',
    streetIds: ['a', 'b'],
    fromDay: 1,
    toDay: 5,
    properties: 11.6,
  };
  expect(new TextDecoder().decode(writeDayChangesCsv([change], 5).bytes)).toBe(
    "Street,Old day,New day,Properties,Segments\r\n'=Mill Lane,Monday,Friday,12,a b\r\n",
  );
});
