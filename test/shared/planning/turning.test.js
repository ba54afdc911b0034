import { describe, expect, test } from 'vitest';
import { lonLatOf } from '../../../shared/geometry/geo';
import { isStale } from '../../../shared/model/input-hash';
import { NO_EDITS } from '../../../shared/roads/edits/road-edits';
import { edgeLengthM, roadOf } from '../../../shared/roads/road-map';
import { Prices } from '../../../shared/roads/routing/prices';
import { RoadGraph } from '../../../shared/roads/routing/road-graph';
import { Router } from '../../../shared/roads/routing/router';
import { USUAL_RULES } from '../../../shared/roads/vehicle';
import { councilDay } from '../../support/council.js';
import { LORRY, VAN_TARIFF } from '../../support/driving.js';
import { at, pipelineOf, SQUARE, town } from '../../support/towns.js';

const SERVICE = { highway: 'service' };
const only =
  (...names) =>
  ({ name }) =>
    names.includes(name) ? {} : null;
const roadsOf = ({ routes }) => [...new Set(routes[0].stretches.map(({ road }) => road))].join(' ');
const turnsOf = ({ routes }) =>
  routes[0].stretches.filter((own) => own.startsWithUTurn).map(({ turn, road }) => [turn, road]);

describe('a lorry that has salted AB and must come back', () => {
  // The road goes on to a block, 800 m further than the way off it at B.
  const nodes = {
    A: [0, 0],
    B: [500, 0],
    C: [1300, 0],
    D: [1400, 50],
    E: [1400, -50],
    P: [500, 30],
    Q: [530, 60],
    R: [470, 60],
  };
  const planned = (main, sides, work = ['AB']) =>
    councilDay(
      'gritting',
      town(nodes, [['AB', main], ['BC', main], ['CDEC'], ...sides]),
      only(...work),
      { vehicles: { count: 1 } },
    ).planned(200).plan;

  test.each([
    ['a drive', [['BP', SERVICE]]],
    [
      'a car park',
      [
        ['BP', SERVICE],
        ['PQRP', SERVICE],
      ],
    ],
  ])('goes round the block rather than turn in %s', (_, sides) => {
    const plan = planned({}, sides);
    expect([roadsOf(plan), turnsOf(plan)]).toEqual(['AB BC CDEC', []]);
  });

  test.each([
    ['secondary', [['u-turn', 'AB']]],
    ['primary', []],
    ['trunk', []],
  ])('at a side street of a %s road, makes these turns: %j', (highway, turns) => {
    expect(turnsOf(planned({ highway }, [['BP', { oneway: '-1' }]]))).toEqual(turns);
  });

  test('still serves a service road that is chosen', () => {
    const plan = planned({}, [['BP', SERVICE]], ['AB', 'BP']);
    expect([plan.unserved, turnsOf(plan)]).toEqual([[], [['dead-end', 'BP']]]);
  });
});

describe('short closes', () => {
  const hammerhead = town({ A: [0, 0], B: [200, 0], L: [200, 12], R: [200, -15] }, [
    ['AB'],
    ['BL'],
    ['BR'],
  ]);
  const thereAndBack = (map, rules) => {
    const graph = new RoadGraph(map, LORRY, { ...USUAL_RULES, keepsToStreets: true, ...rules });
    const router = new Router(new Prices(graph, VAN_TARIFF));
    router.startFrom([{ edge: 0, offsetM: edgeLengthM(map, 0) }]);
    const spans = router.pathTo(router.reach([{ edge: 1, offsetM: 0 }]));
    return { graph, roads: spans.map(({ edge }) => roadOf(map, edge).name).join(' ') };
  };

  test.each(['avoid', 'ban'])('a hammerhead is a dead end where U-turns are to %s', (uTurns) => {
    const { graph, roads } = thereAndBack(hammerhead, { uTurns, shortCloseM: 20 });
    expect([roads, graph.turnOnto(0, 1).kind]).toEqual(['AB AB', 'dead-end']);
    expect(graph.networkOf(2)).toBe(graph.networkOf(0));
  });

  test('a longer arm is a way on, and the lorry turns at its end', () => {
    expect(thereAndBack(hammerhead, { shortCloseM: 13 }).roads).toBe('AB BR BR AB');
    expect(thereAndBack(hammerhead, {}).roads).toBe('AB BL BL AB');
  });
});

