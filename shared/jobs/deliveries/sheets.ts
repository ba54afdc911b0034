import { MANIFEST } from '../../sheets/document/manifest';
import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';

export const DELIVERY_SHEETS: JobSheets = {
  blanks: (driver) => [['Driver', driver], 'Registration', 'Time out', 'Time back'],
  ...MANIFEST,
  numberPlaces: placesAlong,
};
