import { describe, expect, test } from 'vitest';
import {
  atRate,
  otherRatesOf,
  withOtherRates,
  withPlansAt,
  withRate,
} from '../../../shared/jobs/gritting/rate-sets';
import { saltFigures, saltNote } from '../../../shared/jobs/gritting/salt-figures';
import { copyOf } from '../../../shared/model/copy';
import { planIdsOf } from '../../../shared/model/days';
import { isStale } from '../../../shared/model/input-hash';
import { councilDay } from '../../support/council.js';
import { SQUARE, town } from '../../support/towns.js';

// 4 km at 7 m takes 560 kg at 20 g/m².
const square = town(SQUARE, [['AB'], ['BC'], ['CD'], ['DA']]);
const planAt = (spreadRateGm2) =>
  councilDay('gritting', square, undefined, {
    vehicles: { count: 1, capacityKg: 600, reloadS: 600 },
    settings: { spreadRateGm2 },
  }).planned(200);
const edited = (project, edit, ...values) => ({ ...project, ...edit(project, ...values) });

const light = planAt(20);
const single = { ...light.project, planId: light.plan.id };
const heavy = light.edited(atRate(single, 40)).planned(200).plan;
const both = edited(single, withPlansAt, 40, { planId: heavy.id });

describe('a set of routes for each spread rate', () => {
  test('each keeps its plan and its locks, and stays up to date', () => {
    const locks = { routes: [{ vehicleId: both.vehicles[0].id, visitCount: null }], pins: [] };
    const opened = edited({ ...both, locks }, withRate, 40);
    expect([opened.planId, opened.locks.routes, otherRatesOf(opened)]).toEqual([
      heavy.id,
      [],
      [20],
    ]);
    expect([isStale(heavy, opened), isStale(light.plan, both)]).toEqual([false, false]);
    expect(atRate(opened, 20)).toEqual({ ...both, locks });
  });

  test('a copy points to its own plans, and a rate that is dropped to none', () => {
    const copy = copyOf({ project: both, plans: [light.plan, heavy], days: [], mapSource: null });
    expect(planIdsOf(copy.project)).toEqual(copy.plans.map(({ id }) => id));
    expect(edited(both, withOtherRates, [20])).toEqual(single);
  });

  test('a card gives no tonnage that the lorry cannot hold, and says which routes to use', () => {
    const labels = saltFigures(light.plan, single, light.plan.routes[0]).map(([label]) => label);
    expect(labels.join()).toBe('Salt at 10 g/m²,Salt at 15 g/m²,Salt at 20 g/m²,Lorry holds');
    expect(saltNote(light.plan, single)).toMatch(/not serve at 40 g\/m².*routes of its own/);
    expect(saltNote(light.plan, both)).toMatch(/not serve at 40 g\/m².*Use the routes for 40/);
    expect(saltNote(light.plan, edited(single, withRate, 40))).toMatch(/routes of its own/);
    expect([heavy.unserved, heavy.breaches]).toEqual([[], []]);
    expect(saltFigures(heavy, atRate(both, 40), heavy.routes[0])).toEqual([
      ['Routes for', '40 g/m²'],
      ['Salt at 40 g/m²', '1.1 t in 2 loads'],
      ['Lorry holds', '0.6 t'],
    ]);
  });
});
