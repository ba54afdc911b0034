import { HOUR_S } from '../../base/units';
import { lineLengthM } from '../../geometry/geo';
import { AIM_NAMES } from '../../model/aims';
import type { Job, StreetWork } from '../../model/job';
import { sidesOf } from '../../model/streets';
import { refuseSettings, refuseSettingsSchema } from './settings';

const TIPPING_S = 20 * 60;

const COLLECTING: StreetWork = {
  details: ['properties', 'sides', 'presentDay'],
  usualDetails: () => ({}),
  roadClass: 'residential',
  servesProperties: true,
  workingKmh: (project) => refuseSettings(project).collectingKmh,
  passes(street, isTwoWay) {
    const sides = sidesOf(street, isTwoWay);
    return sides === 'each' ? ['forward', 'backward'] : [sides];
  },
  workOf(street, { share, passCount }, project) {
    const { propertiesPerKm, setOutShare, kgPerProperty, liftS } = refuseSettings(project);
    const all = street.properties ?? (lineLengthM(street.line) * propertiesPerKm) / 1000;
    const properties = (all * share) / passCount;
    const bins = properties * setOutShare;
    return { properties, weightKg: bins * kgPerProperty, handlingS: bins * liftS };
  },
  walkedM: (project) => refuseSettings(project).walkedM,
  reversedM: (project) => refuseSettings(project).reversedM,
  skipsEmptyCloses: (project) => refuseSettings(project).skipsEmptyCloses,
  workability(project) {
    const { splitM, absenceM } = refuseSettings(project);
    return { splitM, absenceM, interruptionM: 0, lapsRoundabouts: false };
  },
  deadlineS: () => null,
};

export const REFUSE_JOB: Job = {
  id: 'refuse',
  words: {
    route: 'round',
    routes: 'rounds',
    Route: 'Round',
    Routes: 'Rounds',
    fleet: ['round', 'rounds'],
    order: 'bin',
    WorkStep: 'Streets',
    work: 'streets',
    serve: 'collect',
    served: 'collected',
    Serving: 'Collecting',
    Load: 'Waste',
    Renewal: 'Tip',
  },
  aims: [
    ['even', 'Even, tidy rounds'],
    ['compact', AIM_NAMES.compact],
    ['vehicles', 'Fewest rounds'],
    ['cost', AIM_NAMES.cost],
  ],
  settingsSchema: refuseSettingsSchema,
  defaults: {
    vehicleType: {
      name: 'Round',
      capacity: [11_000],
      shiftStartS: 7 * HOUR_S,
      shiftEndS: 15 * HOUR_S,
      reloadS: TIPPING_S,
      breaks: [{ fromS: 10 * HOUR_S, toS: 12.5 * HOUR_S, durationS: 30 * 60 }],
    },
    vehicleCount: 60,
    serviceS: 60,
  },
  orders: { hasKinds: false, collectsLast: () => false },
  streets: COLLECTING,
  usesTips: true,
  hasCalendar: false,
  cycleDays: (project) => refuseSettings(project).collectionDays,
  topSpeedKmh: () => null,
  search: {
    uTurnS: 240,
    // A crew has to learn its round, so whatever else is asked of rounds, they are compact too.
    standingAims: ['compact'],
    sharesAmongAll: false,
    finishesAtLastTask: false,
    hasYardsticks: false,
  },
  planFacts: () => ({}),
};
