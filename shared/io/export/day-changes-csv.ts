import { changedDayNames } from '../../planning/days/day-changes';
import type { DayChange } from '../../planning/days/day-changes';
import { csvOf } from './csv';
import { dataTable } from './data-table';
import type { ExportedFile } from './plan-export';

/** The streets whose households must be written to. */
export function writeDayChangesCsv(changes: DayChange[], dayCount: number): ExportedFile {
  return csvOf(
    dataTable('Changes of day', changes, [
      ['Street', ({ name }) => name],
      ['Old day', (change) => changedDayNames(change, dayCount)[0]],
      ['New day', (change) => changedDayNames(change, dayCount)[1]],
      ['Properties', ({ properties }) => Math.round(properties)],
      ['Segments', ({ streetIds }) => streetIds.join(' ')],
    ]),
  );
}
