import { describe, expect, test } from 'vitest';
import { lonLatOf } from '../../../shared/geometry/geo';
import { exportPlan } from '../../../shared/io/export/export-plan';
import { jobOf } from '../../../shared/jobs/jobs';
import { planSchema } from '../../../shared/model/plan';
import { RoadFollower } from '../../../shared/planning/audit/road-follower';
import { RouteClock } from '../../../shared/planning/audit/route-clock';
import { renderSheets } from '../../../shared/sheets/render-pdf';
import { councilDay } from '../../support/council.js';
import { Day, HOUR } from '../../support/dispatch.js';
import { HAS_POPPLER, pdfPages } from '../../support/programs.js';
import { at, order, roadsDriven, SQUARE, town } from '../../support/towns.js';

const planned = (map, orders, rest = {}, seed = 1) =>
  Day.of(orders, { count: 1 }, rest, map).planned(300, seed);
const visitsOf = ({ plan }) => plan.routes.flatMap(({ visits }) => visits);

describe('neighbours on a road that is driven both ways', () => {
  // The road changes its name between the third pair.
  const map = town({ A: [0, 0], B: [900, 0], C: [1500, 0], D: [1800, 200], E: [1800, -200] }, [
    ['AB'],
    ['BC'],
    ['CDEC'],
  ]);
  const doors = { a1: 300, b1: 600, c1: 890, a2: 308, b2: 640, c2: 915, a3: 320 };
  const orders = (changes = {}) => [
    ...Object.entries(doors).map(([ref, x]) => order(ref, at(x, 8), changes[ref])),
    order('end', at(1805, 0), changes.end),
  ];
  const groups = (day) =>
    visitsOf(day)
      .map(({ ref }) => ref[0])
      .join('')
      .replace(/(.)\1+/g, '$1');

  test.each([1, 2, 3, 4, 5])('are served together in the same distance, with seed %i', (seed) => {
    const day = planned(map, orders(), {}, seed);
    expect([...groups(day)].sort()).toEqual([...'abce']);
    expect(day.plan.distanceM).toBeCloseTo(planned(map, orders().slice(-1)).plan.distanceM, 3);
  });

  test('are parted where their windows demand it', () => {
    const day = planned(
      map,
      orders({
        a1: { toS: 9 * HOUR },
        end: { fromS: 10 * HOUR, toS: 11 * HOUR },
        a2: { fromS: 12 * HOUR },
      }),
    );
    expect([day.plan.unserved, day.plan.breaches]).toEqual([[], []]);
    expect(groups(day)).toMatch(/a.*e.*a/);
  });
});

describe('a private road', () => {
  // Elm Court is a short cut across the square, and passes 40 m from its east side.
  const estate = (tags, gate) =>
    town({ ...SQUARE, E: [500, 0], G: [520, 20, gate], F: [960, 500], H: [500, 1000] }, [
      ['AEBC', { name: 'Ring Road' }],
      ['CHDA'],
      ['EGFH', { name: 'Elm Court', ...tags }],
    ]);
  const closed = estate({ access: 'private' });
  const parkingAt = (map, place, address = '') => {
    const day = planned(map, [order('a', at(...place), { address })]);
    expect(day.plan.breaches).toEqual([]);
    return visitsOf(day)[0].parking;
  };
  const inside = { road: 'Elm Court', walkM: 0, isPrivate: true };

  test('is used if it is in the address, though a public road is nearer', () => {
    expect(parkingAt(closed, [985, 500], '3 Elm Ct')).toEqual(inside);
    expect(parkingAt(closed, [975, 500], '3 Ring Road')).toBeUndefined();
    expect(parkingAt(closed, [975, 500])).toBeUndefined();
  });

  test('is used if no other comes near, also behind a gate', () => {
    const gated = estate({}, { barrier: 'gate', access: 'private' });
    expect(parkingAt(closed, [730, 260])).toEqual(inside);
    const deadEnd = town(
      {
        A: [0, 0],
        B: [900, 0],
        G: [900, 20, { barrier: 'gate', access: 'private' }],
        F: [900, 400],
      },
      [['AB'], ['BGF', { name: 'Elm Court' }]],
    );
    expect(parkingAt(deadEnd, [905, 300])).toEqual(inside);
    // This one is open at its other end.
    expect(parkingAt(gated, [730, 260])).toBeUndefined();
  });

  test.each([
    [{ access: 'no' }, {}],
    [{ access: 'private', maxweight: '2' }, {}],
    [{}, { barrier: 'bollard', access: 'private' }],
    [{}, { barrier: 'gate', access: 'private', locked: 'yes' }],
  ])('is walked if it is tagged %o, with %o at its mouth', (tags, gate) => {
    const map = town({ A: [0, 0], B: [900, 0], G: [900, 20, gate], F: [900, 400] }, [
      ['AB'],
      ['BGF', tags],
    ]);
    const { walkM, isPrivate } = parkingAt(map, [900, 300]);
    expect([walkM > 270, isPrivate]).toEqual([true, false]);
  });

  test('is no way through, even where the way round is for access only', () => {
    const map = town({ ...SQUARE, E: [1200, 0], F: [-200, 0] }, [
      ['FA'],
      ['AB', { access: 'private' }],
      ['AD', { access: 'destination' }],
      ['DC'],
      ['CB', { access: 'destination' }],
      ['BE'],
    ]);
    const { plan } = planned(map, [order('a', at(1100, 5))]);
    expect(roadsDriven(plan)).toMatch(/DC.*DC/);
    expect(roadsDriven(plan)).not.toContain('AB');
  });

  test('is still not gritted', () => {
    const { unserved } = councilDay('gritting', closed).planned(100).plan;
    expect(new Set(unserved.map(({ name }) => name))).toEqual(new Set(['Elm Court']));
  });
});

