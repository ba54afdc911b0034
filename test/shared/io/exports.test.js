import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { sampleProject } from '../../../assets/sample-town/project';
import { lineLengthM } from '../../../shared/geometry/geo';
import { exportPlan } from '../../../shared/io/export/export-plan';
import { readLayer } from '../../../shared/io/gis/read-layer';
import { readOrderFile } from '../../../shared/io/orders/read-orders';
import { readSheets } from '../../../shared/io/tables/workbook';
import { guarded, unguarded } from '../../../shared/io/text/formula-guard';
import { jobOf } from '../../../shared/jobs/jobs';
import { STANDARD_MEASURES } from '../../../shared/model/loads';
import { streetIdOf } from '../../../shared/model/streets';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { guessColumns } from '../../../shared/streets/layers/columns';
import { streetsOfLayer } from '../../../shared/streets/layers/layer-streets';
import { scratchFolder } from '../../support/programs.js';
import { at, order, pipelineOf, planOf, projectOf, SQUARE, town } from '../../support/towns.js';

const HAS_GDAL = !spawnSync('ogrinfo', ['--version']).error;
const AWKWARD = [
  ...['=SUM(A1:A9)', '+44 1633 000000', '-2+3', '@home', "'=kept", "'t Hoekje"],
  ...['<b>Żółć</b> & "Київ"', ']]></script>', 'a,b;c\nd', '&amp;'],
];
const awkward = (index) => AWKWARD[index % AWKWARD.length];
const file = scratchFolder(afterAll);

/** The sample town, with awkward text in every field that a user fills. */
function sample(job) {
  const { project: plain, mapSource } = sampleProject(job === 'refuse' ? 'gritting' : job);
  const jobSettings = jobOf({ job }).settingsSchema.parse({});
  const map = readRoadMap('sample', mapSource);
  const dress = (item, index) => ({
    ...item,
    ...{ name: awkward(index), notes: awkward(index + 1) },
    extra: [
      ['=Own', awkward(index + 2)],
      ['Account', `00${index}`],
      ['Crates', String(index)],
    ],
  });
  const project = {
    ...{ ...plain, job, jobSettings },
    streets: plain.streets.filter((_, index) => index % 3 === 0).map(dress),
    orders: job === 'deliveries' ? [...plain.orders, order('lost', null)].map(dress) : [],
  };
  return { project, map, plan: planOf(project, map) };
}

const SAMPLES = Object.fromEntries(['deliveries', 'gritting', 'refuse'].map((j) => [j, sample(j)]));
const bytesOf = async (format, { project, plan }, routes) =>
  (await exportPlan(jobOf(project), format, project, plan, routes)).bytes;
const textOf = async (...given) => strFromU8(await bytesOf(...given));
const present = (project, map) => pipelineOf(project, map).presentPlan();
const recordsOf = ({ rows: [head, ...rows] }) =>
  rows.map(({ cells }) => Object.fromEntries(head.cells.map((own, i) => [own, cells[i]])));
const total = (items, valueOf) => items.reduce((sum, item) => sum + Number(valueOf(item)), 0);

