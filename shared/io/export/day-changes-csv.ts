import { dayName } from '../../planning/days/collection-days';
import type { DayChange } from '../../planning/days/day-changes';
import { csvOf } from './csv';
import { dataTable } from './data-table';
import type { ExportedFile } from './plan-export';

/** The streets whose households must be written to. */
export function writeDayChangesCsv(changes: DayChange[], dayCount: number): ExportedFile {
  return csvOf(
    dataTable('Changes of day', changes, [
      ['Street', ({ name }) => name],
      ['Old day', ({ fromDay }) => dayName(fromDay, dayCount)],
      ['New day', ({ toDay }) => dayName(toDay, dayCount)],
      ['Properties', ({ properties }) => Math.round(properties)],
      ['Segments', ({ streetIds }) => streetIds.join(' ')],
    ]),
  );
}
