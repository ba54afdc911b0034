import { strFromU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { houseRangesOn } from '../../../shared/cartography/house-ranges';
import { placeOfReverse, reversesOf } from '../../../shared/cartography/reverses';
import { movesOf, withClosesJoined } from '../../../shared/cartography/route-moves';
import { walkedLinesOf } from '../../../shared/cartography/route-parts';
import { extentOf, rowsOf } from '../../../shared/cartography/route-rows';
import { exportPlan } from '../../../shared/io/export/export-plan';
import { PLOUGHING_SHEETS } from '../../../shared/jobs/ploughing/sheets';
import { jobOf } from '../../../shared/jobs/jobs';
import { closeCount } from '../../../shared/model/plan-figures';
import { crewLinesOf } from '../../../shared/sheets/document/crew-lines';
import { councilDay, squareDay, streetVisits } from '../../support/council.js';
import { SQUARE, town } from '../../support/towns.js';

const house = (x, y, number, street) => [
  x,
  y,
  { 'addr:housenumber': number, 'addr:street': street },
];
const exported = async (format, { project, plan }) =>
  strFromU8((await exportPlan(jobOf(project), format, project, plan)).bytes);

/** Gritting of the secondary roads. */
function gritted(nodes, ways) {
  const isSalted = ({ roadClass }) => (roadClass === 'secondary' ? {} : null);
  return councilDay('gritting', town(nodes, ways), isSalted).planned(100);
}

describe('a spread starts and ends at', () => {
  const HIGH = { name: 'High Street', oneway: 'yes' };
  /** One way round a block. Only E to F is salted. */
  const extentWith = (nodes, ways, salted = {}) => {
    const { plan } = gritted({ ...SQUARE, G: [100, 0], E: [300, 0], F: [700, 0], ...nodes }, [
      ['AGE', HIGH],
      ['EF', { ...HIGH, highway: 'secondary', ...salted }],
      ['FBCDA', HIGH],
      ...ways,
    ]);
    const [spread] = rowsOf(plan.routes[0]).filter(({ isServed }) => isServed);
    return extentOf(spread, 'km').join(' ');
  };

  test('a named side road, or an unnamed one by a house', () => {
    const nodes = { X: [300, -90], Y: [700, 90], H: house(710, -15, '12', 'High Street') };
    const ways = [
      ['EX', { name: 'Mill Lane' }],
      ['FY', { name: undefined }],
    ];
    expect(extentWith(nodes, ways)).toBe(
      'From Mill Lane to the unnamed turning on the left (by 12 High Street)',
    );
  });

  test('a bridge', () => {
    expect(extentWith({}, [], { bridge: 'yes' })).toBe(
      'From the start of the bridge to the end of the bridge',
    );
  });

  test('a distance from a side road, where there is nothing to see', () => {
    expect(extentWith({ X: [100, -90] }, [['GX', { name: 'Mill Lane' }]])).toBe(
      'From 200 m past Mill Lane to 600 m past Mill Lane',
    );
  });
});

test('a spread over many roads is a few rows that lose no turn, and a phone has a step for each', async () => {
  const letters = [...'ABCDEFGHIJKL'];
  // A staircase, and one road back.
  const nodes = Object.fromEntries(
    letters.map((letter, at) => [letter, [200 * Math.ceil(at / 2), 200 * Math.floor(at / 2)]]),
  );
  const stairs = letters
    .slice(1)
    .map((letter, at) => [letters[at] + letter, { highway: 'secondary', oneway: 'yes' }]);
  const day = gritted({ ...nodes, Z: [1200, -400] }, [...stairs, ['LZA', { oneway: 'yes' }]]);
  const [route] = day.plan.routes;
  const rows = rowsOf(route);
  expect(
    rows.map(({ isServed, isContinued, moves }) => [isServed, isContinued, moves.length]),
  ).toEqual([
    [true, false, 4],
    [true, true, 4],
    [true, true, 3],
    [false, false, 1],
  ]);
  expect(rows.slice(1, 3).map((row) => extentOf(row, 'km'))).toEqual([
    ['On via the bend at IJ'],
    ['On to the bend at LZA'],
  ]);
  expect(rows.flatMap(({ moves }) => moves)).toEqual(movesOf(route));
  const csv = (await exported('streets.csv', day)).trim().split('\r\n');
  expect(csv).toHaveLength(1 + rows.length);
  expect(csv[2]).toContain('Right into EF, 200 m; Left into FG, 200 m; Right into GH, 200 m');
  const page = await exported('html', day);
  expect(page.match(/<li class="step/g)).toHaveLength(12 + 1);
  expect(page).not.toContain('checkbox');
});

test('a roundabout that is salted in one lap is one turn, with its exit counted after the lap', () => {
  const nodes = {
    ...{ A: [0, 0], S: [0, 470], W: [-30, 500], N: [0, 530], E: [30, 500] },
    ...{ X: [-300, 500], Y: [0, 800] },
  };
  const main = { highway: 'secondary', oneway: 'yes' };
  const { plan } = gritted(nodes, [
    ['AS', main],
    ['SWNES', { ...main, junction: 'roundabout', name: undefined }],
    ['WXA', { ...main, name: 'West Road' }],
    ['NY'],
  ]);
  expect(movesOf(plan.routes[0]).map(({ instruction }) => instruction)).toEqual([
    'Set out along AS',
    'Roundabout: full circle, then 1st exit into West Road',
  ]);
});

describe('a round', () => {
  const nodes = {
    ...SQUARE,
    ...{ E: [200, 0], F: [200, -15], G: [400, 0], H: [400, -40], I: [600, 0], J: [600, -200] },
    ...{ a: house(100, 15, '1', 'High Street'), b: house(900, 15, '45', 'High Street') },
    ...{ c: house(300, -15, '2', 'High Street'), d: house(500, 15, '300', 'Back Lane') },
  };
  const map = town(nodes, [
    ['AEGIB', { name: 'High Street' }],
    ['BCDA', { name: 'Ring Road' }],
    ['EF', { name: 'Tiny Court' }],
    ['GH', { name: 'Short Close' }],
    ['IJ', { name: 'Long Close' }],
  ]);
  const settings = { walkedM: 25, reversedM: 50 };
  const day = councilDay('refuse', map, () => ({ properties: 4 }), { settings }).planned(300);
  const [route] = day.plan.routes;
  const rows = rowsOf(route);

  test('has a line each time that a street is come to, so that the loads add up line by line', () => {
    const lines = crewLinesOf(route, rows).filter((line) => line.visits);
    expect(lines.flatMap(({ visits }) => visits)).toEqual(streetVisits(day.plan));
    for (const { visits, last } of lines) expect(last).toBe(visits.at(-1));
    const high = lines.filter(({ name }) => name === 'High Street');
    expect(high.map(({ part }) => part)).toEqual(['start', 'more', 'more', 'finish']);
    const rangesOf = houseRangesOn([route]);
    expect(high.map(({ visits }) => rangesOf(visits)).sort()).toEqual(['', '1', '2', '45']);
    const told = ({ name, part, reverses }) => [name, [part, ...reverses.map(({ kind }) => kind)]];
    expect(Object.fromEntries(lines.filter((line) => !high.includes(line)).map(told))).toEqual({
      'Ring Road': [undefined],
      'Tiny Court': [undefined],
      'Short Close': [undefined, 'close'],
      'Long Close': [undefined, 'dead-end'],
    });
  });

  test('saves lines on a very long sheet by running a street on past its short closes', () => {
    const bins = Array.from({ length: 100 }, () => ({ kind: 'order' }));
    const lines = crewLinesOf({ ...route, visits: [...route.visits, ...bins] }, rows);
    const high = lines.filter(({ name }) => name === 'High Street');
    expect(high.map(({ part }) => part)).toEqual(['start', 'finish']);
  });

  test('counts its closes, and has a line to draw for the one that is walked', () => {
    expect([closeCount(route, 'walk'), closeCount(route, 'reverse')]).toEqual([1, 1]);
    const { streets } = day.project;
    const court = streets.find(({ name }) => name === 'Tiny Court');
    expect(walkedLinesOf(route.visits, streets)).toEqual([court.line]);
  });

  test('says which closes are walked out and reversed into, and lists each reverse once', async () => {
    const instructions = rows.map(({ instruction }) => instruction);
    expect(instructions).toContain('Walk out Tiny Court');
    expect(instructions).toContainEqual(
      expect.stringMatching(/^Reverse into Short Close on the \w+, then drive out$/),
    );
    expect(reversesOf(route, rows)).toHaveLength(2);
    const csv = await exported('reverses.csv', day);
    expect(csv).toContain('Short Close,off High Street,Reverse in,0.04,');
    expect(csv).toMatch(/Long Close,the dead end.*,Turn at a dead end,,/);
  });
});

test.each([
  ['left', 40],
  ['right', -40],
])(
  'a spur on the %s is on that side in the directions, the row before and the reverses',
  (side, y) => {
    const map = town({ ...SQUARE, G: [400, 0], H: [400, y] }, [
      ['AGBCDA', { name: 'High Street', oneway: 'yes' }],
      ['GH', { name: 'High Street' }],
    ]);
    const settings = { walkedM: 0, reversedM: 50 };
    const day = councilDay('refuse', map, () => ({ properties: 4 }), { settings });
    const [route] = day.planned(100).plan.routes;
    const rows = rowsOf(route);
    const [reverse] = reversesOf(route, rows);
    expect(reverse.row.instruction).toContain(`the spur of High Street on the ${side}`);
    expect(reverse.landmark.name).toBe(`the turning on the ${side}`);
    expect(placeOfReverse(reverse, 'km')).toBe(`the spur on the ${side}`);
    const byNamedRoad = { ...reverse, landmark: { name: 'Oak Close' } };
    expect(placeOfReverse(byNamedRoad, 'km')).toBe(`the spur on the ${side} (at Oak Close)`);
  },
);

test('a short row far from any side road does not give one distance for both its ends', () => {
  const landmark = { name: 'Mill Lane', pastM: 1280 };
  const to = { name: 'Mill Lane', pastM: 1320, mark: 'the bend' };
  expect(extentOf({ landmark, to, lengthM: 40, streets: [], continues: true }, 'km')).toEqual([
    'From 40 m before the bend (1.3 km past Mill Lane)',
  ]);
});

test('a close that ends at the map’s edge is not called a dead end', () => {
  const move = {
    road: 'Mill Lane',
    isServed: true,
    lengthM: 90,
    visitsAtEnd: [],
    streets: [{ kerb: 'left' }],
  };
  const [out, back] = [
    [
      [0, 0],
      [0, 1],
    ],
    [
      [0, 1],
      [0, 0],
    ],
  ];
  const [{ instruction }] = withClosesJoined([
    { ...move, line: out, instruction: 'Left into Mill Lane' },
    { ...move, line: back, turn: 'dead-end', turnsAt: 'map-edge' },
  ]);
  expect(instruction).toBe(
    'Left into Mill Lane, to the map’s edge, turn where it is safe, and back',
  );
});

test('a plough’s card gives the pass of each wide road, though most of its row is narrow', () => {
  const tags = { AB: { lanes: '4' } };
  const { project, plan } = squareDay('ploughing', tags, undefined, {
    vehicles: { count: 1 },
  }).planned(100);
  const [route] = plan.routes;
  const rows = rowsOf(route);
  const pack = { project, plan, job: jobOf(project), prints: (section) => section === 'list' };
  const [card] = PLOUGHING_SHEETS.lists({ pack, route, rows, index: 0 });
  expect(rows.map((_, at) => /\(pass \d/.test(JSON.stringify(card.rows[at].cells)))).toEqual(
    rows.map(({ streets }) => streets.some(({ name }) => name === 'AB')),
  );
  expect(card.rows.at(-1).cells[2].text).toMatch(/^\d\d:\d\d Arrive at the depot$/);
});

test('a phone shows turns that are a few metres apart together, and where salting starts beforehand', async () => {
  const main = { highway: 'secondary', oneway: 'yes' };
  const nodes = { A: [0, 0], B: [300, 0], C: [300, 20], D: [320, 20], E: [320, 400], F: [0, 400] };
  const day = gritted(nodes, [
    ['AB', { oneway: 'yes' }],
    ['BC', main],
    ['CD', main],
    ['DE', main],
    ['EFA', { oneway: 'yes' }],
  ]);
  const screens = (await exported('html', day)).split('<li class="step').slice(1);
  expect(screens.map((screen) => screen.match(/<h2>/g).length)).toEqual([1, 3, 1, 1]);
  expect(screens[1]).toContain('<p class="start">From the bend at AB</p>');
});

test('a range of numbers never takes in a house that is served at another time', () => {
  const visit = (houses, more) => ({ name: 'High Street', houses, ...more });
  const visits = [visit([1, 3, 5, 7]), visit([2, 4, 6]), visit([9, 11]), visit([13, 15, 17])];
  const rangesOf = houseRangesOn([{ visits }]);
  expect(rangesOf(visits.slice(0, 2))).toBe('1–7');
  expect(rangesOf([visits[0], visits[3]])).toBe('odd 1–7, 13–17');
  expect(rangesOf([visits[1]])).toBe('even 2–6');
  expect(rangesOf([visit([9, 11], { isEstimate: true })])).toBe('incl. odd 9–11');
});
