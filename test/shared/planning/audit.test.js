import { expect, test } from 'vitest';
import { jobOf } from '../../../shared/jobs/jobs';
import { Auditor } from '../../../shared/planning/audit/audit';
import { AT_ONCE } from '../../../shared/planning/network/itinerary';
import { draftOf } from '../../../shared/planning/routes/draft';
import { streetsOfClasses } from '../../../shared/streets/map-streets';
import { at, order, pipelineOf, planOf, projectOf, SQUARE, town } from '../../support/towns.js';

const map = town(SQUARE, [['AB', { oneway: 'yes' }], ['BC'], ['CD'], ['DA']]);
const deliveries = projectOf('deliveries', {
  orders: [order('a', at(500, 0)), order('b', at(500, 1000))],
});
const gritting = projectOf('gritting', { streets: streetsOfClasses(map, ['residential']) });

/** The breaches of a sound itinerary once it, or its project, has been tampered with. */
function breachesAfter(original, tamper) {
  const { router } = pipelineOf(original, map);
  const routes = [...draftOf(planOf(original, map), original)].map(([vehicleId, visits]) => ({
    ...AT_ONCE,
    vehicleId,
    steps: structuredClone(router.stepsOf(router.context.vehicle(vehicleId), visits)),
  }));
  const project = structuredClone(original);
  tamper({ project, itinerary: { routes }, steps: routes[0].steps, van: project.vehicleTypes[0] });
  const auditor = new Auditor(jobOf(project), project, router.context.roads);
  const audited = routes.map((route) => auditor.route(route));
  return auditor.plan(audited, [], []).breaches.map(({ rule, message }) => `${rule}: ${message}`);
}

test.each([deliveries, gritting])('a sound plan for $job has no breach', (project) => {
  expect(breachesAfter(project, () => undefined)).toEqual([]);
});

test.each([
  ['coverage: a is missing from the plan.', ({ steps }) => steps.splice(1, 1)],
  ['coverage: a is in the plan 2 times.', ({ steps }) => steps.splice(1, 0, steps[1])],
  ['capacity: Van 1 carries 20 kg, above its 15 kg.', ({ van }) => (van.capacity = [15])],
  ['fleet: Van 1 is not on the road.', ({ project }) => project.vehicles.shift()],
  [
    'skill: Van 1 has no crane, which a needs.',
    ({ project }) => (project.orders[0].skills = ['crane']),
  ],
  ['distance: Van 1 drives 4.0 km, above its 3.0 km.', ({ van }) => (van.maxDistanceM = 3000)],
  ['shift: Van 1 is out for 12 min, above its 10 min.', ({ van }) => (van.maxDurationS = 600)],
  [
    'capacity: Van 1 carries 2 m³, above its 1.5 m³.',
    ({ project, van }) =>
      ([project.orders[0].load, van.capacity] = [
        [10, 2],
        [1200, 1.5],
      ]),
  ],
  [
    'sequence: Van 1 delivers b after a collection.',
    ({ project }) =>
      ([project.orders[0].isCollection, project.jobSettings.collectsLast] = [true, true]),
  ],
  [
    'sequence: Van 1 reloads where it may not.',
    ({ steps }) => steps.splice(2, 0, { kind: 'renewal', depotId: 'x' }),
  ],
  [
    'shift: Van 1 is back at 07:12, after its shift ends at 07:05.',
    ({ van }) => (van.shiftEndS = 25_500),
  ],
  [
    'window: Van 1 reaches b at 07:07, after its window closes at 07:05.',
    ({ project }) => (project.orders[1].windows = [{ fromS: null, toS: 25_500 }]),
  ],
  [
    'break: Van 1 has no break until 07:02, though it is due by 07:01.',
    ({ itinerary, van }) => {
      van.breaks = [{ fromS: 25_200, toS: 25_260, durationS: 600 }];
      itinerary.routes[0].breaks = [{ visit: 0, isOnArrival: false }];
    },
  ],
  [
    'break: Van 1 has no break until 07:12, though it is due by 07:01.',
    ({ van }) => (van.breaks = [{ fromS: 25_200, toS: 25_260, durationS: 600 }]),
  ],
  [
    'capacity: Van 1 carries 3 cages, above its 2 cages.',
    ({ project, van }) => {
      project.measures.push({ id: 'cages', name: 'Cages', unit: 'cages' });
      [project.orders[0].load, van.capacity] = [
        [10, null, 3],
        [1200, null, 2],
      ];
    },
  ],
  ['driving: Van 1 cannot get from AB to CD.', ({ steps }) => steps[2].spans.splice(1, 1)],
  ['driving: Van 1 does not end at the depot.', ({ steps }) => steps.pop()],
  [
    'driving: Van 1 has no time for the walk from CD.',
    ({ project }) => (project.orders[1].location = at(500, 1200)),
  ],
  ['driving: Van 1 does not pass b.', ({ project }) => (project.orders[1].location = at(5000, 0))],
])('finds %s', (breach, tamper) => {
  expect(breachesAfter(deliveries, tamper)).toEqual([breach]);
});

test('finds a street treated against its one-way, and one that stands in for another', () => {
  const firstStreet = (steps) => steps.find(({ kind }) => kind === 'street');
  expect(breachesAfter(gritting, ({ steps }) => (firstStreet(steps).edge ^= 1))).toContain(
    'driving: Lorry 1 drives along AB where that is not allowed.',
  );
  expect(breachesAfter(gritting, ({ steps }) => (firstStreet(steps).edge = 4))).toContain(
    'coverage: Lorry 1 treats another road in place of w1-1.',
  );
});

test('finds a vehicle with two routes, and one that reverses', () => {
  const twice = ({ itinerary: { routes } }) => routes.push(routes[0]);
  expect(breachesAfter(deliveries, twice)).toContain('fleet: Van 1 has 2 routes.');
  const backwards = ({ steps }) => (steps[2].spans[0].toM = 100);
  expect(breachesAfter(deliveries, backwards)).toContain('driving: Van 1 reverses along AB.');
});

const refuse = projectOf('refuse', {
  streets: [{ ...gritting.streets.find(({ name }) => name === 'CD'), sides: 'right' }],
});

test.each([
  [
    /^driving: Round 1 works CD from the wrong side/,
    ({ steps }) => (steps.find(({ kind }) => kind === 'street').edge ^= 1),
  ],
  [
    /^sequence: Round 1 goes home without tipping/,
    ({ itinerary, steps }) =>
      (itinerary.routes[0].steps = steps.filter(({ kind }) => kind !== 'renewal')),
  ],
  [
    /^window: Round 1 reaches Depot at \S+, after it closes at 07:01/,
    ({ project }) => (project.depots[0].hours = [{ fromS: 0, toS: 25_260 }]),
  ],
])('on a round, finds %s', (breach, tamper) => {
  expect(breachesAfter(refuse, tamper)).toContainEqual(expect.stringMatching(breach));
});
