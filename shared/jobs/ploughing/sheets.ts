import { rowMap } from '../../sheets/document/map-styles';
import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import { streetList } from '../../sheets/document/street-list';

export const PLOUGHING_SHEETS: JobSheets = {
  blanks: (driver) => ['Date', ['Driver', driver], 'Time out', 'Time back', 'Signature'],
  map: rowMap(
    'D is the depot. Solid lines are ploughed, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the card.',
  ),
  lists: (sheet) =>
    sheet.pack.prints('list')
      ? [streetList(sheet, { title: 'Route card', action: 'PLOUGH', columns: [] })]
      : [],
  numberPlaces: placesAlong,
};
