import { sumBy } from '../collections';
import type { Project } from '../project/project';
import { shiftOf } from '../project/work';
import { formatClock, formatWeight } from '../units';
import type { Refusal } from './itinerary';
import type { Ends, Task } from './task';
import type { Travel } from './travel';

type Cause = Omit<Refusal, 'id'>;

export function refuse(task: Task, cause: Cause): Refusal[] {
  return task.ids.map((id) => ({ id, ...cause }));
}

/** Why no vehicle could do the task even with nothing else to do; null if one could. */
export function whyImpossible(
  task: Task,
  project: Project,
  depot: Ends,
  travel: Travel,
): Cause | null {
  const fleet = project.vehicleTypes.filter((type) => type.count > 0);
  const shifts = fleet.filter((type) => type.capacityKg >= task.loadKg).map(shiftOf);
  if (shifts.length === 0) {
    const largest = formatWeight(Math.max(...fleet.map((type) => type.capacityKg)));
    const message = `It takes ${formatWeight(task.loadKg)}, and the largest vehicle carries ${largest}.`;
    return { reason: 'capacity', message };
  }

  const { window } = task;
  const trips = task.ways.flatMap((way) => {
    const outS = travel.legsFrom(depot)(way).seconds;
    const homeS = travel.legsFrom(way)(depot).seconds;
    return shifts.map((shift) => {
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