describe('an exported plan is imported again', () => {
  test.each(['csv', 'xlsx'])('as the same orders on the same routes, from %s', async (format) => {
    const { project, plan, map } = SAMPLES.deliveries;
    const bytes = await bytesOf(format, SAMPLES.deliveries);
    const { orders } = await readOrderFile(`plan.${format}`, bytes);
    expect(orders).toHaveLength(project.orders.length);
    for (const before of project.orders) {
      const { ref, name, notes, address, postcode, load, serviceS, windows } = before;
      const after = orders.find((own) => own.ref === ref);
      expect(after).toMatchObject({ name, notes, address, postcode, load, serviceS, windows });
      expect(after.extra.slice(-3)).toEqual(before.extra);
    }
    const again = { project: { ...project, orders }, plan: present({ ...project, orders }, map) };
    const refs = ({ routes }) =>
      Object.fromEntries(routes.map((own) => [own.vehicle, own.visits.map(({ ref }) => ref)]));
    expect(refs(again.plan)).toEqual(refs(plan));
    const headings = async (own) => (await textOf('csv', own)).split('\r\n')[0];
    expect(await headings(again)).toBe(await headings(SAMPLES.deliveries));
  });

  test.each([
    ['gritting', 'kml'],
    ['refuse', 'geojson'],
  ])('as the same streets on the same %s routes, from %s', async (job, format) => {
    const { project, plan, map } = SAMPLES[job];
    const bytes = await bytesOf(format, SAMPLES[job]);
    const layer = await readLayer([{ name: `plan.${format}`, bytes }], null);
    const { streets } = streetsOfLayer(jobOf(project), layer, guessColumns(layer), {
      map,
      units: 'km',
    });
    expect(layer.warnings).toEqual([]);
    expect(streets).toHaveLength(project.streets.length);
    // The streets themselves take the map's names.
    for (const { values } of layer.features)
      expect(values.get('Name')).toBe(project.streets[values.get('Crates')].name);
    for (const { notes, extra, presentRoute, presentDay } of streets) {
      const before = project.streets[new Map(extra).get('Crates')];
      expect([notes, extra.slice(-3)]).toEqual([before.notes, before.extra]);
      const routes = plan.routes.filter(({ visits }) =>
        visits.some(({ ref }) => ref === before.id),
      );
      const places = routes.map(({ vehicle, day }) => [vehicle, day]);
      if (places.length === 0) expect(presentRoute).toBeUndefined();
      else expect(places).toContainEqual([presentRoute, presentDay]);
    }
    // A street of which one side was left out comes back whole.
    const begun = new Set(plan.routes.flatMap(({ visits }) => visits.map(({ ref }) => ref)));
    const otherSides = plan.unserved.filter(({ id }) => begun.has(streetIdOf(id)));
    const wholeM = plan.servedM + total(otherSides, ({ shape }) => lineLengthM(shape));
    expect(present({ ...project, streets }, map).servedM / wholeM).toBeCloseTo(1, 3);
  });
});

describe('tables', () => {
  test('no text in a CSV file starts like a formula, and the guard comes off again', async () => {
    const bytes = await bytesOf('csv', SAMPLES.deliveries);
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    expect(strFromU8(bytes)).toContain(",'=SUM(A1:A9),");
    expect(strFromU8(bytes)).not.toMatch(/(^|,)"?([=+@]|-2\+)/m);
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."'=+-@ \ta1") }), (text) => {
        expect(guarded(text)).not.toMatch(/^\s*[=+\-@]/);
        expect(unguarded(guarded(text))).toBe(text);
      }),
      { seed: 1 },
    );
  });

  test('a workbook has real numbers and times, no formula, and the unserved work', async () => {
    const bytes = await bytesOf('xlsx', SAMPLES.deliveries);
    const { default: readWorkbook } = await import('read-excel-file/universal');
    const sheets = await readWorkbook(bytes.slice().buffer);
    expect(sheets.map(({ sheet }) => sheet)).toEqual(['Stops', 'Streets', 'Totals', 'Unserved']);
    const [headings, first] = sheets[0].data;
    const cell = (heading) => first[headings.indexOf(heading)];
    const [visit] = SAMPLES.deliveries.plan.routes[0].visits;
    expect(cell('Weight (kg)')).toBe(visit.load[0]);
    expect(cell('Planned start').getUTCHours()).toBe(Math.floor(visit.startS / 3600));
    expect([typeof cell('Crates'), typeof cell('Account')]).toEqual(['number', 'string']);
    expect(sheets[3].data[1][0]).toBe('lost');
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
  });

  test.each(Object.keys(SAMPLES))('the street rows of %s add up to the totals', async (job) => {
    const { project, plan } = SAMPLES[job];
    const inMiles = {
      plan,
      project: { ...project, settings: { ...project.settings, units: 'miles' } },
    };
    const read = async (format) => recordsOf((await readSheets(await bytesOf(format, inMiles)))[0]);
    const [rows, totals] = [await read('streets.csv'), await read('totals.csv')];
    expect(totals.map(({ Route }) => Route)).toEqual([
      ...plan.routes.map((r) => r.vehicle),
      'Total',
    ]);
    const all = totals.at(-1);
    expect(Number(all['Distance (miles)'])).toBeCloseTo(plan.distanceM / 1609.344, 2);
    expect(total(rows, (row) => row['Length (miles)'])).toBeCloseTo(all['Distance (miles)'], 1);
    expect(total(rows, (row) => row['Planned weight (kg)']) / all['Weight (kg)']).toBeCloseTo(1, 2);
    if (job !== 'deliveries') expect(rows.some((row) => row.Account.startsWith('00'))).toBe(true);
  });

  test('a plan is exported as it was made, after its orders and streets have gone', async () => {
    for (const { project, plan } of [SAMPLES.deliveries, SAMPLES.gritting]) {
      const emptied = { plan, project: { ...project, orders: [], streets: [] } };
      const { features } = JSON.parse(await textOf('geojson', emptied));
      const work = features.filter(({ properties }) => /stop|street/.test(properties['Plan part']));
      expect(work).toHaveLength(total(plan.routes, ({ visits }) => visits.length));
      expect(await textOf('html', emptied, [0])).toContain('The project has changed');
    }
  });
});

