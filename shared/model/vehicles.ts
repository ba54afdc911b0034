import { HEAVIEST_VAN_KG } from '../roads/vehicle';
import type { Vehicle, VehicleSize } from '../roads/vehicle';
import type { ProjectVehicleType } from './fleet-schema';
import type { Job } from './job';
import { weightOf } from './loads';
import type { Project } from './project';
import { NARROW_M } from './streets';
import { workingHours } from './work';

/** Common vehicles, by the most that they carry. */
const USUAL_SIZES: [capacityKg: number, size: VehicleSize][] = [
  [1500, { weightKg: 3500, heightM: 2.6, widthM: 2, lengthM: 6 }],
  [3500, { weightKg: 7500, heightM: 3.2, widthM: 2.3, lengthM: 7 }],
  [10_000, { weightKg: 18_000, heightM: 3.5, widthM: 2.5, lengthM: 8 }],
  [16_000, { weightKg: 26_000, heightM: 3.6, widthM: 2.5, lengthM: 10 }],
  [Infinity, { weightKg: 40_000, heightM: 4, widthM: 2.55, lengthM: 16.5 }],
];
const TOP_SPEED_KMH = { van: 95, lorry: 80 };

/** What is assumed of a type wherever the planner has given no size. */
export function usualSize({ capacity }: ProjectVehicleType): VehicleSize {
  return USUAL_SIZES.filter(([most]) => weightOf(capacity) <= most)[0][1];
}

export function vehicleOf(job: Job, project: Project, type: ProjectVehicleType): Vehicle {
  const usual = usualSize(type);
  const weightKg = type.weightKg ?? usual.weightKg;
  const kind = weightKg > HEAVIEST_VAN_KG ? 'lorry' : 'van';
  return {
    kind,
    weightKg,
    heightM: type.heightM ?? usual.heightM,
    widthM: type.widthM ?? usual.widthM,
    lengthM: type.lengthM ?? usual.lengthM,
    topSpeedKmh: job.topSpeedKmh(project) ?? TOP_SPEED_KMH[kind],
    hours: workingHours(project),
  };
}

/** Money for a day, a kilometre and an hour, and the exhaust. */
export type RunningCosts = Record<'costPerDay' | 'costPerKm' | 'costPerHour' | 'co2GPerKm', number>;

/** Rough figures for a diesel, by laden weight. */
const USUAL_CO2: [weightKg: number, gPerKm: number][] = [
  [3500, 250],
  [7500, 480],
  [18_000, 750],
  [Infinity, 950],
];

export function usualCosts(type: ProjectVehicleType): RunningCosts {
  const weightKg = type.weightKg ?? usualSize(type).weightKg;
  const co2GPerKm = USUAL_CO2.filter(([most]) => weightKg <= most)[0][1];
  return { costPerDay: 0, costPerKm: 0.5, costPerHour: 14.4, co2GPerKm };
}

export function costsOf(type: ProjectVehicleType): RunningCosts {
  const usual = usualCosts(type);
  return {
    costPerDay: type.costPerDay ?? usual.costPerDay,
    costPerKm: type.costPerKm ?? usual.costPerKm,
    costPerHour: type.costPerHour ?? usual.costPerHour,
    co2GPerKm: type.co2GPerKm ?? usual.co2GPerKm,
  };
}

export function fitsNarrowStreets(type: ProjectVehicleType): boolean {
  return (type.widthM ?? usualSize(type).widthM) <= NARROW_M;
}
