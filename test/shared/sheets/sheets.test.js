import { describe, expect, test } from 'vitest';
import { sampleProject } from '../../../assets/sample-town/project';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { BadgePlacer } from '../../../shared/sheets/polyline';
import { renderSheets } from '../../../shared/sheets/render-pdf';
import { rowsOf } from '../../../shared/sheets/route-parts';
import { HAS_POPPLER, pdfPages } from '../../support/programs.js';
import { at, order, planOf, projectOf, SQUARE, town } from '../../support/towns.js';

async function printSample(job) {
  const { project, mapSource } = sampleProject(job);
  const map = readRoadMap('sample', mapSource);
  const plan = planOf(project, map);
  const pages = pdfPages(await renderSheets(project, plan, map));
  const sheetOf = ({ vehicle }) => pages.filter((page) => page.includes(`${vehicle} · `)).join('');
  return { plan, pages, sheetOf };
}

describe.skipIf(!HAS_POPPLER)('the PDF', () => {
  test('lists each van’s orders in order, on numbered pages of its own', async () => {
    const { plan, pages, sheetOf } = await printSample('deliveries');
    for (const route of plan.routes)
      expect(sheetOf(route).match(/A-\d+/g)).toEqual(route.visits.map(({ ref }) => ref));
    pages.forEach((page, index) => expect(page).toContain(`Page ${index + 1} of ${pages.length}`));
  });

  test('gives each lorry its rows of salting and travel, which add up to its distance', async () => {
    const { plan, sheetOf } = await printSample('gritting');
    for (const route of plan.routes) {
      const rows = rowsOf(route);
      const printed = [...sheetOf(route).matchAll(/(SALT|TRAVEL) +(.+?) {2}/g)].map(
        ([, action, road]) => [action, road],
      );
      expect(printed).toEqual(
        rows.map(({ isServed, instruction }) => [isServed ? 'SALT' : 'TRAVEL', instruction]),
      );
      expect(rows.reduce((total, row) => total + row.lengthM, 0)).toBeCloseTo(route.distanceM);
    }
  });

  test('keeps users’ text as text, however long, and says when the plan is stale', async () => {
    const names = ['<img src=x> & Co', 'Żółć Ελλάδα Київ'];
    const nodes = {
      ...SQUARE,
      E: [500, 500, { place: 'suburb', name: '&lt;/svg&gt; &amp; Town' }],
    };
    const map = town(nodes, [['ABCDA']]);
    const orders = [
      order('first', at(500, 0), { name: names[0], notes: 'word '.repeat(5000) }),
      order('second', at(500, 1000), { name: names[1] }),
      order('lost', null),
    ];
    const project = projectOf('deliveries', { orders });
    const text = pdfPages(
      await renderSheets({ ...project, orders: [] }, planOf(project, map), map),
    ).join('');
    for (const expected of [
      ...names,
      '</svg> & Town',
      'first',
      'It has no latitude',
      'The project has changed',
    ]) {
      expect(text).toContain(expected);
    }
  });
});

test('numbers at one spot are moved apart', () => {
  const placer = new BadgePlacer(10, 3);
  const spots = Array.from({ length: 15 }, () => placer.place([0, 0]));
  const gaps = spots.flatMap((a, at) =>
    spots.slice(at + 1).map((b) => Math.hypot(a[0] - b[0], a[1] - b[1])),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(9.8);
});
