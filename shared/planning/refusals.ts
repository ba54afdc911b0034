import { sumBy } from '../collections';
import type { Project } from '../project/project';
import { shiftOf } from '../project/work';
import { formatClock, formatWeight } from '../units';
import type { Refusal } from './itinerary';
import type { Task, Way } from './task';
import type { FleetTravel } from './travel';

type Cause = Omit<Refusal, 'id'>;

interface DepotTrip {
  outS: number;
  homeS: number;
}

export function refuse(task: Task, cause: Cause): Refusal[] {
  return task.ids.map((id) => ({ id, ...cause }));
}

/** How long it takes from the depot to each way of each task, and back. */
export function depotTrips(tasks: Task[], { travels }: FleetTravel): Map<Way, DepotTrip> {
  const trips = new Map<Way, DepotTrip>();
  travels.forEach((travel, layer) => {
    const ways = tasks.flatMap((task) => task.ways[layer]);
    const [[, out]] = travel.rows([travel.depot], ways);
    const outS = [...out.seconds];
    for (const [row, home] of travel.rows(ways, [travel.depot]))
      trips.set(ways[row], { outS: outS[row], homeS: home.seconds[0] });
  });
  return trips;
}

/** Why no vehicle could do the task even with nothing else to do; null if one could. */
export function whyImpossible(
  task: Task,
  project: Project,
  layerOfType: number[],
  depotTrip: Map<Way, DepotTrip>,
): Cause | null {
  const all = project.vehicleTypes
    .map((type, at) => ({ ...type, ways: task.ways[layerOfType[at]] }))
    .filter(({ count }) => count > 0);
  const fleet = all.filter(({ ways }) => ways.length > 0);
  const able = fleet.filter((type) => type.capacityKg >= task.loadKg);
  if (able.length === 0) {
    const largest = formatWeight(Math.max(...fleet.map((type) => type.capacityKg)));
    const which = fleet.length < all.length ? 'vehicle that can get to it' : 'vehicle';
    const message = `It takes ${formatWeight(task.loadKg)}, and the largest ${which} carries ${largest}.`;
    return { reason: 'capacity', message };
  }

  const { window } = task;
  const trips = able.flatMap((type) => {
    const shift = shiftOf(type);
    return type.ways.map((way) => {
      const { outS = 0, homeS = 0 } = depotTrip.get(way) ?? {};
      const arrivalS = shift.startS + outS;
      const backS = Math.max(arrivalS, window.startS) + way.serviceS + homeS;
      return { arrivalS, backS, endS: shift.endS };
    });
  });
  const inWindow = trips.filter((trip) => trip.arrivalS <= window.endS);
  if (inWindow.length === 0) {
    const soonest = formatClock(Math.min(...trips.map((trip) => trip.arrivalS)));
    const message = `Its window closes at ${formatClock(window.endS)}, and no vehicle can be there before ${soonest}.`;
    return { reason: 'window', message };
  }
  const closest = inWindow.reduce((a, b) => (b.backS - b.endS < a.backS - a.endS ? b : a));
  if (closest.backS <= closest.endS) return null;
  const shiftEnd = formatClock(closest.endS);
  if (window.startS >= closest.endS) {
    const message = `Its window opens at ${formatClock(window.startS)}, and the shift ends at ${shiftEnd}.`;
    return { reason: 'window', message };
  }
  const message = `A vehicle sent for this alone would be back at ${formatClock(closest.backS)}, and the shift ends at ${shiftEnd}.`;
  return { reason: 'shift', message };
}

/** Why tasks that could each be done alone were left out of a solution. */
export function whyLeftOut(tasks: Task[], { vehicleTypes }: Project): Cause {
  const workKg = sumBy(tasks, (task) => task.loadKg);
  const fleetKg = sumBy(vehicleTypes, (type) => type.count * type.capacityKg);
  const message =
    workKg > fleetKg
      ? `The work comes to ${formatWeight(workKg)}, and the fleet carries ${formatWeight(fleetKg)}. Add a vehicle.`
      : 'No vehicle has the room and the time left for it. Add a vehicle or lengthen the shift.';
  return { reason: 'fleet', message };
}
