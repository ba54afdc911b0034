import { HOUR_S } from '../../base/units';
import { AIM_NAMES } from '../../model/aims';
import type { Job, StreetWork } from '../../model/job';
import { STANDARD_MEASURES } from '../../model/loads';
import type { Project } from '../../model/project';
import { FREQUENCIES, STREET_PRIORITIES } from '../../model/street-schema';
import { CYCLE_WEEKS } from '../../planning/days/frequency-days';
import { isMainRoad } from '../../roads/road-classes';
import { sweepingSettings, sweepingSettingsSchema } from './settings';

/** Its place in a load. It counts what has been used since the tank was filled, so it mounts up as sweepings do. */
export const WATER = STANDARD_MEASURES.length;
export const USUAL_TANK_L = 1200;
const TIPPING_AND_FILLING_S = 20 * 60;

const SWEEPING_KERBS: StreetWork = {
  details: ['frequency', 'sides', 'only'],
  usualDetails(project, street) {
    const { mainFrequency, otherFrequency } = sweepingSettings(project);
    const frequency = street && isMainRoad(street.roadClass) ? mainFrequency : otherFrequency;
    // Where not all fits, a street that is swept more often is the last to be left out.
    const priority = STREET_PRIORITIES[FREQUENCIES.indexOf(street?.frequency ?? frequency)];
    return { frequency, priority, sides: 'each' };
  },
  roadClass: 'residential',
  servesProperties: false,
  keepsToLanes: true,
  worksEachKerb: true,
  workingKmh: (project) => sweepingSettings(project).sweepingKmh,
  // On a one-way road both are driven with the traffic, the far one with the offside brush.
  passes: ({ sides }) => (sides === 'left' || sides === 'right' ? [sides] : ['left', 'right']),
  workOf(_street, { lengthM }, project) {
    const { sweepingsKgPerKm, waterLPerKm } = sweepingSettings(project);
    const km = lengthM / 1000;
    return {
      properties: 0,
      weightKg: km * sweepingsKgPerKm,
      otherAmounts: [null, km * waterLPerKm],
      handlingS: 0,
    };
  },
  workability: (project) => ({
    splitM: sweepingSettings(project).splitM,
    absenceM: 0,
    interruptionM: 0,
    lapsRoundabouts: true,
  }),
  deadlineS: () => null,
};

function cycleDays(project: Project): number {
  return CYCLE_WEEKS * sweepingSettings(project).workingDays;
}

export const SWEEPING_JOB: Job = {
  id: 'sweeping',
  words: {
    route: 'route',
    routes: 'routes',
    Route: 'Route',
    Routes: 'Routes',
    fleet: ['route', 'routes'],
    order: 'bin',
    WorkStep: 'Streets',
    work: 'streets',
    serve: 'sweep',
    served: 'swept',
    Serving: 'Sweeping',
    Load: 'Sweepings',
    Renewal: 'Tip',
  },
  aims: [
    ['even', 'Even, tidy routes'],
    ['compact', AIM_NAMES.compact],
    ['vehicles', 'Fewest routes'],
    ['cost', AIM_NAMES.cost],
  ],
  settingsSchema: sweepingSettingsSchema,
  defaults: {
    vehicleType: {
      name: 'Route',
      // A 7.5 t sweeper, which most weight limits let in.
      capacity: [2500, null, USUAL_TANK_L],
      shiftStartS: 6 * HOUR_S,
      shiftEndS: 14 * HOUR_S,
      reloadS: TIPPING_AND_FILLING_S,
    },
    vehicleCount: 60,
    serviceS: 60,
    measures: [{ id: 'water', name: 'Water', unit: 'l' }],
  },
  orders: null,
  streets: SWEEPING_KERBS,
  usesTips: true,
  hasCalendar: false,
  cycleDays,
  topSpeedKmh: () => null,
  search: {
    uTurnS: 240,
    standingAims: ['compact'],
    sharesAmongAll: false,
    finishesAtLastTask: false,
    hasYardsticks: false,
  },
  planFacts: (project) => ({ cycleDays: cycleDays(project) }),
};
