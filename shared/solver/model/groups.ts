import { groupBy } from '../../base/collections';
import type { TaskGroups } from './problem';

/** `ofTasks` has the groups of each task. */
export function packGroups(ofTasks: number[][]): Pick<TaskGroups, 'first' | 'members'> {
  const first = new Int32Array(ofTasks.length + 1);
  ofTasks.forEach(({ length }, task) => (first[task + 1] = first[task] + length));
  return { first, members: Int32Array.from(ofTasks.flat()) };
}

/** For some of the tasks. The groups are numbered afresh, which keeps a search's tables small. */
export function groupsAmong(whole: TaskGroups, tasks: number[]): TaskGroups {
  const numbers = new Map<number, number>();
  const ofTasks = tasks.map((task) =>
    Array.from(whole.members.subarray(whole.first[task], whole.first[task + 1]), (group) => {
      const number = numbers.get(group) ?? numbers.size;
      numbers.set(group, number);
      return number;
    }),
  );
  const pick = (column: Int32Array): Int32Array =>
    Int32Array.from(numbers.keys(), (group) => column[group]);
  return {
    ...packGroups(ofTasks),
    routePrice: pick(whole.routePrice),
    absencePrice: pick(whole.absencePrice),
    renewalTime: whole.renewalTime,
  };
}

/** By task: the others that share a group with it, leaving out groups of more than `most`. */
export function groupMatesOf({ first, members }: TaskGroups, most: number): number[][] {
  const tasks = [...first.subarray(1).keys()];
  const groupsOf = (task: number): number[] => [...members.subarray(first[task], first[task + 1])];
  const tasksOf = groupBy(
    tasks.flatMap((task) => groupsOf(task).map((group) => ({ task, group }))),
    ({ group }) => group,
  );
  return tasks.map((task) =>
    groupsOf(task)
      .map((group) => tasksOf.get(group) ?? [])
      .filter(({ length }) => length <= most)
      .flatMap((own) => own.map((mate) => mate.task).filter((mate) => mate !== task)),
  );
}
