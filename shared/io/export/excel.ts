import writeWorkbook from 'write-excel-file/universal';
import type { Cell } from 'write-excel-file/universal';
import { largest } from '../../base/collections';
import { DAY_S } from '../../base/units';
import { isStale } from '../../model/input-hash';
import { STALE_CAUTION } from '../../sheets/figures/cautions';
import { plainValue } from './data-table';
import type { DataTable, Value } from './data-table';
import type { PlanWriter } from './plan-export';
import { reversesTable } from './reverses-table';
import { stopsTable } from './stops-table';
import { streetsTable } from './streets-table';
import { totalsTable, unservedTable } from './totals-table';

const WIDEST_COLUMN = 45;
/** It comes first, so that the workbook opens on it. */
const STALE_SHEET: DataTable = {
  name: 'Out of date',
  headings: [STALE_CAUTION],
  rows: [['The other sheets hold the plan as it was made.']],
};

export const writeExcel: PlanWriter = async (subject) => {
  const { job, project, plan } = subject;
  const stops = stopsTable(subject);
  const streets = plan.isEstimate ? [] : [streetsTable(subject)];
  const bins = stops.rows.length > 0 ? [stops] : [];
  const work = job.streets ? [...streets, ...bins] : [stops, ...streets];
  const reverses = job.streets ? [reversesTable(subject)] : [];
  const tables = [...work, totalsTable(subject), unservedTable(subject), ...reverses];
  const sheets = [...(isStale(plan, project) ? [STALE_SHEET] : []), ...tables].map((table) => ({
    sheet: table.name,
    data: [
      table.headings.map((value): Cell => ({ value, fontWeight: 'bold' })),
      ...table.rows.map((row) => row.map(cellOf)),
    ],
    columns: widthsOf(table),
    stickyRowsCount: 1,
  }));
  const blob = await writeWorkbook(sheets).toBlob();
  return { extension: 'xlsx', bytes: new Uint8Array(await blob.arrayBuffer()) };
};

/** A cell formatted as text is not taken for a formula even when it is edited. */
function cellOf(value: Value): Cell {
  if (typeof value === 'string') return value === '' ? null : { value, type: String, format: '@' };
  if (value === null || typeof value === 'number') return value;
  return 'clockS' in value
    ? { value: value.clockS / DAY_S, type: Number, format: 'hh:mm' }
    : { value: value.durationS / DAY_S, type: Number, format: '[h]:mm' };
}

function widthsOf({ headings, rows }: DataTable): { width: number }[] {
  return headings.map((heading, at) => {
    const lengths = rows.map((row) => String(plainValue(row[at]) ?? '').length);
    return { width: Math.min(Math.max(heading.length, largest(lengths)), WIDEST_COLUMN) + 2 };
  });
}
