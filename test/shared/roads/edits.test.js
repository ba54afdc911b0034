import { describe, expect, test } from 'vitest';
import { lonLatOf } from '../../../shared/geometry/geo';
import { applyRoadEdits } from '../../../shared/roads/edits/apply-edits';
import { nearMissesOf } from '../../../shared/roads/edits/draw-roads';
import { NO_CHANGE, NO_EDITS } from '../../../shared/roads/edits/road-edits';
import { chooseTurn } from '../../../shared/roads/edits/turn-bans';
import { carryStreets, streetsOfClasses } from '../../../shared/streets/map-streets';
import { drive, LORRY } from '../../support/driving.js';
import { at, planOf, projectOf, SQUARE, town } from '../../support/towns.js';

const line = (...points) =>
  points.map((point) => lonLatOf(at(...point)).map((degrees) => Number(degrees.toFixed(7))));
const { A, B, C } = SQUARE;
const older = (tags) => town(SQUARE, [['AB', tags], ['BC'], ['CD'], ['DA']]);
/** Surveyed again: AB has moved, runs the other way and has a new side street, and a service road beside it. */
const newer = (tags) =>
  town(
    { ...SQUARE, A: [0, 4], B: [1003, 3], E: [400, 6], F: [400, -200], G: [100, 19], H: [900, 19] },
    [
      ['DA'],
      ['BEA', { name: 'AB', ...tags }],
      ['EF'],
      ['BC'],
      ['CD'],
      ['GH', { highway: 'service' }],
    ],
  );
const changeAB = (values) => ({
  ...NO_EDITS,
  changes: [{ id: 'edit', name: 'AB', line: line(A, B), ...NO_CHANGE, ...values }],
});
const [WEST, EAST] = [
  [0, 100],
  [1000, 100],
];
const [DIRECT, ROUND] = ['DA AB BC', 'DA CD BC'];

describe.each([
  ['the map that it was made on', older],
  ['a newer map', newer],
])('on %s', (_, mapWith) => {
  const east = (edits, tags, options) =>
    drive(applyRoadEdits(mapWith(tags), edits).map, WEST, EAST, options);

  test.each([
    [{ access: 'closed' }, {}, ROUND],
    [{ access: 'open' }, { access: 'private', 'hgv:conditional': 'no @ (Mo)' }, DIRECT],
    [{ direction: 'forward' }, {}, DIRECT],
    [{ direction: 'backward' }, {}, ROUND],
    [{ direction: 'both' }, { oneway: 'reversible' }, DIRECT],
    [{ speedKmh: 2 }, {}, ROUND],
    [{ weightKg: 7500 }, {}, ROUND],
    [{ heightM: 3 }, {}, ROUND],
    [{ heightM: 4 }, { 'maxheight:physical': '3' }, DIRECT],
    [{ widthM: 0 }, { maxwidth: '2' }, DIRECT],
    [{ lengthM: 7 }, {}, ROUND],
  ])('the change %j to a road tagged %j sends a lorry by %s', (values, tags, roads) => {
    expect(east(changeAB(values), tags, { vehicle: LORRY }).roads).toBe(roads);
  });

  test('a banned turn binds one direction', () => {
    const edits = {
      ...NO_EDITS,
      turnBans: [{ id: 'ban', name: '', from: line(A, B), to: line(B, C) }],
    };
    expect(east(edits).roads).toBe(ROUND);
    expect(drive(applyRoadEdits(mapWith(), edits).map, EAST, WEST).roads).toBe('BC AB DA');
  });

  test('a drawn road joins others between their junctions', () => {
    const edits = {
      ...NO_EDITS,
      drawnRoads: [{ id: 'new', name: 'New', line: line([5, 120], [500, 140], [995, 120]) }],
    };
    expect(east(edits).roads).toBe('DA New BC');
  });
});

test('a restriction still holds on a road that a drawn one has cut', () => {
  const map = town(
    { ...SQUARE, E: [1100, 0] },
    [['AB'], ['BC'], ['BE']],
    [['no_left_turn', 1, 'B', 2]],
  );
  const drawnRoads = [line([500, 0], [500, -90]), line([1000, 500], [1090, 500])].map(
    (own, id) => ({ id, name: 'New', line: own }),
  );
  expect(
    drive(applyRoadEdits(map, { ...NO_EDITS, drawnRoads }).map, [700, 0], [1000, 800]).roads,
  ).toBe('AB BE BC');
});

test.each([
  ['joins at both ends', [500, 0], [500, 985], []],
  ['stops short', [500, 0], [500, 970], [['end', 'road', 'CD', 30]]],
  ['starts short', [500, 45], [500, 1000], [['start', 'road', 'AB', 45]]],
  ['is a long dead end', [500, 0], [500, 500], []],
  ['is a short dead end', [500, 0], [500, 40], []],
  ['ends at a junction', [500, 1000], [997, 0], []],
  ['ends beside a junction', [500, 1000], [988, 0], [['end', 'junction', 'AB', 12]]],
])('the near misses of a drawn road that %s', (_, start, end, expected) => {
  const map = town({ ...SQUARE, E: [1200, 0] }, [['AB'], ['BC'], ['CD'], ['DA'], ['BE']]);
  const misses = nearMissesOf(map, line(start, end));
  expect(
    misses.map((miss) => [miss.end, miss.missed, miss.roadName, Math.round(miss.gapM)]),
  ).toEqual(expected);
});

