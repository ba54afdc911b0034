import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { priorityFigures } from '../../../shared/jobs/gritting/figures';
import { newDepot } from '../../../shared/model/defaults';
import { withNewType } from '../../../shared/model/fleet';
import { planSchema } from '../../../shared/model/plan';
import { costOfPlan } from '../../../shared/model/plan-figures';
import { dayChanges } from '../../../shared/planning/days/day-changes';
import { roadSourceOf } from '../../../shared/planning/problem/matrices';
import { cutLine } from '../../../shared/roads/lines';
import { withMatrices } from '../../../shared/solver/model/travel/tables';
import { councilDay, kindsOf, streetVisits, tipAt } from '../../support/council.js';
import { GRID, HOUR } from '../../support/dispatch.js';
import { AFRESH, at, order, pipelineOf, SQUARE, town, withSettings } from '../../support/towns.js';

const square = town(SQUARE, [['AB'], ['BC'], ['CD'], ['DA']]);
const named =
  (details) =>
  ({ name }) =>
    details[name] ?? {};
const visitTo = (plan, street) => streetVisits(plan).find(({ name }) => name === street);

describe('gritting', () => {
  test('salt follows a street’s own width and its passes', () => {
    const { plan } = councilDay(
      'gritting',
      square,
      named({ AB: { widthM: 10 }, CD: { passes: 2 } }),
    ).planned(300);
    expect(plan.routes[0].peakLoad[0]).toBeCloseTo((1000 * (10 + 4 * 7) * 20) / 1000, 0);
  });

  test('a first priority is treated by its deadline, and the way home does not count', () => {
    const details = ({ name }) => ({ priority: name === 'MNOP' ? 1 : 2 });
    const rest = { vehicles: { count: 1 }, settings: { deadlinesS: [16 * 60, null, null] } };
    const { plan } = councilDay('gritting', GRID, details, rest).planned();
    const ends = streetVisits(plan)
      .filter(({ name }) => name === 'MNOP')
      .map(({ endS }) => endS);
    expect([plan.unserved, plan.breaches, ends.length]).toEqual([[], [], 3]);
    expect(Math.max(...ends)).toBeLessThanOrEqual(19 * HOUR + 16 * 60);
  });

  test('a missed deadline is flagged', () => {
    const day = councilDay('gritting', square).planned(300);
    const hurried = day.edited(withSettings(day.project, { deadlinesS: [480, null, null] }));
    expect(
      hurried.changed({ kind: 'routes', routes: [] }).plan.breaches.map(({ message }) => message),
    ).toEqual([
      'Lorry 1 finishes priority 1 at 19:10, though it is due by 19:08, so 1.0 km is late.',
    ]);
  });

  describe('a deadline that the fleet cannot meet', () => {
    const details = ({ name }) => ({ priority: ['ABCD', 'AEIM'].includes(name) ? 1 : 2 });
    const dueIn = (minutes, count, aim = 'cost') =>
      councilDay('gritting', GRID, details, {
        vehicles: { count },
        settings: { aim, deadlinesS: [60 * minutes, null, null] },
      }).planned();
    // A lorry cannot turn at the end of either road, so it treats four minor ones on its way round.
    const FIRST_PRIORITY_FIRST = /^2{4}1{6}2{14}$/;
    const priorities = ({ visits }) => visits.map((visit) => details(visit).priority).join('');

    test('drops no road, and names a fleet that does meet it', () => {
      const { plan } = dueIn(10, 1);
      expect([plan.unserved, plan.breaches.length]).toEqual([[], 1]);
      expect(priorities(plan.routes[0])).toMatch(FIRST_PRIORITY_FIRST);
      expect(plan.warnings).toEqual([
        expect.stringMatching(/^Priority 1 is due by 19:10, .* met it with 2 lorries\.$/),
      ]);
      expect(dueIn(10, 2).plan).toMatchObject({ unserved: [], breaches: [], warnings: [] });
    });

    test.each(['cost', 'vehicles', 'even', 'finish'])('outweighs the aim of %s', (aim) => {
      expect(dueIn(10, 3, aim).plan).toMatchObject({ unserved: [], breaches: [] });
      const { plan } = dueIn(2, 2, aim);
      expect(plan.routes.map((route) => priorities(route).slice(0, 3))).toEqual(['111', '111']);
      expect(plan.unserved).toEqual([]);
      expect(plan.warnings).toEqual([expect.stringContaining('No fleet could meet that')]);
    });

    test('still comes first after a change by hand', () => {
      const day = dueIn(2, 2);
      const merged = day.changed({ kind: 'merge', vehicleId: day.van(2), otherId: day.van(1) });
      expect(merged.plan.routes.map(priorities)).toEqual([
        expect.stringMatching(FIRST_PRIORITY_FIRST),
      ]);
      expect(merged.plan.breaches).toHaveLength(1);
    });

    test('is not called done while one of its streets is left out', () => {
      const day = dueIn(10, 1);
      const [[label, time]] = priorityFigures(day.plan, day.project);
      const lastS = day.plan.routes[0].visits[9].endS;
      const shownS = 19 * HOUR + 60 * Number(time.slice(3));
      expect([label, shownS]).toEqual(['Priority 1 done', 60 * Math.round(lastS / 60)]);
      const ids = [day.plan.routes[0].visits[9].ref];
      const { plan } = day.changed({ kind: 'move', ids, to: null });
      expect(priorityFigures(plan, day.project).map(([own, value]) => `${own}: ${value}`)).toEqual([
        expect.stringMatching(/^Priority 1: 1 street not treated, the rest by 19:/),
        expect.stringMatching(/^Priority 2 done: /),
      ]);
    });

    test('waits for a time to avoid to end, if the road cannot be reached before it', () => {
      const avoid = [{ fromS: 19 * HOUR + 60, toS: 20 * HOUR }];
      const rest = { settings: { deadlinesS: [1800, null, null] } };
      const { plan } = councilDay('gritting', square, named({ CD: { avoid } }), rest).planned(300);
      expect([plan.unserved, visitTo(plan, 'CD').startS >= 20 * HOUR]).toEqual([[], true]);
    });
  });

  test('a lorry refills at the salt store, and not where there is no salt', () => {
    const depots = [
      { ...newDepot(at(0, 0)), hasGoods: false },
      newDepot(at(1000, 1000), 'the barn'),
    ];
    const vehicles = { count: 1, capacityKg: 300, reloadS: 600 };
    const { plan } = councilDay('gritting', square, undefined, { depots, vehicles }).planned(500);
    expect([kindsOf(plan.routes[0]), plan.routes[0].visits[2].name]).toEqual([
      'ssrss',
      'Refill at the barn',
    ]);
  });

  test('the earliest finish takes more lorries, and dead running lies between its bound and path scanning', () => {
    const [cheap, early] = ['cost', 'finish'].map(
      (aim) => councilDay('gritting', GRID, undefined, { settings: { aim } }).planned(6000).plan,
    );
    const doneAt = (plan) => Math.max(...streetVisits(plan).map(({ endS }) => endS)) - 19 * HOUR;
    expect([cheap.routes.length, early.routes.length]).toEqual([1, 4]);
    expect(doneAt(early)).toBeLessThan(0.4 * doneAt(cheap));
    const { leastDeadM, pathScanning } = cheap.yardsticks;
    expect(leastDeadM).toBeCloseTo(4000, -1);
    expect(cheap.distanceM - cheap.servedM).toBeGreaterThanOrEqual(leastDeadM - 1);
    expect(cheap.distanceM - cheap.servedM).toBeLessThanOrEqual(pathScanning.deadM + 1);
  });
});

