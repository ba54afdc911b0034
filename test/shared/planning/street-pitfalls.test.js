import { expect, test } from 'vitest';
import { councilDay, kindsOf, streetVisits, tipAt } from '../../support/council.js';
import { GRID, HOUR } from '../../support/dispatch.js';
import { at, SQUARE, town } from '../../support/towns.js';

const square = town(SQUARE, [['AB'], ['BC'], ['CD'], ['DA']]);
/** So that a property gives 10 kg, and no time. */
const TEN_KG = { kgPerProperty: 10, setOutShare: 1, liftS: 0 };
const tipped = ({ visits }) =>
  visits.filter(({ kind }) => kind === 'renewal').map(({ load }) => Math.round(load[0]));

test('streets in two unconnected pieces: the stranded one is listed with its line', () => {
  const map = town({ ...SQUARE, E: [3000, 0], F: [3000, 400] }, [['ABCDA'], ['EF']]);
  const { plan } = councilDay('refuse', map).planned(300);
  expect(plan.unserved).toMatchObject([
    { name: 'EF', reason: 'unreachable', shape: { length: 2 } },
  ]);
  expect([Math.round(plan.servedM), plan.breaches]).toEqual([4000, []]);
});

test('a grid is worked with no U-turn, since its blocks can be circled', () => {
  const nodes = Object.fromEntries(
    [...'ABCDEFGHIJKLMNOP'].map((letter, index) => [
      letter,
      [100 * (index % 4), 100 * (index >> 2)],
    ]),
  );
  const ways = ['ABCD', 'EFGH', 'IJKL', 'MNOP', 'AEIM', 'BFJN', 'CGKO', 'DHLP'].map((way) => [way]);
  const [route] = councilDay('refuse', town(nodes, ways)).planned().plan.routes;
  expect([Math.round(route.servedM), route.uTurnCount, route.deadEndCount]).toEqual([2400, 0, 0]);
});

test('a dead end is served though U-turns are banned, and the turn is noted', () => {
  const map = town({ ...SQUARE, E: [1200, 0] }, [['ABCDA'], ['BE']]);
  const { plan } = councilDay('refuse', map, undefined, { settings: { uTurns: 'ban' } }).planned(
    300,
  );
  expect([plan.unserved, plan.breaches, plan.routes[0].deadEndCount]).toEqual([[], [], 1]);
  expect(plan.routes[0].stretches.filter(({ turn }) => turn === 'dead-end')).toMatchObject([
    { road: 'BE' },
  ]);
});

test('a lorry turns where its street ends, and does not go on up the drive', () => {
  const map = town({ ...SQUARE, E: [1200, 0], F: [1240, 0] }, [
    ['ABCDA'],
    ['BE'],
    ['EF', { highway: 'service' }],
  ]);
  const [route] = councilDay('refuse', map, ({ name }) => (name === 'EF' ? null : {})).planned(300)
    .plan.routes;
  expect([Math.round(route.distanceM), route.deadEndCount]).toEqual([4400, 1]);
});

test('a one-way side is never driven against, even for the bins on its far kerb', () => {
  const map = town(SQUARE, [['AB'], ['CB', { oneway: 'yes' }], ['CD'], ['DA']]);
  const { plan } = councilDay('refuse', map, () => ({ sides: 'each' })).planned(500);
  const starts = streetVisits(plan)
    .filter(({ name }) => name === 'CB')
    .map(({ lat }) => lat);
  expect(starts).toEqual([0, 1].map(() => expect.closeTo(at(0, 1000).lat, 6)));
  expect(plan.breaches).toEqual([]);
});

test.each(['left', 'right'])(
  'a main road takes a pass each way, on the %s kerb where traffic keeps there',
  (drivingSide) => {
    const map = town({ ...SQUARE, E: [1200, 0], F: [-200, 0] }, [
      ['AB', { highway: 'primary' }],
      ['BCDA'],
      ['BE'],
      ['AF'],
    ]);
    const only =
      (details) =>
      ({ name }) =>
        name === 'AB' ? { properties: 80, ...details } : null;
    const visitsFor = (details) =>
      streetVisits(
        councilDay('refuse', map, only(details), { settings: { drivingSide } }).planned(300).plan,
      );
    const both = visitsFor({});
    expect(both.map(({ kerb, properties }) => [kerb, properties])).toEqual(
      [0, 1].map(() => [drivingSide, 40]),
    );
    expect(both.map(({ side }) => side).sort()).toEqual([0, 1]);
    // The bins north of an eastward line are on the left, so a lorry that keeps left drives east.
    expect(visitsFor({ sides: 'left' })).toMatchObject([
      { side: drivingSide === 'left' ? 0 : 1, properties: 80 },
    ]);
  },
);

test('25 t for one lorry of 10 t takes three tips, the last on the way home', () => {
  const details = (_, index) => (index < 10 ? { properties: 250 } : null);
  const rest = {
    vehicles: { count: 1, capacityKg: 10_000 },
    settings: TEN_KG,
    tips: [tipAt(1500, 1000)],
  };
  const { plan } = councilDay('refuse', GRID, details, rest).planned();
  expect([plan.unserved, plan.breaches]).toEqual([[], []]);
  expect(kindsOf(plan.routes[0])).toMatch(/^(s+r){3}$/);
  expect(tipped(plan.routes[0]).reduce((a, b) => a + b)).toBe(25_000);
});

test('a street that is heavier than the lorry is split, and all of it is served', () => {
  const details = ({ name }) => (name === 'AB' ? { properties: 1500 } : null);
  const rest = { vehicles: { count: 1, capacityKg: 10_000 }, settings: TEN_KG };
  const { plan } = councilDay('refuse', square, details, rest).planned(500);
  expect([plan.unserved, plan.breaches, Math.round(plan.servedM)]).toEqual([[], [], 1000]);
  expect(tipped(plan.routes[0])).toHaveLength(2);
  expect(new Set(streetVisits(plan).map(({ ref }) => ref))).toEqual(new Set(['w1-1']));
});

test('three estates make three rounds that do not interleave', () => {
  const estates = ['BCDE', 'FGHI', 'JKLM'];
  const corners = [
    [0, 0],
    [200, 0],
    [200, 200],
    [0, 200],
  ];
  const nodes = Object.fromEntries(
    estates.flatMap((letters, estate) =>
      corners.map(([x, y], corner) => [letters[corner], [300 + 500 * estate + x, y]]),
    ),
  );
  const sides = estates.flatMap((letters) =>
    [...letters].map((letter, corner) => [letter + letters[(corner + 1) % 4], { name: letters }]),
  );
  const map = town({ A: [0, 0], ...nodes }, [
    ...sides,
    ...['AB', 'CF', 'GJ'].map((way) => [way, { name: '' }]),
  ]);
  const details = ({ name }) => (estates.includes(name) ? { properties: 100 } : null);
  const rest = { vehicles: { count: 3, shiftEndS: 9.25 * HOUR }, settings: { aim: 'compact' } };
  const { plan } = councilDay('refuse', map, details, rest).planned();
  const names = plan.routes.map((route) =>
    [...new Set(streetVisits({ routes: [route] }).map(({ name }) => name))].join(),
  );
  expect([names.sort(), plan.unserved]).toEqual([estates, []]);
});
