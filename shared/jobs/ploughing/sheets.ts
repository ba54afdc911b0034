import { distinct } from '../../base/collections';
import type { Plan, Visit } from '../../model/plan';
import { bold } from '../../sheets/document/blocks';
import type { Text } from '../../sheets/document/blocks';
import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import { driverCard } from '../../sheets/document/street-sheets';
import { passNumbersOf } from './lanes';

export const PLOUGHING_SHEETS: JobSheets = {
  blanks: (driver) => ['Date', ['Driver', driver], 'Time out', 'Time back', 'Signature'],
  ...driverCard({
    action: 'PLOUGH',
    key: 'D is the depot. Solid lines are ploughed, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the card: dark for ploughing, and white for travel. P is a road’s priority. Where several lanes go the same way, pass 1 takes the one farthest from the kerb, and each later pass the next one in.',
    columns: ({ pack }) => [
      { heading: 'Pass', width: 36, ofStreets: (streets) => passCell(streets, pack.plan) },
    ],
  }),
  numberPlaces: placesAlong,
};

/** The row's priority, and its passes in order where the road has several lanes in that direction. */
function passCell(streets: Visit[], plan: Plan): Text[] {
  const numbers = streets.flatMap((visit) => passNumbersOf(plan).get(visit.id) ?? []);
  const changes = numbers.filter((own, at) => own !== numbers[at - 1]);
  return [
    bold(changes.length > 0 ? `Pass ${changes.join(', ')}` : ''),
    { text: distinct(streets.map(({ priority }) => `P${priority}`)).join(', ') },
  ];
}