describe('refuse', () => {
  test('weight and time, by hand, from properties that are given or estimated', () => {
    const { plan } = councilDay('refuse', square, named({ AB: { properties: 50 } })).planned(300);
    const [given, estimated] = [visitTo(plan, 'AB'), visitTo(plan, 'CD')];
    // 44 bins of 15 kg, each 12 s, and a kilometre at 8 km/h.
    expect([given.load[0], given.endS - given.startS, given.isEstimate]).toEqual([
      expect.closeTo(660),
      expect.closeTo(528 + 450, 0),
      false,
    ]);
    expect([estimated.properties, estimated.isEstimate]).toEqual([expect.closeTo(100), true]);
  });

  test('the earliest finish shares the streets among all the rounds, even with no time to search', () => {
    const roundsFor = (aim) =>
      councilDay('refuse', GRID, undefined, { settings: { aim }, vehicles: { count: 9 } }).planned(
        20,
      ).plan.routes.length;
    expect(roundsFor('even')).toBeLessThan(6);
    expect(roundsFor('finish')).toBe(9);
  });

  test('the near tip is used unless it has shut', () => {
    const tipOf = (hours) => {
      const tips = [tipAt(500, 0, { name: 'Near', hours }), tipAt(3000, 3000, { name: 'Far' })];
      const { plan } = councilDay('refuse', GRID, ({ name }) => (name === 'ABCD' ? {} : null), {
        tips,
      }).planned(500);
      return [plan.routes[0].visits.at(-1).name, plan.breaches];
    };
    expect(tipOf([])).toEqual(['Tip at Near', []]);
    expect(tipOf([{ fromS: 6 * HOUR, toS: 7.1 * HOUR }])).toEqual(['Tip at Far', []]);
  });

  test.each([
    [[], /ends at \d\d:\d\d\. It sets out at 2\d:\d\d because .. cannot be worked until 23:00\.$/],
    [
      [{ fromS: 8 * HOUR, toS: 23.5 * HOUR }],
      /\. It waits because .. cannot be worked until 23:00\.$/,
    ],
  ])(
    'a kept round that a street’s times put over its shift names the street: %#',
    (early, said) => {
      const day = councilDay('refuse', square, undefined, { vehicles: { count: 1 } }).planned(200);
      const visits = streetVisits(day.plan);
      const avoidOf = {
        [visits[0].ref]: early,
        [visits.at(-1).ref]: [{ fromS: 7 * HOUR, toS: 23 * HOUR }],
      };
      const streets = day.project.streets.map((own) => ({ ...own, avoid: avoidOf[own.id] }));
      const { breaches } = day.edited({ streets }).auditedAfresh();
      expect(breaches.find(({ rule }) => rule === 'shift').message).toMatch(said);
    },
  );

  test('a school street waits until its time to avoid is over', () => {
    const avoid = [{ fromS: 7 * HOUR, toS: 9.5 * HOUR }];
    const { plan } = councilDay('refuse', square, named({ BC: { avoid } })).planned(500);
    expect(visitTo(plan, 'BC').startS).toBeGreaterThanOrEqual(9.5 * HOUR);
  });

  test('a narrow street goes to the narrow vehicle, and the other does not even drive it', () => {
    const day = councilDay('refuse', GRID, ({ name }) =>
      name === 'EFGH' ? { isNarrow: true } : {},
    );
    expect(day.planned(300).plan.unserved.map(({ name }) => name)).toEqual([
      'EFGH',
      'EFGH',
      'EFGH',
    ]);
    const [large] = day.project.vehicleTypes;
    const small = { ...large, id: 'small', name: 'Narrow', capacity: [3000] };
    const { plan } = day.edited(withNewType(day.project, small, 1)).planned();
    const drivers = plan.routes.filter(({ stretches }) =>
      stretches.some(({ road }) => road === 'EFGH'),
    );
    expect([drivers.map(({ vehicle }) => vehicle), plan.unserved, plan.breaches]).toEqual([
      ['Narrow 1'],
      [],
      [],
    ]);
  });

  test('a communal bin is collected in the same round, and tipped with the rest', () => {
    const orders = [order('bin', at(1010, 500), { weightKg: 400 })];
    const [route] = councilDay('refuse', square, () => ({ properties: 0 }), { orders }).planned(500)
      .plan.routes;
    expect([kindsOf(route).replaceAll('s', ''), route.visits.at(-1).load[0]]).toEqual(['or', 400]);
  });

  test('the two parts of a split street are served by their own details', () => {
    const day = councilDay('refuse', square, ({ name }) => (name === 'AB' ? {} : null));
    const [whole] = day.project.streets;
    const part = (id, fromM, toM, properties) => ({
      ...whole,
      id,
      isPart: true,
      line: cutLine(whole.line, fromM, toM),
      properties,
    });
    const { plan } = day
      .edited({ streets: [part('a', 0, 300, 10), part('b', 300, 1000, 5)] })
      .planned(300);
    expect(
      streetVisits(plan)
        .map(({ ref, properties }) => `${ref} ${properties.toFixed(0)}`)
        .sort(),
    ).toEqual(['a 10', 'b 5']);
    expect([Math.round(plan.servedM), plan.breaches]).toEqual([1000, []]);
  });
});

