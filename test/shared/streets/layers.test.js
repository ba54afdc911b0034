import { describe, expect, test } from 'vitest';
import { sumBy } from '../../../shared/base/collections';
import { lineLengthM, lonLatOf } from '../../../shared/geometry/geo';
import { readLayer } from '../../../shared/io/gis/read-layer';
import { PLOUGHING } from '../../../shared/jobs/ploughing/definition';
import { REFUSE } from '../../../shared/jobs/refuse/definition';
import { SWEEPING } from '../../../shared/jobs/sweeping/definition';
import { applyRoadEdits } from '../../../shared/roads/edits/apply-edits';
import { NO_EDITS } from '../../../shared/roads/edits/road-edits';
import { readRoadMap } from '../../../shared/roads/read-road-map';
import { guessColumns, layerFieldsOf } from '../../../shared/streets/layers/columns';
import { streetsOfLayer, withStreetsAdded } from '../../../shared/streets/layers/layer-streets';
import { networkFaults } from '../../../shared/streets/layers/network-faults';
import { streetsOfClasses } from '../../../shared/streets/map-streets';
import { geoJsonText, layerFiles } from '../../support/layers.js';
import { at, town } from '../../support/towns.js';

/** A line is "x,y x,y" in metres, alone or with its properties. */
async function imported(lines, map = null, job = REFUSE) {
  const placed = lines.map((own) => {
    const [points, properties] = [own].flat();
    return [
      points.split(' ').map((point) => lonLatOf(at(...point.split(',').map(Number)))),
      properties,
    ];
  });
  const layer = await readLayer(layerFiles({ 'a.geojson': geoJsonText(placed) }), null);
  const result = streetsOfLayer(job, layer, guessColumns(layer, layerFieldsOf(job)), {
    map,
    units: 'km',
  });
  return { ...result, map: map ?? readRoadMap('a', result.mapSource) };
}

const lengths = (streets) => streets.map(({ line }) => Math.round(lineLengthM(line)));

describe('columns', () => {
  test('are recognised, and the rest are kept', async () => {
    const { streets, warnings, map } = await imported([
      [
        '0,0 100,0',
        {
          ...{ STREET_NAM: 'High St', Priority: 'Secondary Route', Width: '6,5 m', Households: 40 },
          ...{ Side: 'Left', Passes: 2, Narrow: 'Y', Notes: 'Gate', Hazard: 'School', ROUTEID: 4 },
          ...{ PickUpDay: 'Thurs', ONE_WAY: 'TF', USRN: '007' },
        },
      ],
      ['100,0 200,0', { Side: 'odd', PickUpDay: 0 }],
    ]);
    expect(streets[0]).toMatchObject({
      ...{ name: 'High St', priority: 2, widthM: 6.5, properties: 40, sides: 'left', passes: 2 },
      ...{ isNarrow: true, notes: 'Gate', hazards: 'School', presentRoute: '4', presentDay: 4 },
      ...{ roadClass: 'residential', extra: [['USRN', '007']] },
    });
    expect(map.roads.map(({ tags }) => tags.oneway)).toEqual(['-1', undefined]);
    expect(streets[1].extra).toEqual([['Side', 'odd']]);
    expect(streets[1]).not.toHaveProperty('presentDay');
    expect(warnings).toEqual([expect.stringContaining('1 value such as "odd"')]);
  });

  test('give several times, and lanes and frequencies to the jobs that use them', async () => {
    const lines = [
      [
        '0,0 100,0',
        {
          NUM_LANES: 4,
          SWEEP_FREQ: 'Weekly',
          AVOID: '8:15-9:15; 3pm to 4pm',
          SWEEP_HRS: '06:00-10:00',
        },
      ],
      ['100,0 200,0', { SWEEP_FREQ: 'Twice weekly', AVOID: 'school run' }],
    ];
    const hours = (from, to) => ({ fromS: 3600 * from, toS: 3600 * to });
    const { streets, warnings } = await imported(lines, null, SWEEPING);
    expect(streets[0]).toMatchObject({
      ...{ frequency: 'weekly', avoid: [hours(8.25, 9.25), hours(15, 16)], only: [hours(6, 10)] },
      extra: [['NUM_LANES', '4']],
    });
    expect(warnings.join()).toMatch(/"Twice weekly" could not.*"school run" could not/);
    expect((await imported(lines, null, PLOUGHING)).streets[0].lanes).toBe(4);
  });

  test('a centre line’s lanes are shared between the halves of a dual carriageway', async () => {
    const half = { oneway: 'yes', highway: 'primary', name: 'Dual' };
    const map = town({ A: [0, 8], B: [500, 8], C: [500, -8], D: [0, -8] }, [
      ['AB', half],
      ['CD', half],
    ]);
    const { streets } = await imported([['0,0 500,0', { Lanes: 4 }]], map, PLOUGHING);
    expect(streets.map(({ lanes }) => lanes)).toEqual([2, 2]);
  });

  test.each([
    [
      ['Primary', 'Secondary', 'Community'],
      [1, 2, 3],
    ],
    [
      ['P2', 'P1', 'P4'],
      [2, 1, 3],
    ],
    [
      [30, 10, 20],
      [3, 1, 2],
    ],
    [
      ['B', 'A', 'C'],
      [2, 1, 3],
    ],
  ])('the priorities %j are %j', async (values, priorities) => {
    const { streets } = await imported(
      values.map((priority, x) => [`${x}00,0 ${x + 1}00,0`, { priority }]),
    );
    expect(streets.map(({ priority }) => priority)).toEqual(priorities);
  });
});