describe('a door beside a pair of one-way roads', () => {
  // Side Street leaves the northern road 100 m west of the door.
  const pair = (north, south = north, apartM = 14) =>
    town(
      {
        A: [0, 0],
        B: [200, 0],
        S: [500, 0],
        C: [1000, 0],
        D: [1000, -apartM],
        E: [200, -apartM],
        T: [500, 300],
      },
      [
        ['ABE'],
        ['BSC', { oneway: 'yes', name: 'Bypass', ...north }],
        ['CD'],
        ['DE', { oneway: 'yes', name: 'Bypass', ...south }],
        ['ST', { name: 'Side Street' }],
      ],
    );
  const main = { highway: 'primary' };
  const door = at(600, 15);
  const served = (map, orders = [order('a', door, { address: '1 Bypass' })]) => {
    const day = planned(map, orders);
    expect([day.plan.unserved, day.plan.breaches]).toEqual([[], []]);
    return day;
  };

  test.each([
    ['a dual carriageway', pair(main)],
    ['a divided avenue', pair({})],
    ['a trunk road with a wide median', pair({ highway: 'trunk' }, undefined, 80)],
    ['a road with only a number', pair({ ...main, name: undefined, ref: 'A1' }, undefined, 40)],
    ['a slip road', pair({ highway: 'primary_link' }, { name: 'Other' })],
    ['a roundabout', pair({ junction: 'roundabout' }, { name: 'Other' })],
  ])('is walked to from clear of the junction, on %s', (_, map) => {
    const [{ parking }] = visitsOf(served(map));
    expect(parking).toEqual({
      road: 'Side Street',
      walkM: expect.closeTo(100, 1),
      isPrivate: false,
    });
  });

  test.each([
    ['two streets', pair({}, { name: 'Other' })],
    ['a one-way system', pair({ ...main, ref: 'A1' }, { ...main, ref: 'A1', name: 'Other' }, 45)],
    ['a crescent', pair({}, {}, 45)],
    ['a frontage road', pair({}, main)],
  ])('is served at the kerb, on %s', (_, map) => {
    expect(visitsOf(served(map))[0].parking).toBeUndefined();
  });

  test('takes the walk there and back, once for all of its orders', () => {
    const map = pair(main);
    const [atKerb, walked] = [at(500, 15), door].map((place) =>
      served(map, [order('a', place), order('b', place)]),
    );
    // Of 100 m each way, 50 m are more than usual, at 1.25 m/s.
    expect(walked.plan.durationS - atKerb.plan.durationS).toBeCloseTo(80, 0);
    expect(visitsOf(walked)[0].startS - visitsOf(atKerb)[0].startS).toBeCloseTo(40, 0);
    expect(planSchema.parse(walked.plan)).toEqual(walked.plan);
  });

  test('is not promised for a time that only the vehicle would make', () => {
    const { stretches } = served(pair(main)).plan.routes[0];
    const toS = Math.ceil(stretches.find(({ road }) => road === 'Side Street').startS) + 20;
    const reasonsAt = (place) => planned(pair(main), [order('a', place, { toS })]).reasons;
    expect([at(500, 15), door].map(reasonsAt)).toEqual([{}, { a: 'window' }]);
  });

  test('is not walked to across the road, if its own side is nearly as close', () => {
    const map = town(
      {
        A: [0, 0],
        B: [200, 0],
        C: [1000, 0],
        D: [1000, -14],
        E: [200, -14],
        N: [600, 90],
        S: [600, -30],
        U: [200, -99],
      },
      [
        ['ABEU'],
        ['BC', { oneway: 'yes', name: 'Bypass' }],
        ['CD'],
        ['DE', { oneway: 'yes', name: 'Bypass' }],
        ['AN'],
        ['US'],
      ],
    );
    expect(visitsOf(served(map))[0].parking.road).toBe('AN');
  });

  test('may be where a vehicle has broken down, but the audit allows no delivery there', () => {
    const [profile] = served(pair(main)).pipeline.router.context.roads.profiles;
    const [{ edge, offsetM }] = profile.endsAt(lonLatOf(door)).enter;
    const span = { edge, fromM: 0, toM: offsetM };
    const road = new RoadFollower(new RouteClock(0, 0));
    road.enter(profile.graph, span);
    road.follow(profile.graph, span, null);
    road.parkFor(lonLatOf(door));
    expect(road.faults).toEqual(['stops on Bypass where that is not allowed']);
  });
});

describe('the driver is told of a walk and of a private road', () => {
  const map = town({ A: [0, 0], B: [900, 0], C: [900, 400] }, [
    ['AB', { name: 'Mill Lane' }],
    ['BC', { name: 'Elm Court', access: 'private' }],
  ]);
  const { project, plan } = planned(map, [order('a', at(300, 80)), order('b', at(905, 300))]);
  const notes = /Park on Mill Lane and walk 80 m[^]*Private road: Elm Court/;

  test('on the phone page', async () => {
    const { bytes } = await exportPlan(jobOf(project), 'html', project, plan);
    expect(new TextDecoder().decode(bytes)).toMatch(notes);
  });

  test.skipIf(!HAS_POPPLER)('on the sheet', async () => {
    expect(pdfPages(await renderSheets(jobOf(project), project, plan, map)).join('')).toMatch(
      notes,
    );
  });
});
