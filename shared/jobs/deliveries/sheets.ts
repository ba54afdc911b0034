import { manifestLists } from '../../sheets/document/manifest';
import { STOP_MAP } from '../../sheets/document/map-styles';
import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';

export const DELIVERY_SHEETS: JobSheets = {
  blanks: (driver) => [['Driver', driver], 'Registration', 'Time out', 'Time back'],
  map: STOP_MAP,
  lists: manifestLists,
  numberPlaces: placesAlong,
};
