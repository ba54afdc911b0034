import { distinct } from '../../base/collections';
import { formatClock, formatLength } from '../../base/units';
import { placeOfReverse, REVERSE_NAMES, reversesOf } from '../../cartography/reverses';
import { bold, muted } from './blocks';
import type { Block } from './blocks';
import type { RouteSheet } from './route-sheet';

/** For a risk assessment. Nothing, if the vehicle never has to back. */
export function reverseList({ pack, route, rows }: RouteSheet): Block[] {
  const { units } = pack.project.settings;
  const reverses = reversesOf(route, rows);
  if (reverses.length === 0) return [];
  return [
    { kind: 'blanks', entries: ['Assessed by', 'Date', 'Signature'] },
    {
      kind: 'table',
      title: 'Where the vehicle backs, or may have to',
      columns: [
        { heading: 'Row', width: 17, isNumber: true },
        { heading: 'Time', width: 26 },
        { heading: 'Place' },
        { heading: 'Manoeuvre', width: 84 },
        { heading: 'Position', width: 78 },
        { heading: 'Controls', width: 90 },
      ],
      rows: reverses.map(({ kind, row, road, at, startS, lengthM, hazards }, index) => ({
        cells: [
          String(row.number),
          formatClock(startS),
          [
            bold(road),
            muted(placeOfReverse(reverses[index], units)),
            bold(hazards.length > 0 ? `⚠ ${distinct(hazards).join('; ')}` : ''),
          ],
          REVERSE_NAMES[kind] + (lengthM ? `, ${formatLength(lengthM, units)}` : ''),
          `${at[1].toFixed(5)}, ${at[0].toFixed(5)}`,
          { box: 'signature' },
        ],
      })),
    },
  ];
}
