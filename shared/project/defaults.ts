import type { LatLon } from '../geo';
import { NO_EDITS } from '../roads/edits/road-edits';
import { USUAL_RULES } from '../roads/vehicle';
import type { Depot, Job, Project, ProjectVehicleType } from './project';

const HOUR_S = 3600;

const USUAL_SIZE = { weightKg: null, heightM: null, widthM: null, lengthM: null };

const USUAL_VEHICLES: Record<Job, Omit<ProjectVehicleType, 'id'>> = {
  deliveries: {
    name: 'Van',
    count: 4,
    capacityKg: 1200,
    shiftStartS: 7 * HOUR_S,
    shiftEndS: 17 * HOUR_S,
    ...USUAL_SIZE,
  },
  gritting: {
    name: 'Lorry',
    count: 4,
    capacityKg: 9000,
    shiftStartS: 19 * HOUR_S,
    shiftEndS: 22 * HOUR_S,
    ...USUAL_SIZE,
  },
};

export const OSM_CREDIT = '© OpenStreetMap contributors';

export function newId(): string {
  return crypto.randomUUID();
}

export function newVehicleType(job: Job): ProjectVehicleType {
  return { id: newId(), ...USUAL_VEHICLES[job] };
}

export function newDepot({ lat, lon }: LatLon): Depot {
  return { id: newId(), name: 'Depot', lat, lon };
}

export function newProject(name: string, job: Job): Project {
  return {
    id: newId(),
    name,
    job,
    map: null,
    depots: [],
    vehicleTypes: [newVehicleType(job)],
    orders: [],
    streets: [],
    roadEdits: NO_EDITS,
    addressCorrections: [],
    settings: {
      units: 'km',
      method: 'auto',
      searchSeconds: 10,
      serviceS: 300,
      spreadWidthM: 7,
      spreadRateGm2: 20,
      spreadingKmh: 35,
      ...USUAL_RULES,
      kerbside: 'never',
    },
    planId: null,
  };
}