describe('loads and windows', () => {
  const measures = [
    ...STANDARD_MEASURES,
    { id: 'cages', name: 'Cages', unit: 'each' },
    { id: 'kegs', name: 'Kegs', unit: 'each' },
  ];
  function dayOf(...changes) {
    const orders = changes.map((own, index) => order(`o${index}`, at(300 * (index + 1), 0), own));
    const project = projectOf('deliveries', {
      orders,
      measures,
      vehicles: { capacity: [1000, null, 9, 8] },
    });
    return { project, plan: planOf(project, town(SQUARE, [['ABCDA']])) };
  }
  const tableOf = async (format, day) =>
    recordsOf((await readSheets(await bytesOf(format, day)))[0]);

  test.each([
    ['stops.csv', ['Cages (each)', 'Planned load (each)']],
    ['streets.csv', ['Planned cages (each)', 'Planned load (each)']],
    ['totals.csv', ['Cages (each)', 'Most on board (each)', 'Capacity (each)']],
  ])(
    'in %s, a measure adds columns after the usual ones only if it is used',
    async (format, added) => {
      const headingsOf = async (load) => Object.keys((await tableOf(format, dayOf({ load })))[0]);
      const usual = await headingsOf([10]);
      expect(usual.join()).not.toContain('each');
      expect(await headingsOf([10, null, 3])).toEqual([...usual, ...added]);
    },
  );

  test('each measure has its own amounts, even where two share a unit', async () => {
    const day = dayOf({ load: [10, 0.25, 3, 1] }, { load: [20, null, 4] });
    expect((await tableOf('totals.csv', day))[0]).toMatchObject({
      ...{ 'Weight (kg)': '30', 'Volume (m3)': '0.25', 'Capacity (m3)': '' },
      ...{ 'Cages (each)': '7', 'Most on board (each)': '7', 'Capacity (each)': '9' },
      ...{ 'Kegs (each)': '1', 'Capacity, kegs (each)': '8' },
    });
    const stops = await tableOf('stops.csv', day);
    expect(
      stops.map((row) => [row['Order ref'], row['Cages (each)'], row['Kegs (each)']]).sort(),
    ).toEqual([
      ['o0', '3', '1'],
      ['o1', '4', ''],
    ]);
    expect(await textOf('html', day)).toContain('Deliver 10 kg, 0.25 m³, 3 each, 1 each');
    const { orders } = await readOrderFile('plan.csv', await bytesOf('csv', day));
    expect(orders.find(({ ref }) => ref === 'o0').load).toEqual([10, 0.25]);
  });

  test('an order’s later windows are not lost', async () => {
    const windows = [
      { fromS: 8 * 3600, toS: 9 * 3600 },
      { fromS: 14 * 3600, toS: 15 * 3600 },
    ];
    const day = dayOf({ windows });
    expect(await tableOf('csv', day)).toMatchObject([
      { From: '08:00', To: '09:00', 'Other windows': '14:00–15:00' },
    ]);
    expect(await textOf('html', day)).toContain('Window 08:00–09:00, 14:00–15:00');
  });
});

