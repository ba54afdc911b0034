import { expect, test } from 'vitest';
import { jobOf } from '../../../shared/jobs/jobs';
import { panelTotals, planTotals } from '../../../shared/sheets/figures/headline-figures';
import { fullestMeasureOf } from '../../../shared/sheets/figures/measures';
import { councilDay } from '../../support/council.js';
import { Day, scattered } from '../../support/dispatch.js';
import { SQUARE, town } from '../../support/towns.js';

const labelsOf = (figures) => figures.map(([label]) => label).join(', ');

test.each([
  {
    job: 'deliveries',
    printed: 'Routes, Orders, Distance, Total time',
    shown: 'Orders, Distance, Total time, Cost, CO₂, Fill',
    live: 'Orders, Distance, Total time, Cost, CO₂, Fill',
  },
  {
    job: 'gritting',
    printed: 'Routes, Treated, Distance, Total time, Efficiency, Salt',
    shown: 'Treated, Distance, Total time, Efficiency, Salt, Last street done',
    live: 'Treated, Distance, Total time',
  },
  {
    job: 'refuse',
    printed: 'Rounds, Properties, Distance, Total time, Waste, Tips',
    shown: 'Properties, Distance, Total time, Waste, Tips, Lorries a day',
    live: 'Collected, Distance, Total time',
  },
])('a $job plan has its own headline figures', ({ job: id, printed, shown, live }) => {
  const job = jobOf({ job: id });
  const day = job.streets ? councilDay(id, town(SQUARE, [['ABCDA']])) : Day.of(scattered(3));
  const { project, plan } = day.planned(50);
  expect(labelsOf(planTotals(job, plan, 'km'))).toBe(printed);
  expect(labelsOf(panelTotals(job, plan, project, false))).toBe(shown);
  expect(labelsOf(panelTotals(job, plan, project, true))).toBe(live);
});

test.each([
  [[100, 4], 'Volume'],
  [[900, 4], 'Weight'],
])('a load of %j is nearest to full in %s', (load, name) => {
  const { plan } = Day.of(
    scattered(1, () => ({ load })),
    { capacity: [1000, 5] },
  ).planned(10);
  expect(fullestMeasureOf(plan.routes[0], plan).name).toBe(name);
});
