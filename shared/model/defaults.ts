import type { LatLon } from '../geometry/geo';
import { NO_EDITS } from '../roads/edits/road-edits';
import { USUAL_RULES } from '../roads/vehicle';
import type { Day } from './day-schema';
import { STREET_SETTINGS } from './project';
import type { Depot, Job, Order, Project, ProjectVehicleType } from './project';

const HOUR_S = 3600;
const TIPPING_S = 20 * 60;

const NOTHING_SPECIAL = {
  weightKg: null,
  heightM: null,
  widthM: null,
  lengthM: null,
  capacityM3: null,
  break: null,
  maxDurationS: null,
  maxDistanceM: null,
  skills: [],
  reloadS: null,
  startDepotId: null,
  endDepotId: null,
  endsAtLastStop: false,
  costPerDay: null,
  costPerKm: null,
  costPerHour: null,
  co2GPerKm: null,
};

const USUAL_VEHICLES: Record<Job, Omit<ProjectVehicleType, 'id'>> = {
  deliveries: {
    name: 'Van',
    count: 4,
    capacityKg: 1200,
    shiftStartS: 7 * HOUR_S,
    shiftEndS: 17 * HOUR_S,
    ...NOTHING_SPECIAL,
  },
  gritting: {
    name: 'Lorry',
    count: 4,
    capacityKg: 9000,
    shiftStartS: 19 * HOUR_S,
    shiftEndS: 22 * HOUR_S,
    ...NOTHING_SPECIAL,
  },
  refuse: {
    name: 'Round',
    count: 60,
    capacityKg: 11_000,
    shiftStartS: 7 * HOUR_S,
    shiftEndS: 15 * HOUR_S,
    ...NOTHING_SPECIAL,
    reloadS: TIPPING_S,
  },
};

export const OSM_CREDIT = '© OpenStreetMap contributors';

export function newId(): string {
  return crypto.randomUUID();
}

export function newVehicleType(job: Job): ProjectVehicleType {
  return { id: newId(), ...USUAL_VEHICLES[job] };
}

export function newDepot({ lat, lon }: LatLon, name = 'Depot'): Depot {
  return { id: newId(), name, lat, lon, hasGoods: true };
}

export function newOrder(ref: string): Order {
  return {
    id: newId(),
    ref,
    name: '',
    address: '',
    postcode: '',
    notes: '',
    extra: [],
    location: null,
    confidence: null,
    weightKg: null,
    volumeM3: null,
    serviceS: null,
    fromS: null,
    toS: null,
    isCollection: false,
    priority: 'normal',
    worth: null,
    skills: [],
    readyS: null,
    handedOverS: null,
    present: null,
    partOf: null,
  };
}

export function emptyDay(date: string | null): Day {
  const locks = { routes: [], pins: [] };
  return { date, orders: [], heldRows: [], offRoad: [], locks, planId: null, keptPlans: [] };
}

export function newProject(name: string, job: Job): Project {
  return {
    id: newId(),
    name,
    job,
    map: null,
    depots: [],
    tips: [],
    vehicleTypes: [newVehicleType(job)],
    ...emptyDay(null),
    otherDays: [],
    customers: [],
    columnChoices: [],
    streets: [],
    roadEdits: NO_EDITS,
    addressCorrections: [],
    settings: {
      units: 'km',
      method: 'auto',
      searchSeconds: 10,
      aim: job === 'refuse' ? 'even' : 'cost',
      currency: '£',
      parkingS: 0,
      collectsLast: false,
      serviceS: job === 'refuse' ? 60 : 300,
      spreadWidthM: 7,
      spreadRateGm2: 20,
      spreadingKmh: 35,
      ...STREET_SETTINGS,
      ...USUAL_RULES,
      kerbside: 'never',
    },
  };
}
