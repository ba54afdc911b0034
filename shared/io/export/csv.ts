import Papa from 'papaparse';
import { guarded } from '../text/formula-guard';
import { plainValue } from './data-table';
import type { DataTable } from './data-table';
import { textFile } from './plan-export';
import type { ExportedFile, PlanWriter } from './plan-export';
import { reversesTable } from './reverses-table';
import { stopsTable } from './stops-table';
import { streetsTable } from './streets-table';
import { totalsTable } from './totals-table';

/** Without it, Excel does not take the file for UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

export const writeStopsCsv: PlanWriter = (subject) => csvOf(stopsTable(subject));
export const writeStreetsCsv: PlanWriter = (subject) => csvOf(streetsTable(subject));
export const writeReversesCsv: PlanWriter = (subject) => csvOf(reversesTable(subject));
export const writeTotalsCsv: PlanWriter = (subject) => csvOf(totalsTable(subject));
export const writeWorkCsv: PlanWriter = (subject) =>
  (subject.job.streets ? writeStreetsCsv : writeStopsCsv)(subject);

export function csvOf({ headings, rows }: DataTable): ExportedFile {
  const cells = [headings, ...rows].map((row) =>
    row.map((value) => (typeof value === 'string' ? guarded(value) : plainValue(value))),
  );
  // Some spreadsheets also split at semicolons and tabs.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t]/.test(cell);
  return textFile('csv', `${BYTE_ORDER_MARK}${Papa.unparse(cells, { quotes })}\r\n`);
}
