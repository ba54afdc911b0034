import { HOUR_S } from '../../base/units';
import { AIM_NAMES } from '../../model/aims';
import type { Job, StreetWork } from '../../model/job';
import { grittingSettings, grittingSettingsSchema } from './settings';

const SPREADING: StreetWork = {
  details: ['priority', 'widthM', 'passes'],
  usualDetails: (project) => ({ widthM: grittingSettings(project).spreadWidthM }),
  roadClass: 'secondary',
  servesProperties: false,
  workingKmh: (project) => grittingSettings(project).spreadingKmh,
  // One pass may go either way. Several go each way in turn.
  passes: ({ passes = 1 }) =>
    passes === 1
      ? ['both']
      : Array.from({ length: passes }, (_, pass) => (pass % 2 === 0 ? 'forward' : 'backward')),
  workOf({ widthM }, { lengthM }, project) {
    const { spreadWidthM, spreadRateGm2 } = grittingSettings(project);
    const weightKg = (lengthM * (widthM ?? spreadWidthM) * spreadRateGm2) / 1000;
    return { properties: 0, weightKg, handlingS: 0 };
  },
  runOnM: (project) => grittingSettings(project).runOnM,
  workability(project) {
    const { splitM, switchM } = grittingSettings(project);
    return { splitM, absenceM: 0, interruptionM: switchM, lapsRoundabouts: true };
  },
  deadlineS: ({ priority = 1 }, project) =>
    grittingSettings(project).deadlinesS.at(priority - 1) ?? null,
};

export const GRITTING_JOB: Job = {
  id: 'gritting',
  words: {
    route: 'route',
    routes: 'routes',
    Route: 'Route',
    Routes: 'Routes',
    fleet: ['lorry', 'lorries'],
    order: 'bin',
    WorkStep: 'Streets',
    work: 'streets',
    serve: 'treat',
    served: 'treated',
    Serving: 'Treating',
    Load: 'Salt',
    Renewal: 'Refill',
  },
  aims: [
    ['compact', 'Routes for drivers'],
    ['vehicles', 'Fewest lorries'],
    ['finish', AIM_NAMES.finish],
    ['even', AIM_NAMES.even],
    ['cost', AIM_NAMES.cost],
  ],
  settingsSchema: grittingSettingsSchema,
  defaults: {
    vehicleType: {
      name: 'Lorry',
      capacity: [9000],
      shiftStartS: 19 * HOUR_S,
      shiftEndS: 22 * HOUR_S,
    },
    vehicleCount: 4,
    serviceS: 300,
  },
  orders: null,
  streets: SPREADING,
  usesTips: false,
  hasCalendar: false,
  cycleDays: () => null,
  topSpeedKmh: (project) => grittingSettings(project).freeRunningKmh,
  search: {
    uTurnS: 240,
    // A driver has to learn the route, so each lorry keeps to its own area.
    standingAims: ['compact'],
    sharesAmongAll: false,
    finishesAtLastTask: true,
    hasYardsticks: true,
  },
  planFacts: (project) => ({ spreadRateGm2: grittingSettings(project).spreadRateGm2 }),
};
