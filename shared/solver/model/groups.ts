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
    groupsOfTask(whole, task).map((group) => {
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

export function groupsOfTask({ first, members }: TaskGroups, task: number): number[] {
  return [...members.subarray(first[task], first[task + 1])];
}

export function tasksOfGroups(groups: TaskGroups): Map<number, number[]> {
  const tasksOf = new Map<number, number[]>();
  for (let task = 0; task < groups.first.length - 1; task++)
    for (const group of groupsOfTask(groups, task)) {
      const own = tasksOf.get(group) ?? [];
      own.push(task);
      tasksOf.set(group, own);
    }
  return tasksOf;
}

/** By task: the tasks of its groups, leaving out groups of more than `most`. */
export function groupMatesOf(groups: TaskGroups, most: number): number[][] {
  const tasksOf = tasksOfGroups(groups);
  return Array.from({ length: groups.first.length - 1 }, (_, task) =>
    groupsOfTask(groups, task)
      .map((group) => tasksOf.get(group) ?? [])
      .filter(({ length }) => length <= most)
      .flat(),
  );
}
