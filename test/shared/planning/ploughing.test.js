import { describe, expect, test } from 'vitest';
import { priorityEndS } from '../../../shared/jobs/ploughing/figures';
import { lanePasses, passNumbersOf } from '../../../shared/jobs/ploughing/lanes';
import { workOf } from '../../../shared/model/plan-figures';
import { readLanes } from '../../../shared/roads/tags/lanes';
import { councilDay, squareDay, streetVisits } from '../../support/council.js';
import { GRID, HOUR } from '../../support/dispatch.js';

const ploughed = (map, detailsOf, rest) =>
  councilDay('ploughing', map, detailsOf, rest).planned(500);

test.each([
  [{}, true, undefined, 'fb'],
  [{}, false, undefined, 'x'],
  [{ lanes: '1' }, true, undefined, 'x'],
  [{ lanes: '3' }, true, undefined, 'fbx'],
  [{ lanes: '4' }, true, undefined, 'ffbb'],
  [{ lanes: '3' }, false, undefined, 'xxx'],
  [{ lanes: '3', 'lanes:backward': '2' }, true, undefined, 'fbb'],
  [{ lanes: '3', 'lanes:forward': '1', 'lanes:backward': '1' }, true, undefined, 'fbx'],
  [{ 'lanes:forward': '2' }, true, undefined, 'ffb'],
  [{ lanes: '2;3' }, false, undefined, 'xxx'],
  [{ lanes: 'many' }, true, undefined, 'fb'],
  [{ lanes: '400' }, true, undefined, 'fb'],
  [{ lanes: '3', 'lanes:forward': '2' }, true, 3, 'ffb'],
  [{ lanes: '3', 'lanes:forward': '2' }, true, 2, 'fb'],
])(
  '%j, two-way: %s, with %s of its own, takes the passes %s',
  (tags, isTwoWay, lanes, expected) => {
    const mapped = readLanes(new Map(Object.entries(tags))).lanes;
    const letters = { forward: 'f', backward: 'b', both: 'x' };
    expect(
      lanePasses({ lanes }, isTwoWay, mapped)
        .map((side) => letters[side])
        .join(''),
    ).toBe(expected);
  },
);

test('each lane of the map is ploughed in its direction, in numbered passes', () => {
  const tags = { AB: { lanes: '3', 'lanes:forward': '2' }, BC: { oneway: '-1', lanes: '2' } };
  const { plan } = squareDay('ploughing', tags, undefined, { vehicles: { count: 1 } }).planned(500);
  const on = (road) => streetVisits(plan).filter(({ name }) => name === road);
  expect(
    ['AB', 'BC', 'CD'].map((road) =>
      on(road)
        .map(({ side }) => side)
        .sort()
        .join(''),
    ),
  ).toEqual(['001', '11', '01']);
  expect(['BC', 'CD'].map((road) => on(road).map(({ id }) => passNumbersOf(plan).get(id)))).toEqual(
    [
      [1, 2],
      [undefined, undefined],
    ],
  );
  expect([plan.unserved, plan.breaches]).toEqual([[], []]);
});

describe('priority roads', () => {
  // The far side of the town comes first, so the cheapest order is the wrong one.
  const CLASSES = { MNOP: 'primary', DHLP: 'primary', IJKL: 'tertiary' };
  const byClass = ({ name }) => ({ roadClass: CLASSES[name] ?? 'residential' });
  const prioritiesOf = (route) => workOf(route).map(({ priority }) => priority);
  const day = ploughed(GRID, byClass, { vehicles: { count: 2 } });

  test('come first with no deadline, by their class, and are shared among the ploughs', () => {
    const { plan } = day;
    expect([plan.unserved, plan.breaches]).toEqual([[], []]);
    expect(plan.routes).toHaveLength(2);
    for (const route of plan.routes) {
      expect(prioritiesOf(route)).toEqual(prioritiesOf(route).toSorted());
      expect(prioritiesOf(route)[0]).toBe(1);
    }
    // One plough would take 29 minutes over their 12 km of lanes, and 7 to get there.
    expect(priorityEndS(plan, 1) - 4 * HOUR).toBeLessThan(30 * 60);
  });

  test('are not left to one plough while another has the rest', () => {
    const isFirst = (_, at) => ({ roadClass: at < 8 ? 'primary' : 'secondary' });
    const { plan } = ploughed(GRID, (street, at) => at < 20 && isFirst(street, at), {
      vehicles: { count: 3 },
    });
    expect(plan.routes.map((route) => prioritiesOf(route)[0])).toEqual([1, 1, 1]);
  });

  test('a street’s own priority comes before its class', () => {
    const { plan } = ploughed(GRID, (street) => ({
      ...byClass(street),
      ...(street.name === 'MNOP' && { priority: 3 }),
    }));
    expect(
      streetVisits(plan)
        .filter(({ priority }) => priority === 1)
        .map(({ name }) => name),
    ).toEqual(Array(6).fill('DHLP'));
  });

  test('are the last to be left out of a short shift', () => {
    const { plan } = ploughed(GRID, byClass, { vehicles: { count: 1, shiftEndS: 5.25 * HOUR } });
    expect(plan.unserved.length).toBeGreaterThan(0);
    expect(plan.unserved.filter(({ name }) => name in CLASSES)).toEqual([]);
  });

  test('a missed deadline is flagged', () => {
    const { plan } = ploughed(GRID, byClass, {
      vehicles: { count: 1 },
      settings: { deadlinesS: [null, 600, null] },
    });
    expect(plan.breaches.map(({ message }) => message)).toEqual([
      expect.stringMatching(/finishes priority 2 at .*due by 04:10/),
    ]);
  });

  test('stay first when streets are moved by hand, and any other order is flagged', () => {
    const [[vehicleId, visits], [otherId]] = day.draft;
    const merged = day.pipeline.change(day.plan, {
      kind: 'merge',
      vehicleId: otherId,
      otherId: vehicleId,
    });
    expect(merged.plan.breaches).toEqual([]);
    const { effect } = day.pipeline.change(day.plan, {
      kind: 'routes',
      routes: [[vehicleId, visits.toReversed()]],
    });
    expect(effect.breaches.join()).toMatch(/after roads of a lower priority/);
  });
});
