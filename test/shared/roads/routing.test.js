import { describe, expect, test } from 'vitest';
import { lonLatOf } from '../../../shared/geo';
import { DRIVING } from '../../../shared/planning/assumptions';
import { carTrips } from '../../../shared/roads/car-distances';
import { packRoadMap, roadOf, unpackRoadMap } from '../../../shared/roads/road-map';
import { Router } from '../../../shared/roads/router';
import { Snapper } from '../../../shared/roads/snapper';
import { at, SQUARE, town } from '../../support/towns.js';

function metres(map, from, to) {
  const [trip] = carTrips(map, [[lonLatOf(at(...from)), lonLatOf(at(...to))]], true);
  return trip && Math.round(trip.distanceM);
}

const { A, B, C } = SQUARE;
const squareWith = (tags) => town(SQUARE, [['AB', tags], ['BCDA']]);

test.each([
  [{}, 1000, 1000],
  [{ oneway: 'yes' }, 1000, 3000],
  [{ oneway: '-1' }, 3000, 1000],
  [{ junction: 'roundabout' }, 1000, 3000],
  [{ highway: 'motorway' }, 1000, 3000],
  [{ highway: 'motorway', oneway: 'no' }, 1000, 1000],
  [{ access: 'private' }, 3000, 3000],
  [{ access: 'no', motor_vehicle: 'yes' }, 1000, 1000],
  [{ highway: 'footway' }, 3000, 3000],
])('a side tagged %o is %i m one way and %i m the other', (tags, there, back) => {
  const map = squareWith(tags);
  expect([metres(map, A, B), metres(map, B, A)]).toEqual([there, back]);
});

test.each([
  [{ barrier: 'bollard' }, 3000],
  [{ barrier: 'gate' }, 1000],
  [{ barrier: 'gate', access: 'private' }, 3000],
])('past %o the way is %i m', (tags, expected) => {
  expect(metres(town({ ...SQUARE, E: [500, 0, tags] }, [['AEB'], ['BCDA']]), A, B)).toBe(expected);
});

test.each([
  ['no_left_turn', 2],
  ['only_straight_on', 3],
])('%s sends the car to the end of the spur and back', (kind, toWay) => {
  const map = town({ A, B, C, E: [1100, 0] }, [['AB'], ['BC'], ['BE']], [[kind, 1, 'B', toWay]]);
  expect([metres(map, A, C), metres(map, C, A)]).toEqual([2200, 2000]);
});

test('there is no route to an island', () => {
  expect(metres(town(SQUARE, [['AB'], ['CD']]), A, C)).toBeNull();
});

test('a vehicle cannot turn round at a stop to reach the one just behind it', () => {
  const map = squareWith({});
  const router = new Router(map, DRIVING.deliveries);
  router.startFrom([{ edge: 0, offsetM: 500 }]);
  const spans = router.pathTo(router.reach([{ edge: 0, offsetM: 490 }]));
  expect(spans.reduce((total, span) => total + span.toM - span.fromM, 0)).toBeCloseTo(3990, 0);
});

describe('a stop goes to the street that serves it', () => {
  const nodes = { ...SQUARE, E: [400, 45], F: [600, 45] };
  const roadFor = (ways) => {
    const map = town(nodes, [['AB'], ['BC'], ['CD'], ['DA'], ...ways]);
    const depot = new Snapper(map).snapStop(lonLatOf(at(0, 0)), null);
    return roadOf(
      map,
      new Snapper(map).snapStop(lonLatOf(at(500, 30)), depot.network).positions[0].edge,
    ).name;
  };
  test('the nearest', () => expect(roadFor([['AEFB']])).toBe('AEFB'));
  test('not a motorway', () => expect(roadFor([['AEFB', { highway: 'motorway' }]])).toBe('AB'));
  test('not a tunnel', () => expect(roadFor([['AEFB', { tunnel: 'yes' }]])).toBe('AB'));
  test('not a cut-off car park', () =>
    expect(roadFor([['EF', { highway: 'service' }]])).toBe('AB'));
});

test('a packed map unpacks whole, even from an odd offset, and a damaged one is refused', () => {
  const map = squareWith({ oneway: 'yes' });
  const packed = packRoadMap(map);
  expect(unpackRoadMap(Uint8Array.of(0, ...packed).subarray(1))).toEqual(map);
  expect(() => unpackRoadMap(packed.subarray(0, packed.length - 30))).toThrow(
    'The road map data is damaged.',
  );
});
