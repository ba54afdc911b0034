import type { RouteRow } from '../../cartography/route-parts';
import { rowMap } from '../../sheets/document/map-styles';
import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import { streetList } from '../../sheets/document/street-list';
import type { StreetListStyle } from '../../sheets/document/street-list';
import { saltFigures, saltNote } from './salt-figures';

const CARD: StreetListStyle = {
  title: 'Route card',
  action: 'SALT',
  columns: [
    {
      heading: 'As far as',
      width: 90,
      ofRow: (row, next) => (row.isServed ? endOf(row, next) : ''),
    },
  ],
};

export const GRITTING_SHEETS: JobSheets = {
  loadFigures: saltFigures,
  loadNote: saltNote,
  blanks: (driver) => [
    ['Driver', driver],
    'Time out',
    'Time back',
    'Weight out',
    'Weight in',
    'Signature',
  ],
  map: rowMap(
    'D is the depot. Solid lines are salted, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the card: dark for salting, and white for travel.',
  ),
  lists: (sheet) => (sheet.pack.prints('list') ? [streetList(sheet, CARD)] : []),
  numberPlaces: placesAlong,
};

/** Where the spreader is switched off, or the next row takes over. */
function endOf({ road }: RouteRow, next: RouteRow | undefined): string {
  if (!next) return 'The depot';
  if (next.turn === 'dead-end') return 'The dead end';
  if (next.turn === 'exit' && next.instruction.startsWith('Roundabout')) return 'The roundabout';
  return next.road === road ? (next.junction ?? 'The next junction') : next.road;
}
