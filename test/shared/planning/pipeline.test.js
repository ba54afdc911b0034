import { describe, expect, test } from 'vitest';
import { sampleProject } from '../../../assets/sample-town/project';
import { GRITTING } from '../../../shared/jobs/gritting/definition';
import { Placer } from '../../../shared/planning/editing/placer';
import { PlanningPipeline } from '../../../shared/planning/pipeline/planning-pipeline';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { councilDay, kindsOf, streetVisits } from '../../support/council.js';
import { Day, GRID } from '../../support/dispatch.js';
import { solveWith } from '../../support/problems.js';
import { AFRESH, town } from '../../support/towns.js';

test('a narrow street cannot be given by hand to a lorry that is too wide for it', () => {
  const vehicles = [{ count: 1 }, { name: 'Narrow', count: 1, capacityKg: 3000 }];
  const day = councilDay('refuse', GRID, undefined, { vehicles }).planned(300);
  const streets = day.project.streets.map((street, at) =>
    at === 4 ? { ...street, isNarrow: true } : street,
  );
  // The roads of the project as it was must not be used again.
  const marked = day.pipeline.edited({ streets });
  const { plan } = day.edited({ streets }).planned(300);
  const change = { kind: 'move', ids: [streets[4].id], to: { vehicleId: day.van(1) } };
  expect(() => marked.change(plan, change)).toThrow('Round 1 is too large to get to');
});

describe('on the refuse sample', () => {
  const { project, mapSource } = sampleProject('refuse');
  const day = new Day(project, readRoadMap('sample.osm', mapSource)).planned(3000);
  const [first, second, third] = day.plan.routes;
  const street = streetVisits({ routes: [first] })[0].ref;

  test.each([
    ['a swap', { kind: 'swap', vehicleId: first.vehicleId, otherId: second.vehicleId }],
    ['a move', { kind: 'move', ids: [street], to: { vehicleId: second.vehicleId } }],
  ])('%s does what its preview says, and leaves the other rounds as they are', (_, change) => {
    const effect = day.preview(change);
    const { plan } = new Day(project, day.map, day.plan).changed(change);
    expect(effect.distanceM).toBeCloseTo(plan.distanceM - day.plan.distanceM, 6);
    expect(effect.durationS).toBeCloseTo(plan.durationS - day.plan.durationS, 6);
    expect(third).toBeDefined();
    expect(JSON.stringify(plan.routes.slice(2))).toBe(JSON.stringify(day.plan.routes.slice(2)));
  });

  test('driving the rounds again from their visits changes none of them', () => {
    expect(day.auditedAfresh().routes).toEqual(day.plan.routes);
  });

  test('a bin’s places are priced with the times that the audit finds', () => {
    const [{ id }] = project.orders;
    const { pipeline, draft } = day.changed({ kind: 'move', ids: [id], to: null });
    const places = new Placer(pipeline.router, id).places(draft).slice(0, 5);
    expect(places).toHaveLength(5);
    for (const place of places) {
      const { route, breaches } = pipeline.router.audited(place.vehicle.id, place.visits());
      expect([place.addedExcess, breaches]).toEqual([0, []]);
      // The solver rounds each time up to a tenth of a second.
      const endS = route.startS + route.durationS;
      expect(Math.abs(place.times().endS - endS)).toBeLessThan(0.2 * route.visits.length);
    }
  });
});

test('a problem that is too large for the solver is refused before any search', () => {
  // Each pass of this long a street is cut into thousands of pieces, for one vehicle that refills.
  const { pipeline } = councilDay('gritting', GRID, () => ({}), {
    vehicles: { count: 1, capacityKg: 1.5, reloadS: 60 },
    settings: { method: 'savings' },
  });
  expect(() => pipeline.prepare(AFRESH)).toThrow('There is too much work for one plan');
});

test('a type with no vehicles has no effect on how streets are joined into tasks', () => {
  const letters = [...'ABCDEFG'];
  const map = town(
    Object.fromEntries(letters.map((letter, index) => [letter, [50 * index, 0]])),
    letters.slice(1).map((letter, index) => [letters[index] + letter]),
  );
  const taskCount = (vehicles) =>
    councilDay('gritting', map, undefined, { vehicles }).pipeline.prepare(AFRESH).problem.taskCount;
  expect([taskCount([{}]), taskCount([{}, { count: 0, capacityKg: 100 }])]).toEqual([2, 2]);
});

test('a further job needs only its definition', () => {
  const sweeping = {
    ...GRITTING,
    id: 'sweeping',
    usesTips: true,
    cycleDays: () => 2,
    streets: {
      ...GRITTING.streets,
      passes: () => ['forward', 'backward'],
      workOf: (_, { lengthM }) => ({ properties: 0, weightKg: lengthM / 10, handlingS: 0 }),
    },
  };
  const given = councilDay('gritting', GRID, undefined, { vehicles: { capacityKg: 1000 } });
  const search = new PlanningPipeline(
    sweeping,
    { ...given.project, job: 'sweeping' },
    GRID,
  ).prepare(AFRESH);
  const plan = search.finish(solveWith(search.problem));
  expect([Math.round(plan.servedM / 1000), plan.unserved, plan.breaches]).toEqual([48, [], []]);
  for (const route of plan.routes)
    expect([route.day <= 2, kindsOf(route).at(-1)]).toEqual([true, 'r']);
});
