import { describe, expect, test } from 'vitest';
import { instanceProblem } from '../../../shared/benchmarks/problems/instance-problem';
import { defaultTuning } from '../../../shared/solver/model/default-tuning';
import { layOut } from '../../../shared/solver/model/layout';
import { Random } from '../../../shared/solver/model/random';
import { GAPS_HEURISTICS, TUNING, tuningClash } from '../../../shared/solver/model/tuning';
import { CoordinateCoding } from '../../../shared/solver/thesis/gaps/coordinate-coding';
import { CROSSOVERS } from '../../../shared/solver/thesis/gaps/crossover';
import { GeneticAlgorithm } from '../../../shared/solver/thesis/gaps/genetic-algorithm';
import { WeightCoding } from '../../../shared/solver/thesis/gaps/weight-coding';
import { parallelSavings } from '../../../shared/solver/thesis/heuristics/savings';
import { listSavings } from '../../../shared/solver/thesis/heuristics/savings-list';
import { instanceFrom, vrplibText } from '../../support/instances.js';
import { scatteredCustomers, solveWith } from '../../support/problems.js';
import { FIGURE_5_1 } from '../../support/thesis-examples.js';

const deliveries = scatteredCustomers(40);
const streets = instanceProblem(instanceFrom(FIGURE_5_1));
const tuned = (problem, changes) => ({ ...defaultTuning(problem), ...changes });

describe('every pairing of chromosome and heuristic improves on the heuristic alone', () => {
  const pairings = GAPS_HEURISTICS.flatMap((heuristic) =>
    ['coordinates', 'weights'].map((coding) => ({ heuristic, coding })),
  );
  test.each(pairings.filter((tuning) => !tuningClash(tuning)))(
    '$coding with $heuristic',
    (tuning) => {
      const problem = tuning.heuristic === 'path-scanning' ? streets : deliveries;
      const alone = solveWith(problem, { method: tuning.heuristic, improvers: [] });
      const bred = solveWith(problem, {
        method: 'gaps',
        improvers: [],
        tuning: { ...tuning, population: 20 },
        iterations: 600,
      });
      expect(bred.cost).toBeLessThan(alone.cost);
    },
  );
});

function populationAfter(children, changes) {
  const [tuning, random] = [tuned(deliveries, { population: 10, ...changes }), new Random(1)];
  const coding = new (tuning.coding === 'weights' ? WeightCoding : CoordinateCoding)(
    deliveries,
    tuning,
    random,
  );
  const build = parallelSavings({
    problem: deliveries,
    view: coding,
    neighbourCount: 40,
    routeShape: tuning.routeShape,
  });
  const algorithm = new GeneticAlgorithm(
    deliveries,
    { coding, build, improver: null },
    tuning,
    random,
  );
  for (let child = 0; child < children; child++) algorithm.step();
  return algorithm.view(Infinity);
}

test.each(Object.keys(TUNING).filter((name) => name !== 'heuristic'))(
  'each value of %s breeds a different population',
  (name) => {
    const { choices = [2, 3] } = TUNING[name];
    const coding = name === 'weightRange' ? 'weights' : 'coordinates';
    const populations = choices.map((value) =>
      JSON.stringify(populationAfter(400, { coding, restartAfter: 0, [name]: value })),
    );
    expect(new Set(populations).size).toBe(choices.length);
  },
);

test('an idle population is drawn afresh, unless restarts are off', () => {
  expect(populationAfter(2000, { restartAfter: 5 }).restarts).toBeGreaterThan(0);
  expect(populationAfter(2000, { restartAfter: 0 })).toMatchObject({
    restarts: 0,
    generation: 200,
  });
});