describe('changing rounds', () => {
  const settings = { aim: 'even', collectionDays: 2 };
  const rounds = councilDay('refuse', GRID, ({ name }) => (name === 'DHLP' ? null : {}), {
    settings,
    vehicles: { shiftEndS: 12 * HOUR },
  }).planned();
  const ownerOf = ({ routes }, ref) =>
    routes.find(({ visits }) => visits.some((visit) => visit.ref === ref)).vehicleId;

  test('streets move to another round, which still tips, and the effect is as previewed', () => {
    const [from, to] = rounds.plan.routes;
    const ids = streetVisits({ routes: [from] })
      .slice(0, 2)
      .map(({ ref }) => ref);
    const change = { kind: 'move', ids, to: { vehicleId: to.vehicleId } };
    const { plan } = rounds.changed(change);
    expect(ids.map((id) => ownerOf(plan, id))).toEqual([to.vehicleId, to.vehicleId]);
    expect(plan.breaches.filter(({ rule }) => rule !== 'shift')).toEqual([]);
    expect(rounds.preview(change).distanceM).toBeCloseTo(plan.distanceM - rounds.plan.distanceM, 0);
  });

  test('a locked round keeps its streets, and a pinned street its round', () => {
    const [locked, , other] = rounds.plan.routes;
    const [{ ref }] = streetVisits({ routes: [rounds.plan.routes[1]] });
    const locks = {
      routes: [{ vehicleId: locked.vehicleId, visitCount: null }],
      pins: [{ orderId: ref, vehicleId: other.vehicleId }],
    };
    const { plan } = rounds.edited({ locks }).planned(2000, 2);
    expect(plan.routes[0].visits.map(({ id }) => id)).toEqual(locked.visits.map(({ id }) => id));
    expect([ownerOf(plan, ref), plan.unserved, plan.breaches]).toEqual([other.vehicleId, [], []]);
  });

  test('a new estate is fitted in with no household changing its day', () => {
    const before = rounds.plan;
    const grown = rounds.edited({ streets: councilDay('refuse', GRID).project.streets });
    const after = grown.planned(3000, 1, 'fit-in').plan;
    expect([after.unserved, after.breaches, dayChanges(before, after)]).toEqual([[], [], []]);
    expect(
      streetVisits(before).filter(({ ref }) => ownerOf(after, ref) !== ownerOf(before, ref)),
    ).toEqual([]);
  });

  test('present routes are costed with the streets that the layer gives them', () => {
    const day = councilDay('gritting', square, ({ name }) => ({
      presentRoute: /A/.test(name) ? 'x' : 'y',
    }));
    const { routes, breaches } = day.pipeline.presentPlan();
    expect(
      routes
        .map((route) =>
          streetVisits({ routes: [route] })
            .map(({ name }) => name)
            .sort()
            .join(),
        )
        .sort(),
    ).toEqual(['AB,DA', 'BC,CD']);
    expect(breaches).toEqual([]);
  });
});

