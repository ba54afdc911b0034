import { describe, expect, test } from 'vitest';
import { lonLatOf } from '../../../shared/geometry/geo';
import { applyRoadEdits } from '../../../shared/roads/edits/apply-edits';
import { NO_CHANGE, NO_EDITS } from '../../../shared/roads/edits/road-edits';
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
