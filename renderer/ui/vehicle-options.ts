import { largest } from '../../shared/base/collections';
import type { FleetVehicle } from '../../shared/model/fleet';
import type { Plan } from '../../shared/model/plan';
import { cycleDayName } from '../state/day-names';
import type { ProjectDocument } from '../state/document.svelte';

export function vehicleOptions(vehicles: FleetVehicle[]): [id: string, name: string][] {
  return vehicles.filter(({ isAvailable }) => isAvailable).map(({ id, name }) => [id, name]);
}

/** The vehicles that work can be given to. Of a street job's many idle ones, one of each type is enough. */
export function destinations(doc: ProjectDocument): [id: string, text: string][] {
  const { job, vehicles, draft, savedPlan } = doc;
  if (!job.streets) return vehicleOptions(vehicles);
  const available = vehicles.filter(({ isAvailable }) => isAvailable);
  const idle = available.filter(({ id }) => !draft.has(id));
  return available.flatMap(({ id, name, type }): [string, string][] => {
    const route = savedPlan?.routes.find(({ vehicleId }) => vehicleId === id);
    if (draft.has(id)) return [[id, route?.day ? `${name} (${cycleDayName(doc, route)})` : name]];
    return idle.find((own) => own.type === type)?.id === id ? [[id, `${name} (not yet used)`]] : [];
  });
}

const LEAST_COLUMN_WIDTH = 96;
const LETTER_WIDTH = 7.5;
/** For a row's colour and its marks. */
const MARKS_WIDTH = 34;

/** In pixels: a column that shows each route's whole name, since they often differ only at the end. */
export function routeColumnWidth(plan: Plan | null, namesInCell = 1): number {
  const letters = largest(plan?.routes.map(({ vehicle }) => vehicle.length) ?? []);
  const withCommas = namesInCell * (letters + 1) - 1;
  return Math.max(Math.ceil(LETTER_WIDTH * withCommas) + MARKS_WIDTH, LEAST_COLUMN_WIDTH);
}