test('even, tidy rounds are set beside what a search for the cheapest gives', () => {
  const planFor = (aim) =>
    councilDay('refuse', GRID, undefined, { settings: { aim } }).planned().plan;
  const [{ cheapest }, real] = ['even', 'cost'].map(planFor);
  expect([cheapest.isSearched, real.cheapest]).toEqual([true, null]);
  expect(cheapest.cost / costOfPlan(real)).toBeCloseTo(1, 1);
});

const anyDetails = fc.record(
  {
    priority: fc.constantFrom(1, 2, 3),
    properties: fc.constantFrom(0, 40, 250),
    sides: fc.constantFrom('both', 'each', 'left', 'right'),
    passes: fc.constantFrom(1, 2),
    avoid: fc.constantFrom(
      [{ fromS: 8 * HOUR, toS: 9 * HOUR }],
      [{ fromS: 13 * HOUR, toS: 20 * HOUR }],
      [
        { fromS: 8 * HOUR, toS: 9 * HOUR },
        { fromS: 14 * HOUR, toS: 15 * HOUR },
      ],
    ),
  },
  { requiredKeys: [] },
);
const anyCouncil = fc
  .record({
    job: fc.constantFrom('gritting', 'refuse'),
    details: fc.array(fc.option(anyDetails, { freq: 3 }), { minLength: 24, maxLength: 24 }),
    vehicles: fc.record({
      count: fc.integer({ min: 1, max: 6 }),
      capacityKg: fc.constantFrom(2500, 9000),
      reloadS: fc.constantFrom(null, 600),
      break: fc.constantFrom(null, { fromS: 10 * HOUR, toS: 12 * HOUR, durationS: 1800 }),
    }),
    settings: fc.record({
      aim: fc.constantFrom('cost', 'even', 'finish', 'vehicles'),
      deadlinesS: fc.constantFrom([null, null, null], [2400, 5000, null]),
    }),
    tips: fc.subarray([
      tipAt(1500, 2000),
      tipAt(3000, 400, { hours: [{ fromS: 9 * HOUR, toS: 11 * HOUR }] }),
    ]),
  })
  .map(({ job, details, ...rest }) =>
    councilDay(job, GRID, (_, index) => (index === 0 ? {} : details[index]), rest),
  );

