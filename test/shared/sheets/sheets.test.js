import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sampleProject } from '../../../assets/sample-town/project';
import { rowsOf } from '../../../shared/cartography/route-parts';
import { directionsOf, extentOf } from '../../../shared/cartography/route-rows';
import { readProjectFile } from '../../../shared/io/projects/project-file';
import { jobOf, JOBS } from '../../../shared/jobs/jobs';
import { withDriver } from '../../../shared/model/drivers';
import { STANDARD_MEASURES } from '../../../shared/model/loads';
import { USUAL_PRINT } from '../../../shared/model/print-schema';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { renderSheets, unprintableWarnings } from '../../../shared/sheets/render-pdf';
import { councilDay, squareDay, tipAt } from '../../support/council.js';
import { Day } from '../../support/dispatch.js';
import { HAS_POPPLER, pdfPages, printedOrders } from '../../support/programs.js';
import { at, order, planOf, projectOf, SQUARE, town } from '../../support/towns.js';

const samples = {};
function sample(job) {
  if (!samples[job]) {
    const { project, mapSource } = sampleProject(job);
    const map = readRoadMap('sample', mapSource);
    samples[job] = { project, map, plan: planOf(project, map) };
  }
  return samples[job];
}

function printed({ project, plan, map }, print = {}, printing = {}) {
  return renderSheets(
    jobOf(project),
    { ...project, print: { ...USUAL_PRINT, ...print } },
    plan,
    map,
    printing,
  );
}

const sheetsOf = (pages, { vehicle }) =>
  pages.filter((page) => page.trimStart().startsWith(`${vehicle} · `));
const sum = (values) => values.reduce((total, value) => total + value, 0);

