import { distinct, groupBy } from '../../base/collections';
import { formatClock, formatLength } from '../../base/units';
import type { Units } from '../../base/units';
import { houseRangesOn } from '../../cartography/house-ranges';
import { REVERSE_NAMES } from '../../cartography/reverses';
import { walkedM } from '../../cartography/route-moves';
import type { CloseMethod, Visit } from '../../model/plan';
import { bold } from './blocks';
import type { PrintedRow, PrintedTable } from './blocks';
import type { CrewStreet } from './crew-lines';
import type { RouteSheet } from './route-sheet';
import { remarksOn, visitText } from './street-list';
import type { StreetListColumn } from './street-list';

/** One sheet of paper, with room at the end for a map. */
const ONE_SHEET = { pages: 2, largestSize: 10, smallestSize: 6.5 };

/** A line for each street, without the turns between them, which a crew that knows its round does not need. */
export function crewList(
  { pack, route }: RouteSheet,
  lines: (CrewStreet | Visit)[],
  columns: StreetListColumn[],
): PrintedTable {
  const { units } = pack.project.settings;
  const rangesOf = houseRangesOn(pack.plan.routes);
  const numbers = route.visits.some(({ houses }) => houses)
    ? [{ heading: 'Numbers', width: 92 }]
    : [];
  const streets = lines.filter((line) => 'row' in line);
  const streetRow = (street: CrewStreet): PrintedRow => {
    const { name, part, row, visits, last } = street;
    const isNewRow = streets.find((own) => own.row === row) === street;
    return {
      cells: [
        isNewRow ? String(row.number) : '',
        formatClock(visits[0].startS),
        bold(part ? `${name} (${part})` : name),
        ...numbers.map(() => rangesOf(visits)),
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
      ...numbers.map(() => ''),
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
      { heading: 'Street', width: 150 },
      ...numbers,
      { heading: 'Reverses and hazards' },
      ...columns,
    ],
    rows: lines.map((line) => ('kind' in line ? visitRow(line) : streetRow(line))),
  };
}

function manoeuvresIn({ visits, reverses, roads }: CrewStreet, units: Units): string[] {
  const onFootM = walkedM(visits);
  const isAll = (method: CloseMethod): boolean =>
    visits.every(({ close }) => close?.method === method);
  const walk = `Walk out${isAll('walk') ? '' : ' a spur'}, ${formatLength(onFootM, units)}`;
  const alike = groupBy(reverses, ({ kind, road }) => {
    if (!roads.has(road)) return `${kind === 'close' ? 'Reverse into' : 'Turn in'} ${road}`;
    return kind === 'close' && !isAll('reverse') ? 'Reverse into a spur' : REVERSE_NAMES[kind];
  });
  return [
    ...(isAll('skip') ? ['No properties: not entered'] : []),
    ...(onFootM > 0 ? [walk] : []),
    ...[...alike].map(([name, own]) => {
      const lengths = own.flatMap(({ lengthM }) => (lengthM ? formatLength(lengthM, units) : []));
      const times = own.length > 1 ? ` ×${own.length}` : '';
      return [name + times, ...distinct(lengths)].join(', ');
    }),
  ];
}
