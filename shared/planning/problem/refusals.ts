import { leastBy, sumBy } from '../../base/collections';
import {
  formatClock,
  formatDuration,
  formatMoney,
  formatVolume,
  formatWeight,
} from '../../base/units';
import { availableVehicles, endOf, lackedSkills, startOf } from '../../model/fleet';
import type { Refusal } from '../../model/plan';
import type { Project, ProjectVehicleType } from '../../model/project';
import { shiftOf } from '../../model/work';
import type { FleetRoads } from '../network/fleet-roads';
import type { Mode, Task } from './task';

export type Cause = Omit<Refusal, 'id'>;

export function refuse(task: Task, cause: Cause): Refusal[] {
  return task.ids.map((id) => ({ id, ...cause }));
}

/** Each way home takes a search of its own, so with more than this only the way out is checked. */
const MOST_MODES_HOME = 5000;

/** A type that is on the road, and how long it takes to each way from its start, and on to its end. */
interface Runner {
  type: ProjectVehicleType;
  profile: number;
  trips: Map<Mode['enter'], { outS: number; homeS: number }>;
}

/** Tells which tasks no vehicle could do, even with nothing else to do. */
export class Screening {
  private readonly runners: Runner[];

  constructor(project: Project, roads: FleetRoads, tasks: Task[]) {
    const typeIndexes = new Set(availableVehicles(project).map(({ typeIndex }) => typeIndex));
    this.runners = [...typeIndexes].map((index) => {
      const type = project.vehicleTypes[index];
      const profile = roads.profileOfType[index];
      const travel = roads.travelOf(index);
      const modes = tasks.flatMap((task) => task.modes[profile]);
      const [[, out]] = travel.rows([roads.depotEnds(index, startOf(type, project))], modes);
      const trips = modes.map((_, at) => ({ outS: out.seconds[at], homeS: 0 }));
      const end = modes.length > MOST_MODES_HOME ? null : endOf(type, project);
      for (const [row, home] of end ? travel.rows(modes, [roads.depotEnds(index, end)]) : [])
        trips[row].homeS = home.seconds[0];
      return { type, profile, trips: new Map(modes.map(({ enter }, at) => [enter, trips[at]])) };
    });
  }

  /** Null if some vehicle could do it. Its ways must start where those of a screened task do. */
  whyImpossible(task: Task): Cause | null {
    const all = this.runners;
    if (all.length === 0) return { reason: 'fleet', message: 'Every vehicle is off the road.' };
    const skilled = all.filter(({ type }) => lackedSkills(type, task.skills).length === 0);
    if (skilled.length === 0) {
      const message = `It needs ${task.skills.join(' and ')}, which no vehicle on the road has.`;
      return { reason: 'skill', message };
    }
    const near = skilled.filter(({ profile }) => task.modes[profile].length > 0);
    if (near.length === 0)
      return { reason: 'unreachable', message: 'No vehicle that may serve it can get to it.' };
    const strong = near.filter(({ type }) => type.capacityKg >= task.loadKg);
    const able = strong.filter(({ type }) => (type.capacityM3 ?? Infinity) >= task.volumeM3);
    if (able.length > 0) return whyNotInTime(task, able);
    const [load, most] =
      strong.length === 0
        ? [task.loadKg, Math.max(...near.map(({ type }) => type.capacityKg))].map(formatWeight)
        : [task.volumeM3, Math.max(...strong.map(({ type }) => type.capacityM3 ?? 0))].map(
            formatVolume,
          );
    let which = '';
    if (near.length < skilled.length) which = ' that can get to it';
    else if (near.length < all.length) which = ' that may serve it';
    return {
      reason: 'capacity',
      message: `It takes ${load}, and the largest vehicle${which} carries ${most}.`,
    };
  }
}

function whyNotInTime({ window, modes, readyS }: Task, able: Runner[]): Cause | null {
  const trips = able.flatMap(({ type, profile, trips: byMode }) => {
    const shift = shiftOf(type);
    return modes[profile].map(({ enter, serviceS }) => {
      const { outS = 0, homeS = 0 } = byMode.get(enter) ?? {};
      const arrivalS = Math.max(Math.max(shift.startS, readyS) + outS, window.startS);
      const [backS, workS] = [arrivalS + serviceS + homeS, outS + serviceS + homeS];
      return { arrivalS, backS, endS: shift.endS, workS, mostS: type.maxDurationS ?? Infinity };
    });
  });
  const inWindow = trips.filter((trip) => trip.arrivalS <= window.endS);
  if (inWindow.length === 0) {
    const soonest = formatClock(Math.min(...trips.map((trip) => trip.arrivalS)));
    const message = `Its window closes at ${formatClock(window.endS)}, and no vehicle can be there before ${soonest}.`;
    return { reason: 'window', message };
  }
  const inShift = inWindow.filter(({ backS, endS }) => backS <= endS);
  if (inShift.some(({ workS, mostS }) => workS <= mostS)) return null;
  if (inShift.length > 0) {
    const [{ workS, mostS }] = inShift;
    const message = `It alone takes ${formatDuration(workS)}, and a route may last ${formatDuration(mostS)}.`;
    return { reason: 'shift', message };
  }
  const closest = leastBy(inWindow, ({ backS, endS }) => backS - endS);
  const shiftEnd = formatClock(closest.endS);
  if (window.startS >= closest.endS) {
    const message = `Its window opens at ${formatClock(window.startS)}, and the shift ends at ${shiftEnd}.`;
    return { reason: 'window', message };
  }
  const message = `A vehicle sent for this alone would be back at ${formatClock(closest.backS)}, and the shift ends at ${shiftEnd}.`;
  return { reason: 'shift', message };
}

/** Null if the vehicles on the road could hold all the work, or can come back for more. */
export function fleetShortfall(tasks: Task[], project: Project): string | null {
  const types = availableVehicles(project).map(({ type }) => type);
  if (project.job === 'refuse' || types.some(({ reloadS }) => reloadS !== null)) return null;
  const needed = (measure: 'loadKg' | 'volumeM3'): number => {
    const totalOf = (isCollection: boolean): number =>
      sumBy(tasks, (task) => (task.isCollection === isCollection ? task[measure] : 0));
    return Math.max(totalOf(false), totalOf(true));
  };
  const shortfall = (
    need: number,
    room: number,
    format: (amount: number) => string,
  ): string | null =>
    need > room
      ? `The work comes to ${format(need)}, and the fleet carries ${format(room)}.`
      : null;
  const roomKg = sumBy(types, (type) => type.capacityKg);
  const roomM3 = sumBy(types, (type) => type.capacityM3 ?? Infinity);
  return (
    shortfall(needed('loadKg'), roomKg, formatWeight) ??
    shortfall(needed('volumeM3'), roomM3, formatVolume)
  );
}

/** Why a task that could be done alone was left out of a solution. */
export function whyLeftOut(
  { worth }: Task,
  shortfall: string | null,
  { settings }: Project,
): Cause {
  if (worth !== null) {
    const message = `It is optional, and could not be served for ${formatMoney(worth, settings.currency)} or less.`;
    return { reason: 'fleet', message };
  }
  const message = shortfall
    ? `${shortfall} Add a vehicle.`
    : 'No vehicle has the room and the time left for it. Add a vehicle or lengthen the shift.';
  return { reason: 'fleet', message };
}
