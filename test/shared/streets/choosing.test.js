import { describe, expect, test } from 'vitest';
import { colourIndicesOf } from '../../../shared/cartography/route-style';
import { lineLengthM, lonLatOf } from '../../../shared/geometry/geo';
import { jobOf } from '../../../shared/jobs/jobs';
import { streetSchema } from '../../../shared/model/street-schema';
import { applyRoadEdits } from '../../../shared/roads/edits/apply-edits';
import { NO_EDITS } from '../../../shared/roads/edits/road-edits';
import {
  withDetails,
  withoutStreets,
  withProperties,
  withSplit,
} from '../../../shared/streets/choosing/street-edits';
import { StreetFinder } from '../../../shared/streets/choosing/street-finder';
import { streetsOfClasses } from '../../../shared/streets/map-streets';
import { at, projectOf, town } from '../../support/towns.js';

const place = (x, y) => lonLatOf(at(x, y));
const lengths = (streets) => streets.map(({ line }) => Math.round(lineLengthM(line)));
const names = (streets) => streets.map(({ name }) => name);

// Mill Street runs east through B and C. The crescent leaves it at B and is one-way to C.
const map = town(
  {
    A: [0, 0],
    B: [100, 0],
    C: [400, 0],
    D: [500, 0],
    E: [250, 200],
    F: [500, 300],
    G: [900, 0],
    H: [900, 90],
  },
  [
    ['ABCD', { name: 'Mill Street' }],
    ['BEC', { name: 'Mill Crescent', oneway: 'yes' }],
    ['DF', { name: 'High Road', ref: 'A48', highway: 'primary' }],
    ['GH', { name: 'Island Road', ref: 'A4810', highway: 'primary' }],
  ],
);
const mill = streetsOfClasses(map, ['residential']).slice(0, 3);
const project = projectOf('refuse', {
  streets: mill,
  locks: { routes: [], pins: [{ orderId: mill[1].id, vehicleId: 'lorry' }] },
});
const find = (query, chosen = [], on = map) => new StreetFinder(on, chosen).find(query);

describe('finding streets', () => {
  test('a class offers only what is not yet chosen', () => {
    const { chosenIds, unchosen } = find({ kind: 'class', roadClass: 'residential' }, mill);
    expect(chosenIds).toEqual(mill.map(({ id }) => id));
    expect(names(unchosen)).toEqual(['Mill Crescent']);
  });

  test.each([
    ['mill st', ['Mill Street']],
    ['Mill', ['Mill Street', 'Mill Crescent']],
    ['a48', ['High Road (A48)']],
    ['?', []],
  ])('the name %s', (text, expected) => {
    expect([...new Set(names(find({ kind: 'name', text }).unchosen))]).toEqual(expected);
  });

  test('an outline takes the segments whose middles it holds', () => {
    const loop = [place(-10, -10), place(300, -10), place(300, 50), place(-10, 50)];
    expect(lengths(find({ kind: 'inside', loop }).unchosen).sort()).toEqual([100, 300]);
  });

  test('a click takes the nearest segment within reach', () => {
    expect(lengths(find({ kind: 'at', place: place(110, -5), reachM: 20 }).unchosen)).toEqual([
      300,
    ]);
    expect(find({ kind: 'at', place: place(250, -30), reachM: 20 }).unchosen).toEqual([]);
  });

  test('from here to there is the shortest way, and keeps to one-way streets', () => {
    const between = (from, to) => lengths(find({ kind: 'between', from, to, reachM: 20 }).unchosen);
    expect(between(place(50, 0), place(500, 200))).toEqual([100, 300, 100, 300]);
    expect(between(place(250, 200), place(50, 0))).toEqual([500, 300, 100]);
    expect(between(place(50, 0), place(900, 50))).toEqual([]);
  });

  test.each([
    ['AB', 'true'],
    ['AB', '1'],
    ['BA', 'reverse'],
  ])('from here to there knows the one-way street %s by oneway=%s', (letters, oneway) => {
    const nodes = { W: [-100, 0], A: [0, 0], B: [300, 0], E: [400, 0], N: [150, 200] };
    const own = town(nodes, [['WA'], [letters, { oneway }], ['ANB'], ['BE']]);
    const query = { kind: 'between', from: place(350, 0), to: place(-50, 0), reachM: 20 };
    expect(names(find(query, [], own).unchosen)).toEqual(['BE', 'ANB', 'WA']);
  });

  test('a drawn road can be chosen, and no id is given twice', () => {
    const drawnRoads = [{ id: 'new', name: 'New Estate', line: [place(50, 0), place(50, -200)] }];
    const edited = applyRoadEdits(map, { ...NO_EDITS, drawnRoads }).map;
    const chosen = [mill[1]];
    const { unchosen } = find({ kind: 'class', roadClass: 'residential' }, chosen, edited);
    const ids = [...chosen, ...unchosen].map(({ id }) => id);
    expect(names(unchosen)).toContain('New Estate');
    expect(new Set(ids).size).toBe(6);
    expect(ids).toHaveLength(6);
  });

  test('the part of a split segment that was removed is offered again', () => {
    const { parts } = withSplit(project, mill[1], place(200, 5));
    const click = { kind: 'at', place: place(300, 0), reachM: 10 };
    expect(find(click, parts)).toEqual({ chosenIds: [parts[1].id], unchosen: [] });
    expect(lengths(find(click, [parts[0]]).unchosen)).toEqual([200]);
  });
});

