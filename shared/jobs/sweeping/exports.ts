import type { JobExports } from '../../io/export/export-job';
import { streetLengthColumns, summed } from '../../io/export/totals-columns';
import { tipCount } from '../../model/plan-figures';

export const SWEEPING_EXPORTS: JobExports = {
  action: 'Sweep',
  totals: (units) => [
    ...streetLengthColumns(units),
    ['Tips', summed(tipCount)],
    ['Frequency', ({ only }) => only?.frequency],
    ['Day', ({ only }) => only?.day],
  ],
};
