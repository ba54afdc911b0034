import type { JobExports } from '../../io/export/export-job';
import { streetLengthColumns, summed } from '../../io/export/totals-columns';
import { tipCount } from '../../model/plan-figures';

export const GRITTING_EXPORTS: JobExports = {
  action: 'Salt',
  totals: (units) => [...streetLengthColumns(units), ['Refills', summed(tipCount)]],
};
