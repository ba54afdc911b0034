import { placeOfReverse, REVERSE_NAMES, reversesOf } from '../../cartography/reverses';
import { rowsOf } from '../../cartography/route-parts';
import { joined } from './card-entries';
import { clock, dataTable, distanceColumn } from './data-table';
import type { DataTable } from './data-table';
import { plannedDayColumns } from './day-columns';
import type { Subject } from './plan-export';

/** Each place where a vehicle backs, or may have to, for a risk assessment. */
export function reversesTable(subject: Subject): DataTable {
  const { units } = subject.project.settings;
  const lines = subject.plan.routes.flatMap((route) =>
    reversesOf(route, rowsOf(route)).map((reverse) => ({ route, ...reverse })),
  );
  return dataTable('Reverses', lines, [
    ['Route', ({ route }) => route.vehicle],
    ...plannedDayColumns<(typeof lines)[number]>(subject, ({ route }) => route),
    ['Row', ({ row }) => row.number],
    ['Planned start', ({ startS }) => clock(startS)],
    ['Street', ({ road }) => road],
    ['Place', (reverse) => placeOfReverse(reverse, units)],
    ['Manoeuvre', ({ kind }) => REVERSE_NAMES[kind]],
    distanceColumn('Length', units, ({ lengthM }) => lengthM),
    ['Hazards', ({ hazards }) => joined(hazards)],
    ['Latitude', ({ at }) => at[1]],
    ['Longitude', ({ at }) => at[0]],
  ]);
}
