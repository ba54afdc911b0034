import { distinct, groupBy, sum } from '../../base/collections';
import { availableVehicles } from '../../model/fleet';
import { fitsIn, sumOfLoads } from '../../model/loads';
import type { Order } from '../../model/order-schema';
import type { Project } from '../../model/project';
import { serviceSecondsOf } from '../../model/work';
import type { Screening } from './refusals';
import type { Task } from './task';

/** Orders are not joined where that would leave them less than this much of a window. */
const LEAST_WINDOW_S = 30 * 60;

/**
 * Joins the tasks of orders at one door into one, where any vehicle could carry them together and
 * their windows agree, so that they are one stop. Tasks with different `apart` values stay apart.
 */
export function joinAtDoors(
  tasks: Task[],
  orders: Map<string, Order>,
  project: Project,
  screening: Screening,
  apart: (id: string) => unknown,
): Task[] {
  const types = distinct(availableVehicles(project).map(({ type }) => type));
  const ordersOf = ({ ids }: Task): Order[] => ids.flatMap((id) => orders.get(id) ?? []);
  const alike = groupBy(tasks, (task) => {
    const { ids, skills, isCollection, priority, readyS, worth, vehicleId } = task;
    const alone = worth === null ? apart(ids[0]) : ids[0];
    return JSON.stringify([
      ordersOf(task)[0].location,
      alone,
      skills,
      isCollection,
      priority,
      readyS,
      vehicleId,
    ]);
  });
  return [...alike.values()].flatMap((atDoor) => {
    const stops: Task[] = [];
    for (const task of atDoor.sort((a, b) => a.window.endS - b.window.endS || 0)) {
      const isJoined = stops.some((stop, at) => {
        const both = joined(stop, task, [...ordersOf(stop), ...ordersOf(task)], project);
        const fits =
          types.every(({ capacity }) => fitsIn(both.load, capacity)) &&
          both.window.endS - both.window.startS >= LEAST_WINDOW_S &&
          screening.whyImpossible(both) === null;
        if (fits) stops[at] = both;
        return fits;
      });
      if (!isJoined) stops.push(task);
    }
    return stops;
  });
}

function joined(first: Task, second: Task, orders: Order[], { settings }: Project): Task {
  const seconds = orders.map((order, at) => serviceSecondsOf(order, orders.slice(0, at), settings));
  const beforeS = sum(seconds.slice(0, -1));
  return {
    ...first,
    ids: [...first.ids, ...second.ids],
    modes: first.modes.map((modes) =>
      modes.map((mode, side) => ({
        ...mode,
        serviceS: beforeS + seconds[seconds.length - 1],
        steps: orders.map(({ id }) => ({ kind: 'order', id, side })),
      })),
    ),
    load: sumOfLoads([first.load, second.load]),
    window: {
      startS: Math.max(first.window.startS, second.window.startS),
      endS: Math.min(first.window.endS, second.window.endS - beforeS),
    },
  };
}