describe('without a map', () => {
  test('near ends, short ends and crossings are joined, and properties are shared out', async () => {
    const { streets, map } = await imported([
      ['0,0 400,0', { properties: 40 }],
      '400.5,0 500,0',
      '100,100 100,8',
      '300,-100 300,100',
    ]);
    expect(lengths(streets)).toEqual([100, 200, 100, 100, 100, 100, 100]);
    expect(streets.slice(0, 3).map(({ properties }) => properties)).toEqual([10, 20, 10]);
    expect(networkFaults(map)).toEqual([]);
  });

  test('a crossing in a layer that is noded elsewhere is a bridge', async () => {
    const teeth = Array.from({ length: 12 }, (_, x) => `${x + 1}00,0 ${x + 1}00,50`);
    const { map } = await imported(['0,0 1400,0', ...teeth, '150,-200 150,200']);
    expect(networkFaults(map)).toMatchObject([{ kind: 'island', lengthM: expect.closeTo(400, 0) }]);
  });

  test('an overlap is kept once, with its higher priority and both its sides', async () => {
    const { streets, warnings } = await imported([
      ['0,0 300,0', { priority: 2, side: 'left', properties: 30 }],
      ['400,0 100,0', { priority: 1, side: 'left', properties: 3 }],
    ]);
    expect(lengths(streets)).toEqual([100, 200, 100]);
    expect(streets[1]).toMatchObject({ priority: 1, sides: 'each', properties: 22 });
    expect(warnings).toEqual([expect.stringContaining('0.2 km of the lines overlap')]);
  });

  test('islands and gaps come with the roads that mend them', async () => {
    const { map } = await imported([
      '0,0 500,0 500,500 100,500 100,20',
      '540,0 600,0',
      '660,0 700,0',
    ]);
    const faults = networkFaults(map);
    expect(faults.map(({ kind, gapM }) => `${kind} ${Math.round(gapM)}`)).toEqual([
      'gap 20',
      'island 40',
      'island 60',
    ]);
    const drawnRoads = faults.map(({ name, line }, id) => ({ id: `${id}`, name, line }));
    expect(networkFaults(applyRoadEdits(map, { ...NO_EDITS, drawnRoads }).map)).toEqual([]);
  });
});

describe('with a map', () => {
  const map = town(
    {
      ...{ A: [0, 0], B: [100, 0], C: [400, 0], D: [100, 200], E: [150, 9], F: [250, 9] },
      ...{ G: [0, 500], H: [400, 500], I: [400, 516], J: [0, 516] },
    },
    [
      ['ABC'],
      ['BD'],
      ['EF'],
      ...['GH', 'IJ'].map((way) => [way, { name: 'Bypass', oneway: 'yes' }]),
    ],
  );
  const onMap = streetsOfClasses(map, ['residential']);

  test('a line takes the map’s own segments, and not a nearer road that it could not reach', async () => {
    const { streets } = await imported([['400,6 0,6', { side: 'left', properties: 40 }]], map);
    expect(streets).toEqual([
      { ...onMap[1], sides: 'right', properties: 30 },
      { ...onMap[0], sides: 'right', properties: 10 },
    ]);
  });

  test('a centre line takes both halves of a dual carriageway', async () => {
    const { streets } = await imported(['0,507 400,507'], map);
    expect(streets).toEqual(onMap.filter(({ name }) => name === 'Bypass'));
  });

  test('what runs off the roads is listed, and adding the layer again changes nothing', async () => {
    const { streets, warnings } = await imported([['100,0 100,400', { properties: 40 }]], map);
    expect(streets.map(({ isUnmatched }) => isUnmatched)).toEqual([undefined, true]);
    expect(lengths(streets)[1]).toBeGreaterThan(170);
    expect(sumBy(streets, ({ properties }) => properties)).toBeCloseTo(40);
    expect(warnings).toEqual([expect.stringContaining('on no road of the map')]);
    expect(withStreetsAdded(streets, streets)).toEqual(streets);
  });
});
