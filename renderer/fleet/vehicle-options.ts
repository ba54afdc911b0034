import type { FleetVehicle } from '../../shared/model/fleet';

export function vehicleOptions(vehicles: FleetVehicle[]): [id: string, name: string][] {
  return vehicles.filter(({ isAvailable }) => isAvailable).map(({ id, name }) => [id, name]);
}