test('under any mixture of rules the audit passes the plan, and it can be read back', () => {
  let servedM = 0;
  const holds = (day) => {
    const planned = day.planned(300);
    const { plan } = planned;
    // A deadline is the one rule that gives way, and a plan that misses one says so.
    const missed = plan.breaches.filter(({ message }) => message.includes('finishes priority'));
    expect(plan.breaches).toEqual(missed);
    expect(plan.warnings.some((own) => own.includes('is due by'))).toBe(missed.length > 0);
    expect(planned.auditedAfresh().routes).toEqual(plan.routes);
    expect(planSchema.parse(plan)).toEqual(plan);
    servedM += plan.servedM;
  };
  const numRuns = 30;
  fc.assert(fc.property(anyCouncil, holds), { seed: 7, numRuns, endOnFailure: true });
  expect(servedM).toBeGreaterThan(numRuns * 8000);
});

test('the roads themselves give the solver the same legs as a full matrix', () => {
  const holds = ({ project, map }) => {
    const pipeline = pipelineOf(project, map);
    const { problem, solved, open } = pipeline.prepare(AFRESH);
    const source = roadSourceOf(pipeline.router.context, solved.modes, open.sites);
    const { cost, timing } = withMatrices({ ...problem, source, interruption: undefined });
    const gaps = (own, full) => own.filter((value, cell) => Math.abs(value - full[cell]) > 1);
    expect([...gaps(cost, problem.cost), ...gaps(timing.travel, problem.timing.travel)]).toEqual(
      [],
    );
  };
  fc.assert(fc.property(anyCouncil, holds), { seed: 8, numRuns: 10, endOnFailure: true });
});