describe('editing streets', () => {
  const ids = [mill[0].id, mill[1].id];

  test('details go on the given streets only, and are deleted when they are as usual', () => {
    const details = { priority: 2, widthM: 5, sides: 'each', isNarrow: true, notes: 'School' };
    const streets = withDetails(jobOf(project), project, ids, details);
    expect(streets).toEqual([{ ...mill[0], ...details }, { ...mill[1], ...details }, mill[2]]);
    const usual = { priority: 1, widthM: undefined, sides: 'both', isNarrow: false, notes: '' };
    expect(withDetails(jobOf(project), { ...project, streets }, ids, usual)).toStrictEqual(mill);
  });

  test('typed properties are shared by length, and no longer pass as counted', () => {
    const counted = {
      ...project,
      streets: mill.map((own) => ({ ...own, properties: 7, isCounted: true })),
    };
    expect(withProperties(counted, ids, 41).map((own) => [own.properties, own.isCounted])).toEqual([
      [10, undefined],
      [31, undefined],
      [7, true],
    ]);
    expect(withProperties(counted, ids, null)[0]).toStrictEqual(mill[0]);
  });

  test('a split shares the properties, and both parts keep the details and the pin', () => {
    const street = { ...mill[1], properties: 30, hazards: 'Ford' };
    const { streets, parts, locks } = withSplit(project, street, place(200, 5));
    expect(lengths(streets)).toEqual([100, 100, 200, 100]);
    expect(parts.map((part) => streetSchema.parse(part))).toMatchObject([
      { properties: 10, hazards: 'Ford', isPart: true },
      { properties: 20, hazards: 'Ford', isPart: true },
    ]);
    expect(locks.pins.map(({ orderId }) => orderId)).toEqual(parts.map(({ id }) => id));
    expect(() => withSplit(project, street, place(102, 0))).toThrow(
      'Mill Street: click at least 5 m',
    );
  });

  test('a street that is removed takes its pin with it', () => {
    expect(withoutStreets(project, ids)).toEqual({
      streets: [mill[2]],
      locks: { routes: [], pins: [] },
    });
  });
});

test('of 50 rounds in a grid, none has the colour of a neighbour', () => {
  const cellOf = (round) => [round % 10, Math.floor(round / 10)];
  const routes = Array.from({ length: 50 }, (_, round) => {
    const [x, y] = cellOf(round).map((cell) => 1000 * cell);
    const visits = [50, 500, 950].flatMap((east) =>
      [50, 500, 950].map((north) => ({ kind: 'street', ...at(x + east, y + north) })),
    );
    return { fleetIndex: round, servedM: 1, visits };
  });
  const colours = colourIndicesOf({ routes }).map((index) => index % 10);
  const clashes = colours.filter((colour, a) =>
    colours.some(
      (other, b) =>
        a < b &&
        colour === other &&
        cellOf(a).every((cell, axis) => Math.abs(cell - cellOf(b)[axis]) <= 1),
    ),
  );
  expect(clashes).toEqual([]);
});
