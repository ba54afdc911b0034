import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import { driverCard } from '../../sheets/document/street-sheets';
import { saltFigures, saltNote } from './salt-figures';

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
  ...driverCard({
    action: 'SALT',
    key: 'D is the depot. Solid lines are salted, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the card: dark for salting, and white for travel.',
  }),
  numberPlaces: placesAlong,
};