describe.skipIf(!HAS_POPPLER)('the PDF', () => {
  test('lists each van’s orders in order, and in reverse for loading', async () => {
    const day = sample('deliveries');
    const refs = day.plan.routes.map(({ visits }) => visits.map(({ ref }) => ref));
    expect(printedOrders(await printed(day), /A-\d+/)).toEqual(refs.flat());
    // Large print sets the list in one column.
    const loading = await printed(day, { leftOut: ['summary', 'list'], isLargePrint: true });
    expect(pdfPages(loading).join('').match(/A-\d+/g)).toEqual(
      refs.flatMap((own) => own.toReversed()),
    );
  });

  test('says when a sweeping route is driven, and every time that its streets must keep to', async () => {
    const hours = (from, to) => ({ fromS: 3600 * from, toS: 3600 * to });
    const details = [
      { frequency: 'daily', avoid: [hours(8, 9), hours(12, 13)] },
      { frequency: 'weekly', only: [hours(6, 8)] },
    ];
    const day = squareDay('sweeping', {}, (_, at) => details[at] ?? {}).planned(200);
    const text = pdfPages(await printed(day, { leftOut: ['map', 'details'] })).join(' ');
    for (const part of [
      ', Every working day',
      ', Every Monday',
      ', week 1',
      'Not 08:00–09:00, 12:00–13:00',
      'Only 06:00–08:00',
    ])
      expect(text).toContain(part);
    // Two kilometres of kerb leave this in the hopper and the tank.
    expect(text).toMatch(/Both +120 +1,140/);
  });

  test('gives a plough its priorities and the number of each pass', async () => {
    const tags = { AB: { highway: 'primary', lanes: '4' } };
    const day = squareDay('ploughing', tags, undefined, { vehicles: { count: 1 } }).planned(200);
    const text = pdfPages(await printed(day, { leftOut: ['summary', 'map', 'details'] })).join(' ');
    expect(text).toMatch(/P1 ends[^]*farthest[^]*Priority[^]*PLOUGH.*P1[^]*\(pass [12][^]*P3/);
  });

  test('gives each route pages of its own, each with the date, the version and its number', async () => {
    const day = sample('deliveries');
    const pages = pdfPages(await printed(day, { organisation: 'Brill & Daughters' }));
    expect(pages[0]).toContain('Summary');
    expect(day.plan.routes.flatMap((route) => sheetsOf(pages, route))).toEqual(pages.slice(1));
    pages.forEach((page, index) => {
      expect(page).toMatch(/ \d{4} · Sheet \d+ of \d+ +Brill & Daughters/);
      expect(page).toContain(`Plan ${day.plan.id.slice(0, 6)}`);
      expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
    });
  });

  test('prints the chosen routes on the chosen paper, and tells its progress', async () => {
    const day = sample('deliveries');
    const progress = [];
    const pdf = await printed(
      day,
      { paper: 'Letter', leftOut: ['summary'] },
      { routes: [1], onProgress: (share) => progress.push(share) },
    );
    const pages = pdfPages(pdf);
    expect(sheetsOf(pages, day.plan.routes[1])).toEqual(pages);
    expect(spawnSync('pdfinfo', ['-'], { input: pdf, encoding: 'utf8' }).stdout).toContain(
      '612 x 792',
    );
    expect(progress).toHaveLength(1);
    await expect(printed(day, { leftOut: ['summary'] }, { routes: [] })).rejects.toThrow(
      'nothing to print',
    );
  });

  test('gives each lorry its numbered rows, which add up to its distance, under repeated headings', async () => {
    const day = sample('gritting');
    const pages = pdfPages(await printed(day, { leftOut: ['details'] }));
    for (const route of day.plan.routes) {
      const [rows, sheets] = [rowsOf(route), sheetsOf(pages, route)];
      const found = [...sheets.join('').matchAll(/(\d+) +(SALT|TRAVEL) +\W*(.+?) {2}/g)];
      expect(found.map(([, number, action]) => `${number} ${action}`)).toEqual(
        rows.map(({ number, isServed }) => `${number} ${isServed ? 'SALT' : 'TRAVEL'}`),
      );
      for (const [row, [, , , firstLine]] of found.entries())
        expect(extentOf(rows[row], 'km').join(' ') || directionsOf(rows[row], 'km')).toContain(
          firstLine.replace(/ [\d.]+ k?m$/, ''),
        );
      expect(sum(rows.map(({ lengthM }) => lengthM))).toBeCloseTo(route.distanceM);
      expect(sheets[0]).toMatch(/Salt at 10 g\/m².*Salt at 20 g\/m²/);
      for (const sheet of sheets.filter((own) => own.includes('SALT')))
        expect(sheet).toMatch(/Row +Action +Each turn/);
    }
  });

  test('gives a crew its streets in order, with side, properties, load, hazards and tip', async () => {
    const map = town(SQUARE, [['AB'], ['BC'], ['CD'], ['DA']]);
    const detailsOf = ({ name }) => ({
      properties: 10,
      ...(name === 'BC' && { hazards: 'Low wires' }),
    });
    const settings = { kgPerProperty: 10, setOutShare: 1 };
    const day = councilDay('refuse', map, detailsOf, { settings, tips: [tipAt(0, 0)] }).planned(
      300,
    );
    const pages = pdfPages(await printed({ ...day, map }, { leftOut: ['summary'] }));
    const [text, relief] = [pages[0], pages.slice(1).join('')];
    expect(text).toContain('Sheet 1 of 1');
    expect(relief.match(/COLLECT/g)).toHaveLength(4);
    const rows = [...text.matchAll(/\d\d:\d\d +([A-D]{2}) .*Both +10 +(\d+) kg/g)];
    const streets = day.plan.routes[0].visits.filter(({ kind }) => kind === 'street');
    expect(rows.map(([, name, kg]) => [name, Number(kg)])).toEqual(
      streets.map(({ name }, index) => [name, 100 * (index + 1)]),
    );
    expect(rows).toHaveLength(4);
    expect(text).toMatch(/BC .*Low wires[^]*Tip.*400 kg/);
    const alone = await printed({ ...day, map }, { leftOut: ['summary', 'directions'] });
    expect(pdfPages(alone)).toHaveLength(1);
  });

  test.each(['deliveries', 'gritting', 'refuse'])('names the driver on a %s sheet', async (job) => {
    const map = town(SQUARE, [['ABCDA']]);
    const { project, plan } =
      job === 'deliveries'
        ? Day.of([order('a', at(500, 0))], {}, {}, map).planned(50)
        : councilDay(job, map).planned(50);
    const driven = { ...project, ...withDriver(project, plan.routes[0].vehicleId, 'Siân 李') };
    const textOf = async (own) => pdfPages(await printed({ project: own, plan, map })).join('');
    expect(await textOf(driven)).toMatch(/(Driver|Crew) .*\s+Siân □/);
    expect(await textOf(project)).not.toContain('Siân');
    expect(unprintableWarnings(driven, plan)).toEqual([expect.stringContaining('李')]);
  });

  test('shows each measure that is in use and no other, and every window', async () => {
    const map = town(SQUARE, [['ABCDA']]);
    const measures = [...STANDARD_MEASURES, { id: 'cages', name: 'Cages', unit: 'cages' }];
    const windows = [
      { fromS: 8 * 3600, toS: 9 * 3600 },
      { fromS: 14 * 3600, toS: 15 * 3600 },
    ];
    const orders = [
      order('a', at(500, 0), { load: [10, null, 3], windows }),
      order('b', at(0, 500), { load: [20, null, 4] }),
    ];
    const day = Day.of(orders, { capacity: [1000, 5, 9] }, { measures }, map).planned(50);
    const [summary, ...sheets] = pdfPages(await printed(day));
    expect(summary).toMatch(/Load +Cages[^]*30 kg +7 cages/);
    const text = sheets.join('');
    // Once in the list of stops, and once in the loading list.
    expect(text.match(/[34] cages/g).sort()).toEqual(['3 cages', '3 cages', '4 cages', '4 cages']);
    expect(text).toMatch(/08:00–09:00[^]*14:00–15:00/);
    expect(summary + text).not.toMatch(/Volume|m³/);
  });

  test('keeps users’ text as text, however long, and says when the plan is stale', async () => {
    const names = ['<img src=x> & Co (a\\b)', 'Żółć Ελλάδα Київ Ștefan Việt'];
    const map = town(SQUARE, [['ABCDA']]);
    const orders = [
      order('first', at(500, 0), { name: names[0], notes: 'word '.repeat(5000) }),
      order('second', at(500, 1000), { name: names[1], address: '東京 Road' }),
      order('lost', null),
    ];
    const project = projectOf('deliveries', { orders });
    const plan = planOf(project, map);
    const text = pdfPages(
      await renderSheets(jobOf(project), { ...project, orders: [] }, plan, map),
    ).join('');
    for (const expected of [...names, '□□ Road', 'It has no latitude', 'The project has changed'])
      expect(text).toContain(expected);
    expect(unprintableWarnings(project, plan)).toEqual([expect.stringMatching(/lacks .東京./)]);
  });

  test.each(['deliveries-v1', 'deliveries-v2', 'gritting-v1'])(
    'prints the plan in %s',
    async (name) => {
      const { project, plans, mapSource } = readProjectFile(
        name,
        readFileSync(`test/fixtures/${name}.gaps`),
        JOBS,
      );
      const [{ vehicle, stretches }] = plans[0].routes;
      const pages = pdfPages(
        await renderSheets(
          jobOf(project),
          project,
          plans[0],
          mapSource && readRoadMap(name, mapSource),
        ),
      );
      const text = sheetsOf(pages, { vehicle }).join('');
      expect(text).toContain(stretches[0].road);
      expect(text).not.toMatch(/undefined|NaN/);
    },
  );
});
