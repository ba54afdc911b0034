import { expect, test } from 'vitest';
import { searchSecondsOf } from '../../renderer/features/plan/search-time';
import { RoutePlayer } from '../../renderer/features/playback/route-player';
import { simplifiedPlan } from '../../renderer/worker/simplify-plan';
import { linesOf } from '../../shared/cartography/route-parts';
import { lonLatOf, toPlane } from '../../shared/geometry/geo';
import { at, projectOf } from '../support/towns.js';

const route = {
  ...{ startS: 0, durationS: 800, servedM: 2000 },
  path: [0, 1000, 2000, 3000].map((x) => lonLatOf(at(x, 0))),
  stretches: [
    { road: 'A', isServed: true, lengthM: 1000, startS: 0, lastPoint: 1 },
    { road: 'B', isServed: true, lengthM: 1000, startS: 200, lastPoint: 2 },
    { road: 'C', isServed: false, lengthM: 1000, startS: 700, lastPoint: 3 },
  ],
  visits: [{ kind: 'renewal', name: 'Tip', stretch: 2, arrivalS: 300, startS: 400, endS: 700 }],
};

test('a vehicle moves by the clock, and stands still at a tip', () => {
  const player = new RoutePlayer(route);
  const seen = [100, 250, 350, 650, 750, 801].map((timeS) => {
    const { at: place, visit, stretch } = player.momentAt(timeS);
    return `${Math.round(toPlane(place, [0, 0])[0])} ${visit?.name ?? stretch.road}`;
  });
  expect(seen).toEqual(['500 A', '1500 B', '2000 Tip', '2000 Tip', '2500 C', '3000 C']);
});

test('the sketch of a large plan draws the same lines with few of its visits', () => {
  const visits = Array(6000).fill({ kind: 'street' });
  const [sketch] = simplifiedPlan({ job: 'refuse', routes: [{ ...route, visits }] }).routes;
  expect([sketch.visits.length, sketch.stretches.length]).toEqual([600, 2]);
  expect(linesOf(sketch)).toEqual(linesOf(route));
});

test('thousands of streets are given longer', () => {
  const seconds = (count, searchSeconds) =>
    searchSecondsOf(projectOf('refuse', { streets: Array(count), settings: { searchSeconds } }));
  expect([seconds(500, 10), seconds(4000, 10), seconds(4000, 60), seconds(4000, 7)]).toEqual([
    10, 25, 240, 7,
  ]);
});
