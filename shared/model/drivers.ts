import { newId } from '../base/ids';
import type { Project } from './project';

/** Empty if the vehicle has none. */
export function driverNameOf({ vehicles, drivers }: Project, vehicleId: string | null): string {
  const driverId = vehicles.find(({ id }) => id === vehicleId)?.driverId;
  return drivers.find(({ id }) => id === driverId)?.name ?? '';
}

/** Gives a vehicle to the driver of that name, who is added if need be. Drivers stay, since past days name them. */
export function withDriver(
  { vehicles, drivers }: Project,
  vehicleId: string,
  name: string,
): Pick<Project, 'vehicles' | 'drivers'> {
  const known = drivers.find((driver) => driver.name === name);
  const driver = known ?? (name === '' ? null : { id: newId(), name });
  return {
    drivers: known || !driver ? drivers : [...drivers, driver],
    vehicles: vehicles.map((vehicle) =>
      vehicle.id === vehicleId ? { ...vehicle, driverId: driver?.id ?? null } : vehicle,
    ),
  };
}
