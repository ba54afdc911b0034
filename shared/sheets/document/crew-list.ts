import { distinct, groupBy, sumBy } from '../../base/collections';
import { formatClock, formatLength } from '../../base/units';
import type { Units } from '../../base/units';
import { houseRangesOn } from '../../cartography/house-ranges';
import { REVERSE_NAMES } from '../../cartography/reverses';
import type { Visit } from '../../model/plan';
import { bold } from './blocks';
import type { PrintedRow, PrintedTable } from './blocks';
import type { CrewStreet } from './crew-lines';
import type { RouteSheet } from './route-sheet';
import { remarksOn, visitText } from './street-list';
import type { StreetListColumn } from './street-list';

/** One sheet of paper, with room at the end for a map. */
const ONE_SHEET = { pages: 2, largestSize: 10, smallestSize: 7 };

/** A line for each street, without the turns between them, which a crew that knows its round does not need. */
export function crewList(
  { pack }: RouteSheet,
  lines: (CrewStreet | Visit)[],
  columns: StreetListColumn[],
): PrintedTable {
  const { units } = pack.project.settings;
  const rangesOf = houseRangesOn(pack.plan.routes);
  const streetRow = (street: CrewStreet): PrintedRow => {
    const { name, row, visits, last } = street;
    return {
      cells: [
        String(row.number),
        formatClock(visits[0].startS),
        bold(name),
        rangesOf(visits),
        [{ text: manoeuvresIn(street, units).join('; ') }, ...remarksOn(visits)],
        ...columns.map((column) => column.ofStreets(visits, last)),
      ],
    };
  };
  const visitRow = (visit: Visit): PrintedRow => ({
    cells: [
      '',
      bold(formatClock(visit.startS)),
      bold(visitText(visit, pack)),
      '',
      remarksOn([visit]),
      ...columns.map((column) => column.ofVisit?.(visit) ?? ''),
    ],
    emphasis: visit.kind === 'order' ? 'work' : 'pause',
  });
  return {
    kind: 'table',
    title: 'Streets in order',
    fit: { ...ONE_SHEET, leavesMapRoom: pack.prints('map') },
    columns: [
      { heading: 'Row', width: 17, isNumber: true },
      { heading: 'Time', width: 26 },
      { heading: 'Street' },
      { heading: 'Numbers', width: 98 },
      { heading: 'Reverses and hazards' },
      ...columns,
    ],
    rows: lines.map((line) => ('kind' in line ? visitRow(line) : streetRow(line))),
  };
}

function manoeuvresIn({ visits, reverses, roads }: CrewStreet, units: Units): string[] {
  const walked = visits.filter(({ close }) => close?.method === 'walk');
  const walkedM = sumBy(walked, ({ close }) => close?.lengthM ?? 0);
  const part = walked.length < visits.length ? ' part' : '';
  const alike = groupBy(reverses, ({ kind, road }) =>
    roads.has(road) ? REVERSE_NAMES[kind] : `Turn in ${road}`,
  );
  return [
    ...(walked.length > 0 ? [`Walk out${part}, ${formatLength(walkedM, units)}`] : []),
    ...[...alike].map(([name, own]) => {
      const lengths = own.flatMap(({ lengthM }) => (lengthM ? formatLength(lengthM, units) : []));
      const times = own.length > 1 ? ` ×${own.length}` : '';
      return [name + times, ...distinct(lengths)].join(', ');
    }),
  ];
}
