import { distinct, groupBy, leastBy, sumBy } from '../../base/collections';
import type { Plan, Visit } from '../../model/plan';
import { bold } from '../../sheets/document/blocks';
import type { Text } from '../../sheets/document/blocks';
import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import { driverCard } from '../../sheets/document/street-sheets';
import { passNumbersOf } from './lanes';

export const PLOUGHING_SHEETS: JobSheets = {
  figuresNote: (subject) =>
    'routes' in subject
      ? null
      : 'P is a road’s priority. Where several lanes go the same way, take the uncleared one that is farthest from the kerb. The card says which pass that is for most of a row.',
  blanks: (driver) => ['Date', ['Driver', driver], 'Time out', 'Time back', 'Signature'],
  ...driverCard({
    action: 'PLOUGH',
    key: 'D is the depot. Solid lines are ploughed, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the card: dark for ploughing, and white for travel.',
    columns: ({ pack }) => [
      { heading: 'Pass', width: 36, ofStreets: (streets) => passCell(streets, pack.plan) },
    ],
  }),
  numberPlaces: placesAlong,
};

/** The row's priority, and which pass most of it is, where the road has several lanes in that direction. */
function passCell(streets: Visit[], plan: Plan): Text[] {
  const byNumber = groupBy(streets, ({ id }) => passNumbersOf(plan).get(id));
  const [number] = leastBy([...byNumber], ([, own]) =>
    sumBy(own, ({ startS, endS }) => startS - (endS ?? startS)),
  );
  return [
    bold(number === undefined ? '' : `Pass ${number}`),
    { text: distinct(streets.map(({ priority }) => `P${priority}`)).join(', ') },
  ];
}
