import { distinct } from '../../base/collections';
import type { Plan, Visit } from '../../model/plan';
import { bold } from '../../sheets/document/blocks';
import type { Text } from '../../sheets/document/blocks';
import { placesAlong } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import { driverCard } from '../../sheets/document/street-sheets';
import { lanesOfPlan } from './lanes';

export const PLOUGHING_SHEETS: JobSheets = {
  blanks: (driver) => ['Date', ['Driver', driver], 'Time out', 'Time back', 'Signature'],
  ...driverCard({
    action: 'PLOUGH',
    key: 'D is the depot. Solid lines are ploughed, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the card: dark for ploughing, and white for travel. P is a road’s priority. Lane 1 is at the kerb, and is ploughed last.',
    columns: ({ pack }) => [
      { heading: 'Lane', width: 36, ofStreets: (streets) => laneCell(streets, pack.plan) },
    ],
  }),
  numberPlaces: placesAlong,
};

/** The row's priority, and its lanes in order where the road has several in that direction. */
function laneCell(streets: Visit[], plan: Plan): Text[] {
  const lanes = streets.flatMap((visit) => lanesOfPlan(plan).get(visit.id) ?? []);
  const changes = lanes.filter((lane, at) => lane !== lanes[at - 1]);
  return [
    bold(changes.length > 0 ? `Lane ${changes.join(', ')}` : ''),
    { text: distinct(streets.map(({ priority }) => `P${priority}`)).join(', ') },
  ];
}
