import { distinct } from '../../base/collections';
import type { Plan, Visit } from '../../model/plan';
import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import { driverCard } from '../../sheets/document/street-sheets';
import { passNumbersOf } from './lanes';

export const PLOUGHING_SHEETS: JobSheets = {
  figuresNote: (subject) =>
    'routes' in subject
      ? null
      : 'P is a road’s priority. Where several lanes go the same way, take the uncleared one that is farthest from the kerb. The card says which pass that is after each turn.',
  blanks: (driver) => ['Date', ['Driver', driver], 'Time out', 'Time back', 'Signature'],
  ...driverCard({
    action: 'PLOUGH',
    key: 'D is the depot. Solid lines are ploughed, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the card: dark for ploughing, and white for travel.',
    columns: () => [{ heading: 'Priority', width: 30, ofStreets: prioritiesOf }],
    turnNote: (streets, { pack }) => passesOf(streets, pack.plan),
  }),
  numberPlaces: placesAlong,
};

function prioritiesOf(streets: Visit[]): string {
  return distinct(streets.map(({ priority }) => `P${priority}`)).join(', ');
}

/** Empty unless the road has several lanes in that direction. */
function passesOf(streets: Visit[], plan: Plan): string {
  const numbers = distinct(streets.flatMap(({ id }) => passNumbersOf(plan).get(id) ?? []));
  return numbers.length > 0 ? `pass ${numbers.join(' then ')}` : '';
}
