import { describe, expect, test } from 'vitest';
import { lonLatOf } from '../../../shared/geometry/geo';
import { roadOf } from '../../../shared/roads/road-map';
import { RoadGraph } from '../../../shared/roads/routing/road-graph';
import { Snapper } from '../../../shared/roads/routing/snapper';
import { CAR, USUAL_RULES } from '../../../shared/roads/vehicle';
import { at, SQUARE, town } from '../../support/towns.js';

function snap(ways, { address, kerbside, drivingSide = null, place = [500, 30], main = {} } = {}) {
  const map = town({ ...SQUARE, E: [400, 45], F: [600, 45], G: [-99, 0] }, [
    ['AB', { name: 'Mill Street', ...main }],
    ['BC'],
    ['CD'],
    ['DA'],
    ['AG'],
    ...ways,
  ]);
  const graph = new RoadGraph(map, CAR, { ...USUAL_RULES, drivingSide });
  const { positions } = new Snapper(map).snapStop(
    graph,
    graph.networkOf(0),
    lonLatOf(at(...place)),
    address,
    kerbside,
  );
  return { road: roadOf(map, positions[0].edge).name, edges: positions.map(({ edge }) => edge) };
}

describe('a stop 15 m from one road and 30 m from Mill Street goes to', () => {
  test('the nearer', () => expect(snap([['AEFB']]).road).toBe('AEFB'));
  test.each([
    { highway: 'motorway' },
    { motorroad: 'yes' },
    { tunnel: 'yes' },
    { bridge: 'yes' },
    { access: 'private' },
  ])('Mill Street if the other is %o', (tags) =>
    expect(snap([['AEFB', tags]]).road).toBe('Mill Street'),
  );
  test('Mill Street if the other is a cut-off car park', () =>
    expect(snap([['EF', { highway: 'service' }]]).road).toBe('Mill Street'));
  test('Mill Street if that is its address, unless it is far off', () => {
    expect(
      [
        [500, 30],
        [995, 80],
      ].map((place) => snap([['AEFB']], { address: '12 MILL ST', place }).road),
    ).toEqual(['Mill Street', 'BC']);
  });
});

// Edge 0 runs east, with the stop on its left.
test.each([
  ['never', 'left', {}, [0, 1]],
  ['always', 'left', {}, [0]],
  ['always', 'right', {}, [1]],
  ['always', 'right', { oneway: 'yes' }, [0]],
  ['main-roads', 'left', {}, [0, 1]],
  ['main-roads', 'left', { highway: 'primary' }, [0]],
])(
  'kerbside %s, keeping %s, on a road tagged %o, a stop is served along edges %j',
  (kerbside, drivingSide, main, edges) => {
    expect(snap([], { kerbside, drivingSide, main }).edges).toEqual(edges);
  },
);
