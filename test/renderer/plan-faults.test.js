import { expect, test } from 'vitest';
import { faultsOf } from '../../renderer/features/print/plan-faults';
import { USUAL_PRINT } from '../../shared/model/print-schema';
import { at, order, planOf, projectOf, SQUARE, town } from '../support/towns.js';

const project = projectOf('deliveries', { orders: [order('a', at(500, 0))] });
const plan = planOf(project, town(SQUARE, [['ABCDA']]));

test('a change to the work is a reason to warn before printing, and a change of paper is not', () => {
  const faults = (edit) => faultsOf({ project: { ...project, ...edit }, plan, routes: [0] });
  expect(faults({ print: { ...USUAL_PRINT, paper: 'Letter' } })).toEqual([]);
  expect(faults({ orders: [] })).toEqual([expect.stringContaining('out of date')]);
});

test('only rules that are broken by the chosen routes, or by the whole plan, are named', () => {
  const breaches = [0, 1, null].map((route) => ({ route, message: `On ${route}.` }));
  expect(faultsOf({ project, plan: { ...plan, breaches }, routes: [1] })).toEqual([
    'A rule is broken: On 1.',
    'A rule is broken: On null.',
  ]);
});
