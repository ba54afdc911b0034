import { distinct, sumBy } from '../../base/collections';
import { formatCount } from '../../base/units';
import { amountOf, formatAmount, WEIGHT } from '../../model/loads';
import type { Plan, Visit } from '../../model/plan';
import { estimatedPropertyCount, propertyCount } from '../../model/plan-figures';
import type { Text } from '../../sheets/document/blocks';
import { placeInMiddle } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import type { StreetListColumn } from '../../sheets/document/street-list';
import { crewSheet } from '../../sheets/document/street-sheets';
import { measuresInUse } from '../../sheets/figures/measures';

const KERBS = { both: 'Both', left: 'Left', right: 'Right' };

export const REFUSE_SHEETS: JobSheets = {
  routeFigures: ({ deadEndCount = 0, uTurnCount = 0 }) => [
    ['Dead ends', String(deadEndCount)],
    ['U-turns', String(uTurnCount)],
  ],
  figuresNote(subject) {
    const estimates = estimatedPropertyCount(subject);
    if (estimates === 0) return null;
    const share = estimates === propertyCount(subject) ? 'All' : formatCount(estimates);
    return `“c.” marks an estimate. ${share} of the properties are estimated from street length, and so is their waste.`;
  },
  blanks: (driver) => ['Date', ['Crew', driver], 'Registration', 'Missed bins'],
  ...crewSheet({
    action: 'COLLECT',
    key: 'D is the depot, and T a tip. Solid lines are collected, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the list: dark for collecting, and white for travel.',
    columns: ({ pack }) => columnsOf(pack.plan),
  }),
  numberPlaces: placeInMiddle,
};

function columnsOf(plan: Plan): StreetListColumn[] {
  return [
    { heading: 'Side', width: 25, ofStreets: sideOf },
    { heading: 'Props', width: 28, isNumber: true, ofStreets: propertiesOf },
    {
      heading: 'On board',
      width: 43,
      isNumber: true,
      ofStreets: (_, last) => onBoardAfter(last, plan),
      ofVisit: (visit) => onBoardAfter(visit, plan),
    },
  ];
}

/** "Each" is a pass for either side. */
function sideOf(streets: Visit[]): string {
  const kerbs = distinct(streets.map(({ kerb = 'both' }) => kerb));
  if (kerbs.length === 1) return KERBS[kerbs[0]];
  return kerbs.includes('left') && kerbs.includes('right') ? 'Each' : 'Mixed';
}

function propertiesOf(streets: Visit[]): string {
  const count = formatCount(Math.round(sumBy(streets, ({ properties = 0 }) => properties)));
  return streets.some(({ isEstimate }) => isEstimate) ? `c. ${count}` : count;
}

/** A line for each measure. Weights are estimates, so they are given in whole kilograms. */
function onBoardAfter(visit: Visit, plan: Plan): Text[] {
  if (visit.onBoard.length === 0) return [];
  return measuresInUse(plan).map((measure) => {
    const amount = amountOf(visit.onBoard, measure.index);
    return { text: formatAmount(measure.index === WEIGHT ? Math.round(amount) : amount, measure) };
  });
}
