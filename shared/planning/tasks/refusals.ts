import { groupBy, largest, leastBy, sumBy } from '../../base/collections';
import { formatClock, formatDuration } from '../../base/units';
import {
  availableVehicles,
  endOf,
  hasBrokenDown,
  lackedSkills,
  reloadDepotsOf,
  startOf,
  vehicleWithId,
} from '../../model/fleet';
import type { ProjectVehicleType } from '../../model/fleet-schema';
import type { Job } from '../../model/job';
import { amountOf, fitsIn, formatAmount, limitOf, sumOfLoads } from '../../model/loads';
import type { Refusal } from '../../model/plan';
import type { Project } from '../../model/project';
import { shiftOf } from '../../model/work';
import type { FleetRoads } from '../network/fleet-roads';
import type { Mode, Task } from './task';

export type Cause = Omit<Refusal, 'id'>;

export function refuse(task: Task, cause: Cause): Refusal[] {
  return task.ids.map((id) => ({ id, ...cause }));
}

/** Each drive home takes a search of its own, so with more than this only the drive out is checked. */
const MOST_MODES_HOME = 5000;

/** A type that is on the road, and how long it takes to each mode from its start, and on to its end. */
interface TypeInUse {
  type: ProjectVehicleType;
  profile: number;
  trips: Map<Mode['enter'], { outS: number; homeS: number }>;
}

/** Tells which tasks no vehicle could do, even with nothing else to do. */
export class Screening {
  private readonly types: TypeInUse[];

  constructor(
    private readonly project: Project,
    roads: FleetRoads,
    tasks: Task[],
  ) {
    const typeIndexes = new Set(availableVehicles(project).map(({ typeIndex }) => typeIndex));
    this.types = [...typeIndexes].map((index) => {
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

  /** Null if some vehicle could do it. Its modes must start where those of a screened task do. */
  whyImpossible(task: Task): Cause | null {
    const all = this.types;
    const carrier =
      task.vehicleId === undefined ? null : vehicleWithId(this.project, task.vehicleId);
    if (task.vehicleId !== undefined && !carrier?.isAvailable) {
      const fate = hasBrokenDown(this.project, task.vehicleId)
        ? 'has broken down'
        : 'is off the road';
      return {
        reason: 'fleet',
        message: `Its goods are on ${carrier?.name ?? 'a vehicle'}, which ${fate}.`,
      };
    }
    if (all.length === 0) return { reason: 'fleet', message: 'Every vehicle is off the road.' };
    const skilled = all.filter(({ type }) => lackedSkills(type, task.skills).length === 0);
    if (skilled.length === 0) {
      const message = `It needs ${task.skills.join(' and ')}, which no vehicle on the road has.`;
      return { reason: 'skill', message };
    }
    const near = skilled.filter(({ profile }) => task.modes[profile].length > 0);
    if (near.length === 0)
      return { reason: 'unreachable', message: 'No vehicle that may serve it can get to it.' };
    const able = near.filter(({ type }) => fitsIn(task.load, type.capacity));
    if (able.length > 0) return whyNotInTime(task, able, this.project.progress?.nowS ?? 0);
    const [load, most] = this.overload(task, near);
    let which = '';
    if (near.length < skilled.length) which = ' that can get to it';
    else if (near.length < all.length) which = ' that may serve it';
    return {
      reason: 'capacity',
      message: `It takes ${load}, and the largest vehicle${which} carries ${most}.`,
    };
  }

  /** When a vehicle that drove straight to the task would have done it. */
  soonestEndS({ modes, window }: Task): number {
    const ends = this.types.flatMap(({ type, profile, trips }) =>
      modes[profile].map(({ enter, serviceS }) => {
        const arrivalS = shiftOf(type).startS + (trips.get(enter)?.outS ?? 0);
        return Math.max(arrivalS, window.startS) + serviceS;
      }),
    );
    return Math.min(...ends);
  }

  /** Its amount and the largest capacity, in the first measure that rules out the last of these types. */
  private overload({ load }: Task, types: TypeInUse[]): string[] {
    let capacities = types.map(({ type }) => type.capacity);
    for (const [at, measure] of this.project.measures.entries()) {
      const most = Math.max(...capacities.map((capacity) => limitOf(capacity, at)));
      capacities = capacities.filter((capacity) => limitOf(capacity, at) >= amountOf(load, at));
      if (capacities.length === 0)
        return [amountOf(load, at), most].map((amount) => formatAmount(amount, measure));
    }
    throw new Error('A load has more measures than its project.');
  }
}

function whyNotInTime(
  { window, modes, readyS }: Task,
  able: TypeInUse[],
  nowS: number,
): Cause | null {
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
  if (nowS >= closest.endS) {
    const message = `It is already ${formatClock(nowS)}, and the shift ends at ${shiftEnd}.`;
    return { reason: 'shift', message };
  }
  if (window.startS >= closest.endS) {
    const message = `Its window opens at ${formatClock(window.startS)}, and the shift ends at ${shiftEnd}.`;
    return { reason: 'window', message };
  }
  const message = `A vehicle sent for this alone would be back at ${formatClock(closest.backS)}, and the shift ends at ${shiftEnd}.`;
  return { reason: 'shift', message };
}

/** Null if the vehicles on the road could hold all the work, or can come back for more. */
export function fleetShortfall(job: Job, project: Project, tasks: Task[]): string | null {
  const types = availableVehicles(project).map(({ type }) => type);
  if (project.progress || types.some((type) => reloadDepotsOf(job, project, type).length > 0))
    return null;
  const totals = [...groupBy(tasks, ({ isCollection }) => isCollection).values()].map((own) =>
    sumOfLoads(own.map(({ load }) => load)),
  );
  for (const [at, measure] of project.measures.entries()) {
    const need = largest(totals.map((total) => amountOf(total, at)));
    const room = sumBy(types, ({ capacity }) => limitOf(capacity, at));
    if (need > room)
      return `The work comes to ${formatAmount(need, measure)}, and the fleet carries ${formatAmount(room, measure)}.`;
  }
  return null;
}
