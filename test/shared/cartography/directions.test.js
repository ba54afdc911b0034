import { expect, test } from 'vitest';
import { rowsOf } from '../../../shared/cartography/route-parts';
import { councilDay } from '../../support/council.js';
import { at, order, planOf, projectOf, SQUARE, town } from '../../support/towns.js';

/** What the driver is told on the way from the origin to one stop. */
function toldTo(place, nodes, ways, settings = {}) {
  const project = projectOf('deliveries', { orders: [order('far', place)], settings });
  const rows = rowsOf(planOf(project, town(nodes, ways)).routes[0]);
  const outward = rows.slice(0, rows.findIndex(({ visitsAtEnd }) => visitsAtEnd.length > 0) + 1);
  return outward.map(({ arrow, instruction, lengthM }) =>
    `${arrow} ${instruction}, ${Math.round(lengthM)}`.trim(),
  );
}

test('a road that goes on is one row, though it bends, passes turnings and gains a number', () => {
  const nodes = {
    A: [0, 0],
    B: [300, 0],
    C: [600, 0],
    D: [600, 400],
    E: [300, -200],
    F: [200, 400],
    G: [600, 900],
  };
  const ways = [
    ['AB', { name: 'High Street' }],
    ['BCDG', { name: 'High Street', ref: 'B4237' }],
    ['BE'],
    ['DF', { name: 'Mill Lane' }],
  ];
  expect(toldTo(at(300, 400), nodes, ways)).toEqual([
    'Set out along High Street, 1000',
    '← Left into Mill Lane, 300',
  ]);
});

test('a roundabout is one row, which counts the exits but not the ways in', () => {
  const nodes = {
    ...{ A: [0, 0], S: [0, 470], W: [-30, 500], N: [0, 530], E: [30, 500] },
    ...{ X: [-300, 500], Y: [0, 800], Z: [300, 500] },
  };
  const ways = (north) => [
    ['AS'],
    ['SWNES', { junction: 'roundabout', name: undefined }],
    ['WX'],
    ['YN', north],
    ['EZ', { name: 'East Road' }],
  ];
  expect(toldTo(at(300, 500), nodes, ways({}))[1]).toBe(
    '⟳ Roundabout: 3rd exit into East Road, 397',
  );
  expect(toldTo(at(300, 500), nodes, ways({ oneway: 'yes' }))[1]).toContain('2nd exit');
  // A driver counts an exit that this vehicle may not take.
  expect(toldTo(at(300, 500), nodes, ways({ maxheight: '1' }))[1]).toContain('3rd exit');
});

test('an unnamed road is told by where it leads', () => {
  const nodes = {
    A: [0, 0],
    B: [300, 0],
    C: [600, 0],
    D: [300, -200],
    E: [0, -200],
    F: [600, -200],
  };
  const ways = [['ABC'], ['BD', { name: undefined }], ['EDF', { name: 'Quay Road' }]];
  expect(toldTo(at(500, -200), nodes, ways).slice(1)).toEqual([
    '→ Right into the unnamed road to Quay Road, 200',
    '← Left into Quay Road, 200',
  ]);
});

test('a close with its turning heads is one row of a round, which warns of the dead ends', () => {
  const nodes = { ...SQUARE, E: [1100, 0], F: [1100, 15], G: [1100, -15] };
  const map = town(nodes, [
    ['ABCDA'],
    ['BE', { name: 'Elm Close' }],
    ['FEG', { name: 'Elm Close' }],
  ]);
  const rowsWith = (settings) => {
    const [route] = councilDay('refuse', map, undefined, { settings }).planned(300).plan.routes;
    return rowsOf(route).filter(({ road }) => road === 'Elm Close');
  };
  expect(rowsWith({})).toMatchObject([
    { instruction: expect.stringMatching(/to the dead end and back, walking out its spurs$/) },
  ]);
  const rows = rowsWith({ walkedM: 0, reversedM: 0 });
  expect(rows).toMatchObject([{ isServed: true, lengthM: expect.closeTo(260, 0) }]);
  expect(rows[0].instruction).toMatch(/into Elm Close, to its 2 dead ends and back$/);
});