describe('turning places and the map’s edge', () => {
  // AB is to be salted. The trunk road runs off the map at C, and a drive at P leads to a loop.
  const nodes = {
    A: [0, 0],
    B: [500, 0],
    P: [700, 0],
    C: [3000, 0],
    Q: [700, 40],
    R: [730, 70],
    S: [670, 70],
    T: [750, 40],
  };
  const trunk = { highway: 'trunk' };
  const map = town(nodes, [
    ['AB', trunk],
    ['BPC', trunk],
    ['PQ', { ...SERVICE, access: 'customers' }],
    ['QRSQ', { ...SERVICE, oneway: 'yes' }],
    ['QT', { ...SERVICE, access: 'private' }],
  ]);
  const planned = (...places) => {
    const turningPlaces = places.map((own, id) => ({
      id: String(id),
      name: '',
      at: lonLatOf(at(...own)),
    }));
    return councilDay('gritting', map, only('AB'), {
      vehicles: { count: 1 },
      settings: { uTurns: 'ban' },
      roadEdits: { ...NO_EDITS, turningPlaces },
    }).planned(200);
  };
  const outcome = ({ plan }) => [
    Math.round(plan.distanceM),
    plan.routes[0].stretches.flatMap(({ turnsAt }) => turnsAt ?? []),
    plan.warnings,
    plan.breaches,
  ];

  test('a turn that the edge forces is recorded, and warned of after a change by hand too', () => {
    const day = planned();
    const warning = expect.stringMatching(/map’s edge .* on BPC\. Use a larger map, or mark/);
    expect(outcome(day)).toEqual([6000, ['map-edge'], [warning], []]);
    expect(day.changed({ kind: 'routes', routes: [] }).plan.warnings).toEqual([warning]);
  });

  test.each([
    ['where two ways meet', [508, 0], 1000, ['turning-place']],
    ['between junctions', [600, 5], 1200, ['turning-place']],
    ['up a drive that is only for customers', [700, 20], 1440, ['turning-place']],
    ['30 m from the map’s edge, which is taken as its end', [2970, 0], 6000, ['turning-place']],
    ['70 m from the map’s edge', [2930, 0], 5860, ['turning-place']],
    ['on a one-way loop', [700, 70], 1625, []],
  ])('a lorry turns at a place %s, though U-turns are banned', (_, place, metres, sites) => {
    expect(outcome(planned(place))).toEqual([metres, sites, [], []]);
  });

  test('a mark near the edge clears the warning for a road that is salted to its end, in two ways', () => {
    const cut = town({ A: [0, 0], B: [980, 0], C: [1000, 0] }, [
      ['AB', trunk],
      ['BC', trunk],
    ]);
    const turningPlaces = [{ id: 'end', name: '', at: lonLatOf(at(960, 0)) }];
    const day = councilDay('gritting', cut, undefined, {
      roadEdits: { ...NO_EDITS, turningPlaces },
    });
    expect(outcome(day.planned(200))).toEqual([2000, ['turning-place'], [], []]);
  });

  test('marking a place makes a plan out of date', () => {
    const { plan, project } = planned();
    const marking = (roadEdits) => isStale(plan, { ...project, roadEdits });
    expect([NO_EDITS, planned([600, 0]).project.roadEdits].map(marking)).toEqual([false, true]);
  });

  test('a place that cannot be used, or is on no road, is reported', () => {
    const day = planned([750, 40], [0, 900]);
    expect(day.plan.warnings.at(-1)).toMatch(/No vehicle can turn at the turning place on QT/);
    expect(pipelineOf(day.project, map).checkFit().unmatchedEdits).toEqual(['1']);
  });

  test('a main road that ends within the town is not the map’s edge', () => {
    const ends = { ...SQUARE, E: [800, 800] };
    const inner = town(ends, [['ABC'], ['CDA'], ['AE', { highway: 'primary' }]]);
    const { plan } = councilDay('gritting', inner, only('AE')).planned(200);
    expect(plan.warnings).toEqual([expect.stringMatching(/A main road ends.* on AE\./)]);
  });
});