describe('perturbation', () => {
  // The first customer is 100 from the depot and 30 from the other. They span 100 by 30.
  const problem = instanceProblem(
    instanceFrom(
      vrplibText(
        [
          [100, 0, 1],
          [100, 30, 7],
        ],
        10,
      ),
    ),
  );
  function moves(changes, isFresh = true) {
    const random = new Random(1);
    const coding = new CoordinateCoding(problem, tuned(problem, changes), random);
    const genes = new Float32Array(4);
    return Array.from({ length: 4000 }, () => {
      coding.mutateGene(isFresh ? genes.fill(0) : genes, 0, random);
      return [genes[0], genes[1]];
    });
  }
  const reach = (points) => Math.max(...points.map((point) => Math.hypot(...point)));

  test.each([
    ['nearest-neighbour', 2 * 30],
    ['depot-distance', 0.05 * 2 * 100],
    ['depot-distance-by-demand', (0.05 * 2 * 100 * 9) / 6],
    ['drift', Math.hypot(0.025 * 100, 0.025 * 30)],
  ])('the %s model reaches %d', (mutationModel, radius) => {
    expect(reach(moves({ mutationModel })) / radius).toBeCloseTo(0.99, 1);
  });

  test('zones stay around the true position, but drift wanders', () => {
    expect(reach(moves({ mutationModel: 'random' }, false))).toBeLessThan(0.05 * 100);
    expect(reach(moves({ mutationModel: 'drift' }, false))).toBeGreaterThan(30);
  });

  test.each([
    ['rectangle', 4],
    ['circle', Math.PI],
    ['diamond', 2],
    ['triangle', (3 * Math.sqrt(3)) / 4],
    ['star', 1],
  ])('a %s is filled evenly over its area of %d', (zoneShape, area) => {
    // The square of side 0.5 at the centre lies inside every shape.
    const central = moves({ zoneShape }).filter((point) =>
      point.every((offset) => Math.abs(offset) < 0.25 * 60),
    );
    expect((central.length / 4000) * area).toBeCloseTo(0.25, 1);
  });
});

test.each([CoordinateCoding, WeightCoding])(
  'savings under %o follow from the costs that it shows',
  (Coding) => {
    const random = new Random(1);
    const coding = new Coding(deliveries, defaultTuning(deliveries), random);
    const list = listSavings({ problem: deliveries, neighbourCount: 5, routeShape: 1.5 });
    const currentSavings = coding.savingsOf(list);
    const genes = new Float32Array(40 * coding.geneWidth);
    for (let task = 0; task < 40; task++) coding.mutateGene(genes, task, random);
    coding.express(genes);
    const home = (mode) =>
      Coding === WeightCoding ? deliveries.cost[mode * 41 + 40] : coding.cost(mode, 40);
    currentSavings().forEach((saving, link) => {
      const [from, to] = [list.fromMode[link], list.toMode[link]];
      expect(saving).toBeCloseTo(home(from) + home(to) - 1.5 * coding.cost(from, to), 3);
    });
  },
);

test.each([
  ['one-point', /^(00)*(11)*$/],
  ['two-point', /^(00)*(11)*(00)*$/],
  ['uniform', /^(00|11)*$/],
  ['none', /^0*$/],
])('%s crossover keeps genes whole', (name, pattern) => {
  const random = new Random(1);
  const children = Array.from({ length: 50 }, () => {
    const child = new Float32Array(20);
    CROSSOVERS[name](child, new Float32Array(20), new Float32Array(20).fill(1), 2, random);
    return child.join('');
  });
  expect(children.filter((child) => !pattern.test(child))).toEqual([]);
  expect(new Set(children).size > 5).toBe(name !== 'none');
});

test('a layout recovers points from their distances', () => {
  const random = new Random(1);
  const points = Array.from({ length: 80 }, () => [random.below(1000), random.below(1000)]);
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const laidOut = layOut(80, (from) => points.map((to) => apart(points[from], to)));
  const pointAt = (index) => laidOut.subarray(2 * index);
  const errors = points.flatMap((a, i) =>
    points.map((b, j) => Math.abs(apart(a, b) - apart(pointAt(i), pointAt(j)))),
  );
  expect(Math.max(...errors)).toBeLessThan(5);
});