test('GPX holds the whole of a loop with a spur, so that no program can cut the spur', async () => {
  const map = town({ ...SQUARE, E: [1500, 1000], F: [2000, 1200] }, [['ABCDA'], ['CEF']]);
  const orders = [order('spur', at(2000, 1200)), order('b', at(500, 0)), order('d', at(0, 500))];
  const project = projectOf('deliveries', { orders });
  const plan = planOf(project, map);
  const gpx = await textOf('gpx', { project, plan });
  const track = [...gpx.matchAll(/<trkpt lat="([-\d.]+)" lon="([-\d.]+)"/g)].map(([, lat, lon]) => [
    Number(lon),
    Number(lat),
  ]);
  expect(track).toEqual(plan.routes[0].path);
  expect(lineLengthM(track)).toBeCloseTo(4000 + 2 * (500 + Math.hypot(500, 200)), -1);
  expect(gpx.match(/<wpt /g)).toHaveLength(4);
  expect(gpx).not.toContain('<rte');
});

test('a plan with no map still has its stops, in order, in every format', async () => {
  const orders = [order('A-1', at(500, 0)), order('A-2', at(0, 500))];
  const project = projectOf('deliveries', { orders });
  const plan = planOf(project, null);
  for (const format of ['csv', 'gpx', 'kml', 'geojson', 'html']) {
    const refs = (await textOf(format, { project, plan })).match(/A-\d/g);
    expect([...new Set(refs)], format).toEqual(plan.routes[0].visits.map(({ ref }) => ref));
  }
});

test('phone pages are one for each chosen route, and hold no markup of the user’s', async () => {
  const { project, plan } = SAMPLES.deliveries;
  const routes = plan.routes.map((route) => ({ ...route, vehicle: '../Van: <1>' }));
  const pages = unzipSync(await bytesOf('html', { project, plan: { ...plan, routes } }, [0, 1]));
  expect(Object.keys(pages)).toEqual(['Van 1.html', 'Van 1 (2).html']);
  Object.values(pages).forEach((bytes, index) => {
    const page = strFromU8(bytes);
    expect(page.match(/A-\d+/g)).toEqual(routes[index].visits.map(({ ref }) => ref));
    expect(page.match(/<\/script>|<b>|<1>|https?:/g)).toEqual(['</script>']);
  });
});

describe.skipIf(!HAS_GDAL).each(['deliveries', 'refuse'])('GDAL opens %s', (job) => {
  test.each(['gpx', 'kml', 'geojson'])('as %s', async (format) => {
    const { plan } = SAMPLES[job];
    const path = file(`${job}.${format}`, await bytesOf(format, SAMPLES[job]));
    const layers = format === 'gpx' ? ['waypoints', 'tracks'] : ['-al'];
    const { status, stdout, stderr } = spawnSync('ogrinfo', ['-ro', path, ...layers], {
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    });
    expect([status, stderr]).toEqual([0, '']);
    const pointCounts = stdout.match(/LINESTRING.*/g).map((line) => line.split(',').length);
    for (const { path: drive } of plan.routes) expect(pointCounts).toContain(drive.length);
    if (job === 'deliveries' || format !== 'gpx') expect(stdout).toContain('<b>Żółć</b> & "Київ"');
  });
});
