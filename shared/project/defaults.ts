import type { LatLon } from '../geo';
import type { Depot, Job, Project, ProjectVehicleType } from './project';

const HOUR_S = 3600;

const USUAL_VEHICLES: Record<Job, Omit<ProjectVehicleType, 'id'>> = {
  deliveries: {
    name: 'Van',
    count: 4,
    capacityKg: 1200,
    shiftStartS: 7 * HOUR_S,
    shiftEndS: 17 * HOUR_S,
  },
  gritting: {
    name: 'Lorry',
    count: 4,
    capacityKg: 9000,
    shiftStartS: 19 * HOUR_S,
    shiftEndS: 22 * HOUR_S,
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
    settings: {
      units: 'km',
      method: 'auto',
      searchSeconds: 10,
      serviceS: 300,
      spreadWidthM: 7,
      spreadRateGm2: 20,
      spreadingKmh: 35,
    },
    planId: null,
  };
}
