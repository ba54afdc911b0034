import type { JobExports } from '../../io/export/export-job';
import { summed } from '../../io/export/totals-columns';
import { tipCount, workOf } from '../../model/plan-figures';

export const DELIVERY_EXPORTS: JobExports = {
  action: 'Deliver',
  totals: () => [
    ['Orders', summed((route) => workOf(route).length)],
    ['Reloads', summed(tipCount)],
  ],
};
