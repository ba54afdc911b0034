import type { JobExports } from '../../io/export/export-job';
import { streetLengthColumns, summed } from '../../io/export/totals-columns';
import { propertyCount, tipCount } from '../../model/plan-figures';

export const REFUSE_EXPORTS: JobExports = {
  action: 'Collect',
  totals: (units) => [
    ...streetLengthColumns(units),
    ['Properties', summed(propertyCount)],
    ['Tips', summed(tipCount)],
    ['Day', ({ only }) => only?.day],
  ],
};
