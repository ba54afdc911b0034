import { newId } from '../base/ids';
import type { LatLon } from '../geometry/geo';
import { NO_EDITS } from '../roads/edits/road-edits';
import { USUAL_RULES } from '../roads/vehicle';
import type { Day, Locks } from './day-schema';
import { withNewType } from './fleet';
import type { DayFleet } from './fleet';
import type { Depot, ProjectVehicleType } from './fleet-schema';
import type { Job } from './job';
import { STANDARD_MEASURES } from './loads';
import type { Order } from './order-schema';
import type { Project } from './project';

const NOTHING_SPECIAL = {
  weightKg: null,
  heightM: null,
  widthM: null,
  lengthM: null,
  breaks: [],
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

export const NO_LOCKS: Locks = { routes: [], pins: [] };
export const OSM_CREDIT = '© OpenStreetMap contributors';

export function newVehicleType(job: Job): ProjectVehicleType {
  return { id: newId(), ...NOTHING_SPECIAL, ...job.defaults.vehicleType };
}

export function newDepot({ lat, lon }: LatLon, name = 'Depot'): Depot {
  return { id: newId(), name, lat, lon, hasGoods: true, hours: [] };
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
    load: [],
    serviceS: null,
    windows: [],
    overridesHours: false,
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

export function emptyDay(date: string | null, { vehicleTypes, vehicles }: DayFleet): Day {
  return {
    date,
    orders: [],
    heldRows: [],
    vehicleTypes,
    vehicles,
    offRoad: [],
    locks: NO_LOCKS,
    progress: null,
    planId: null,
    keptPlans: [],
  };
}

export function newProject(name: string, job: Job): Project {
  const noFleet = { vehicleTypes: [], vehicles: [] };
  return {
    id: newId(),
    name,
    job: job.id,
    map: null,
    measures: [...STANDARD_MEASURES, ...(job.defaults.measures ?? [])],
    depots: [],
    tips: [],
    drivers: [],
    customers: [],
    streets: [],
    roadEdits: NO_EDITS,
    settings: {
      units: 'km',
      method: 'auto',
      searchSeconds: 10,
      aim: job.aims[0][0],
      currency: '£',
      parkingS: 0,
      serviceS: job.defaults.serviceS,
      ...USUAL_RULES,
      kerbside: 'never',
    },
    jobSettings: job.settingsSchema.parse({}),
    ...emptyDay(null, withNewType(noFleet, newVehicleType(job), job.defaults.vehicleCount)),
    otherDays: [],
    setAside: null,
    columnChoices: [],
    addressCorrections: [],
  };
}
