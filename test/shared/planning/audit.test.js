import { expect, test } from 'vitest';
import { audit } from '../../../shared/planning/audit/audit';
import { streetsOfClasses } from '../../../shared/planning/map-streets';
import { Planner } from '../../../shared/planning/planner';
import { solveWith } from '../../support/problems.js';
import { at, order, projectOf, SQUARE, town } from '../../support/towns.js';

const map = town(SQUARE, [['AB', { oneway: 'yes' }], ['BC'], ['CD'], ['DA']]);
const deliveries = projectOf('deliveries', {
  orders: [order('a', at(500, 0)), order('b', at(500, 1000))],
});
const gritting = projectOf('gritting', { streets: streetsOfClasses(map, ['residential']) });

/** The breaches of a sound itinerary once it, or its project, has been tampered with. */
function breachesAfter(original, tamper) {
  const project = structuredClone(original);
  const planner = new Planner(project, map);
  const itinerary = structuredClone(planner.itinerary(solveWith(planner.problem())));
  tamper({ project, itinerary, steps: itinerary.routes[0].steps, van: project.vehicleTypes[0] });
  return audit(project, planner.roads, itinerary).breaches.map(
    ({ rule, message }) => `${rule}: ${message}`,
  );
}

test.each([deliveries, gritting])('a sound plan for $job has no breach', (project) => {
  expect(breachesAfter(project, () => undefined)).toEqual([]);
});

test.each([
  ['coverage: a is missing from the plan.', ({ steps }) => steps.splice(1, 1)],
  ['coverage: a is in the plan 2 times.', ({ steps }) => steps.splice(1, 0, steps[1])],
  ['capacity: Van 1 carries 20 kg, above its 15 kg.', ({ van }) => (van.capacityKg = 15)],
  ['fleet: The plan uses 1 of Van, but there are 0.', ({ van }) => (van.count = 0)],
  [
    'shift: Van 1 is back at 07:12, after its shift ends at 07:05.',
    ({ van }) => (van.shiftEndS = 25_500),
  ],
  [
    'window: Van 1 reaches b at 07:07, after its window closes at 07:05.',
    ({ project }) => (project.orders[1].toS = 25_500),
  ],
  ['driving: Van 1 cannot get from AB to CD.', ({ steps }) => steps[2].spans.splice(1, 1)],
  ['driving: Van 1 does not end at the depot.', ({ steps }) => steps.pop()],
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
