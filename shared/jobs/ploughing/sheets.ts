import { distinct, groupBy } from '../../base/collections';
import type { Plan, Visit } from '../../model/plan';
import { bold, muted } from '../../sheets/document/blocks';
import type { Text } from '../../sheets/document/blocks';
import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import { driverCard } from '../../sheets/document/street-sheets';
import { passNumbersOf } from './lanes';

export const PLOUGHING_SHEETS: JobSheets = {
  figuresNote: (subject) =>
    'routes' in subject
      ? null
      : 'P is a road’s priority. Where several lanes go the same way, take the uncleared one that is farthest from the kerb. The card says which pass that is on each such road.',
  blanks: (driver) => ['Date', ['Driver', driver], 'Time out', 'Time back', 'Signature'],
  ...driverCard({
    action: 'PLOUGH',
    key: 'D is the depot. Solid lines are ploughed, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the card: dark for ploughing, and white for travel.',
    columns: ({ pack }) => [
      { heading: 'Priority', width: 30, ofStreets: prioritiesOf },
      { heading: 'Pass', width: 58, ofStreets: (streets) => passCell(streets, pack.plan) },
    ],
  }),
  numberPlaces: placesAlong,
};

function prioritiesOf(streets: Visit[]): string {
  return distinct(streets.map(({ priority }) => `P${priority}`)).join(', ');
}

/** For each road with several lanes in that direction. It is named unless it is the row's only road. */
function passCell(streets: Visit[], plan: Plan): Text[] {
  const roads = groupBy(streets, ({ name }) => name);
  return [...roads].flatMap(([name, own]) => {
    const numbers = distinct(own.flatMap(({ id }) => passNumbersOf(plan).get(id) ?? []));
    if (numbers.length === 0) return [];
    return [bold(`Pass ${numbers.join(', then ')}`), muted(roads.size > 1 ? name : '')];
  });
}