describe('choosing a turn', () => {
  // Neither end is quite on the road that it joins.
  const drawn = { id: 'drawn', name: 'New', line: line([500, 12], [500, 990]) };
  const edits = { ...NO_EDITS, drawnRoads: [drawn] };
  const { map } = applyRoadEdits(older(), edits);
  const clickAB = (x) => ({ name: 'AB', line: line(A, B), at: line([x, 0])[0] });
  const onBC = { name: 'BC', line: line(B, C), at: line([1000, 100])[0] };
  const onDrawn = { ...drawn, at: line([500, 100])[0] };
  const banOf = (from, to) => ({ id: 'ban', name: 'Ban', ...chooseTurn(map, [], from, to) });
  const roadsUnder = (ban, from, to) =>
    drive(applyRoadEdits(older(), { ...edits, turnBans: [ban] }).map, from, to).roads;
  const [NEAR_A, NEAR_B, ON_DRAWN] = [
    [400, 0],
    [600, 0],
    [500, 100],
  ];

  test('into a drawn road binds the side that was clicked', () => {
    const ban = banOf(clickAB(200), onDrawn);
    expect(roadsUnder(ban, NEAR_A, ON_DRAWN)).not.toBe('AB New');
    expect(roadsUnder(ban, NEAR_B, ON_DRAWN)).toBe('AB New');
  });

  test('out of a drawn road binds the side that was clicked', () => {
    const ban = banOf(onDrawn, clickAB(800));
    expect(roadsUnder(ban, ON_DRAWN, NEAR_B)).not.toBe('New AB');
    expect(roadsUnder(ban, ON_DRAWN, NEAR_A)).toBe('New AB');
  });

  test('finds a junction beyond a drawn road, and none between roads that do not meet', () => {
    expect(banOf(clickAB(200), onBC).to).toEqual(line(B, C));
    expect(chooseTurn(map, [], onDrawn, onBC)).toBe('apart');
  });

  test('refuses one that is banned, even by a ban from before the road was cut', () => {
    const bans = [{ id: 'ban', name: 'Ban', from: line(A, B), to: line(B, C) }];
    expect(chooseTurn(map, bans, clickAB(800), onBC)).toBe('already-banned');
    expect(chooseTurn(map, bans, onBC, clickAB(800))).toHaveProperty('from', line(C, B));
  });

  test('a U-turn where a drawn road joined does not move to another junction without it', () => {
    const turnBans = [banOf(clickAB(400), clickAB(400))];
    expect(applyRoadEdits(older(), { ...edits, turnBans }).unmatched).toEqual([]);
    expect(applyRoadEdits(older(), { ...NO_EDITS, turnBans }).unmatched).toEqual(['ban']);
  });
});

test('edits whose roads have gone are listed, and change nothing', () => {
  const map = town(SQUARE, [['BC'], ['CD'], ['DA']]);
  const { unmatched, map: edited } = applyRoadEdits(map, {
    ...changeAB({ access: 'closed' }),
    turnBans: [{ id: 'ban', name: '', from: line(A, B), to: line(B, C) }],
    drawnRoads: [{ id: 'new', name: 'New', line: line([500, 0], [500, 300]) }],
  });
  expect(unmatched.sort()).toEqual(['ban', 'edit', 'new']);
  expect(edited).toEqual(map);
});

describe('chosen streets', () => {
  const all = streetsOfClasses(older(), ['residential']);
  const names = (streets) => streets.map(({ name }) => name).sort();

  test('follow their road to a newer map', () => {
    expect(names(carryStreets([all[0]], older(), newer()).streets)).toEqual(['AB', 'AB']);
  });

  test('take in new roads of a class that was chosen whole', () => {
    expect(names(carryStreets(all, older(), newer()).streets)).toEqual([
      'AB',
      'AB',
      'BC',
      'CD',
      'DA',
      'EF',
    ]);
  });

  test('are kept and listed if they have gone', () => {
    const { streets, lost } = carryStreets(all, older(), town(SQUARE, [['BC'], ['CD'], ['DA']]));
    expect([names(streets), names(lost), new Set(streets.map(({ id }) => id)).size]).toEqual([
      ['AB', 'BC', 'CD', 'DA'],
      ['AB'],
      4,
    ]);
  });

  test('are treated whole when a drawn road cuts them', () => {
    const roadEdits = {
      ...NO_EDITS,
      drawnRoads: [{ id: 'new', name: 'New', line: line([500, 0], [500, 1000]) }],
    };
    const { servedM, unserved, breaches } = planOf(
      projectOf('gritting', { streets: all, roadEdits }),
      older(),
    );
    expect([Math.round(servedM), unserved, breaches]).toEqual([4000, [], []]);
  });
});
