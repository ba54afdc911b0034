import { expect, test } from 'vitest';
import { BadgePlacer } from '../../../shared/cartography/polyline';
import { rowsOf } from '../../../shared/cartography/route-parts';
import { lonLatOf } from '../../../shared/geometry/geo';
import { MapIndex } from '../../../shared/roads/map-index';
import { Canvas } from '../../../shared/sheets/canvas/canvas';
import { RouteMaps } from '../../../shared/sheets/document/route-maps';
import { drawBaseMap } from '../../../shared/sheets/maps/base-map';
import { drawMap } from '../../../shared/sheets/maps/draw-map';
import { knotsAmong } from '../../../shared/sheets/maps/knots';
import { MapFrame } from '../../../shared/sheets/maps/map-frame';
import { at, order, planOf, projectOf, SQUARE, town } from '../../support/towns.js';

const ROOM = { width: 520, overviewHeight: 380, halfHeight: 330, fullHeight: 700 };

function mapsOf(map, places) {
  const project = projectOf('deliveries', {
    orders: places.map((place, index) => order(`${index}`, place, { serviceS: 1 })),
  });
  const plan = planOf(project, map);
  const pack = { project, plan, index: null, room: ROOM, prints: () => true };
  return new RouteMaps({ pack, route: plan.routes[0], index: 0, rows: rowsOf(plan.routes[0]) });
}

/** The texts and thick lines that a picture puts on the page. */
function drawn({ picture }) {
  const canvas = new Canvas('A4', '');
  const [texts, lines] = [[], []];
  canvas.addPage();
  canvas.text = (text, point) => texts.push({ text, point });
  canvas.stroke = (own, colour, width) => width > 1 && width < 2 && lines.push(...own);
  drawMap(canvas, picture, 1);
  return { texts, lines };
}

test('a street that is driven twice has a line each way, tagged with the stop that comes next', () => {
  const map = town({ A: [0, 0], B: [1000, 0] }, [['AB']]);
  const { texts, lines } = drawn(mapsOf(map, [at(1000, 0)]).overview()[0]);
  const [out, back] = lines.map((line) => line.at(-1)[1]);
  expect(Math.abs(out - back)).toBeGreaterThan(2.5);
  const [toStop, toDepot] = ['to 1', 'to D'].map((label) =>
    texts.find(({ text }) => text === label),
  );
  // Each is on the first part of its own way.
  expect(toStop.point[0]).toBeLessThan(toDepot.point[0]);
});

test('turns that a map is too small to show make a knot, and scattered ones do not', () => {
  const turns = [0, 1000, 1020, 1040, 1060, 2000, 2020].map((x) => ({ at: lonLatOf(at(x, 0)) }));
  expect(knotsAmong(turns, 0.07, 3)).toEqual([turns.slice(1, 5)]);
  expect(knotsAmong(turns, 0.7, 3)).toEqual([]);
});

test('crowded stops get a detail map, on which every number is shown and none overlaps', () => {
  const crowd = Array.from({ length: 20 }, (_, index) => at(1000, 400 + 12 * index));
  const far = { ...SQUARE, E: [-9000, 0] };
  const maps = mapsOf(town(far, [['ABCDA'], ['AE']]), [...crowd, at(-9000, 0)]);
  const [detail, ...others] = maps.detailMaps();
  expect([detail.title, others, maps.letterAt([crowd[0].lon, crowd[0].lat])]).toEqual([
    'Map A',
    [],
    'A',
  ]);
  const numbers = drawn(detail).texts.filter(({ text }) => /^\d+$/.test(text));
  expect(numbers).toHaveLength(20);
  expect(leastGap(numbers.map(({ point }) => point))).toBeGreaterThan(11);
});

test('a pedestrian street is drawn, and a footpath is not', () => {
  const linesWith = (highway) => {
    const lines = [];
    const canvas = { fill: () => undefined, stroke: (own) => lines.push(...own) };
    const map = town(SQUARE, [['AB'], ['BC', { highway }]]);
    drawBaseMap(
      canvas,
      new MapIndex(map),
      new MapFrame(
        [
          [0, 0],
          [0.01, 0.01],
        ],
        500,
        500,
      ),
    );
    return lines.length;
  };
  expect([linesWith('pedestrian'), linesWith('footway')]).toEqual([2, 1]);
});

test('numbers at one spot on the screen are moved apart', () => {
  const placer = new BadgePlacer(10, 3);
  expect(leastGap(Array.from({ length: 15 }, () => placer.place([0, 0])))).toBeGreaterThan(9.8);
});

function leastGap(spots) {
  return Math.min(
    ...spots.flatMap((a, index) =>
      spots.slice(index + 1).map((b) => Math.hypot(a[0] - b[0], a[1] - b[1])),
    ),
  );
}
