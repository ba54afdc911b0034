import { HOUR_S } from '../../base/units';
import type { Job, StreetWork } from '../../model/job';
import type { Street } from '../../model/street-schema';
import { isMainRoad } from '../../roads/road-classes';
import type { RoadClass } from '../../roads/road-classes';
import { lanePasses } from './lanes';
import { ploughingSettings, ploughingSettingsSchema } from './settings';

const FIRST_PRIORITY: RoadClass[] = ['motorway', 'trunk', 'primary'];

function priorityOfClass({ roadClass }: Street): NonNullable<Street['priority']> {
  if (FIRST_PRIORITY.includes(roadClass)) return 1;
  return isMainRoad(roadClass) ? 2 : 3;
}

const CLEARING_LANES: StreetWork = {
  details: ['priority', 'lanes'],
  usualDetails: (_project, street) => (street ? { priority: priorityOfClass(street) } : {}),
  roadClass: 'secondary',
  servesProperties: false,
  keepsToLanes: true,
  goesByPriority: true,
  isWithoutLoad: true,
  workingKmh: (project) => ploughingSettings(project).ploughingKmh,
  passes: lanePasses,
  workOf: () => ({ properties: 0, weightKg: 0, handlingS: 0 }),
  runOnM: (project) => ploughingSettings(project).runOnM,
  workability: (project) => ({
    splitM: ploughingSettings(project).splitM,
    absenceM: 0,
    interruptionM: 0,
    lapsRoundabouts: true,
  }),
  deadlineS: (street, project) =>
    ploughingSettings(project).deadlinesS.at((street.priority ?? priorityOfClass(street)) - 1) ??
    null,
};

export const PLOUGHING_JOB: Job = {
  id: 'ploughing',
  words: {
    route: 'route',
    routes: 'routes',
    Route: 'Route',
    Routes: 'Routes',
    fleet: ['plough', 'ploughs'],
    order: 'bin',
    WorkStep: 'Streets',
    work: 'streets',
    serve: 'plough',
    served: 'ploughed',
    Serving: 'Ploughing',
    Load: 'Load',
    Renewal: 'Refill',
  },
  // How soon each priority is cleared is part of the cost, so both aims put it first.
  aims: [
    ['even', 'Routes for drivers'],
    ['cost', 'Soonest and cheapest'],
  ],
  settingsSchema: ploughingSettingsSchema,
  defaults: {
    vehicleType: {
      name: 'Plough',
      capacity: [9000],
      shiftStartS: 4 * HOUR_S,
      shiftEndS: 12 * HOUR_S,
    },
    vehicleCount: 4,
    serviceS: 300,
  },
  orders: null,
  streets: CLEARING_LANES,
  usesTips: false,
  hasCalendar: false,
  cycleDays: () => null,
  topSpeedKmh: (project) => ploughingSettings(project).freeRunningKmh,
  search: {
    uTurnS: 240,
    standingAims: [],
    sharesAmongAll: false,
    finishesAtLastTask: true,
    hasYardsticks: false,
  },
  planFacts: () => ({}),
};
