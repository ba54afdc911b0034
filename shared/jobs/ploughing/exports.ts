import { clock } from '../../io/export/data-table';
import type { JobExports } from '../../io/export/export-job';
import { streetLengthColumns } from '../../io/export/totals-columns';
import type { TotalsColumn } from '../../io/export/totals-columns';
import { STREET_PRIORITIES } from '../../model/street-schema';
import { priorityEndS } from './figures';

export const PLOUGHING_EXPORTS: JobExports = {
  action: 'Plough',
  totals: (units) => [...streetLengthColumns(units), ...STREET_PRIORITIES.map(endColumn)],
};

function endColumn(priority: number): TotalsColumn {
  return [
    `Priority ${priority} ends`,
    ({ routes }) => {
      const ends = routes.flatMap((route) => priorityEndS(route, priority) ?? []);
      return ends.length > 0 ? clock(Math.max(...ends)) : null;
    },
  ];
}
