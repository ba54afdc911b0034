import { distinct } from '../../base/collections';
import { formatCount } from '../../base/units';
import { amountOf, limitOf, weightOf } from '../../model/loads';
import type { PlanRoute, Visit } from '../../model/plan';
import { placeInMiddle } from '../../sheets/document/number-places';
import type { JobSheets } from '../../sheets/document/sheet-job';
import type { StreetListColumn } from '../../sheets/document/street-list';
import { crewSheet } from '../../sheets/document/street-sheets';
import { cycleFigures } from './figures';
import { WATER } from './job';

export const SWEEPING_SHEETS: JobSheets = {
  loadFigures: (plan, { settings }, route) => (route ? [] : cycleFigures(plan, settings.units)),
  blanks: (driver) => ['Date', ['Driver', driver], 'Registration', 'Kerbs blocked by cars'],
  ...crewSheet({
    action: 'SWEEP',
    key: 'D is the depot, and T a tip, where the tank is filled too. Solid lines are swept, and dashed lines only travelled. Each keeps to the driving side. Numbers are rows of the list: dark for sweeping, and white for travel.',
    columns: ({ route }) => columnsOf(route),
  }),
  numberPlaces: placeInMiddle,
};

function columnsOf({ capacity }: PlanRoute): StreetListColumn[] {
  const tankL = limitOf(capacity, WATER);
  const level = (heading: string, amountAfter: (visit: Visit) => number): StreetListColumn => {
    const ofVisit = (visit: Visit): string => formatCount(Math.round(amountAfter(visit)));
    return { heading, width: 34, isNumber: true, ofStreets: (_, last) => ofVisit(last), ofVisit };
  };
  return [
    { heading: 'Kerb', width: 26, ofStreets: kerbsOf },
    level('Hopper kg', ({ onBoard }) => weightOf(onBoard)),
    ...(tankL < Infinity
      ? [level('Tank l', ({ onBoard }) => tankL - amountOf(onBoard, WATER))]
      : []),
  ];
}

/** As the driver sees them. Up a street and back down it is both, though each is on the same hand. */
function kerbsOf(streets: Visit[]): string {
  const counts = distinct(streets.map(({ ref }) => ref)).map(
    (id) =>
      distinct(streets.filter(({ ref }) => ref === id).map(({ side, kerb }) => `${side}${kerb}`))
        .length,
  );
  if (counts.every((count) => count > 1)) return 'Both';
  const [kerb, ...others] = distinct(streets.map((visit) => visit.kerb));
  if (others.length > 0 || counts.some((count) => count > 1)) return 'Mixed';
  return kerb === 'left' ? 'Left' : 'Right';
}
