import { oncePerRecord } from '../../../base/memo';
import { oppositeModes } from '../../model/features';
import { isBetter } from '../../model/problem';
import type { Problem, Solution } from '../../model/problem';

const NONE = -1;

/** The best plans that are unlike one another, best first. */
export class Population {
  members: Solution[] = [];
  private readonly opposite: Int32Array;
  /** By mode: the one after it. */
  private readonly successorsIn = oncePerRecord(({ routes }: Solution) => {
    const successors = new Int32Array(this.opposite.length).fill(NONE);
    for (const { modes } of routes)
      for (let at = 1; at < modes.length; at++) successors[modes[at - 1]] = modes[at];
    return successors;
  });

  constructor(
    private readonly problem: Problem,
    private readonly size: number,
  ) {
    this.opposite = oppositeModes(problem);
  }

  /** A plan gets in only by beating every member within `spacing` of it, and those then leave. */
  admit(plan: Solution, spacing: number): void {
    const { members, size } = this;
    if (members.length === size && !isBetter(plan, members[size - 1])) return;
    const alike = members.filter((member) => this.distance(plan, member) <= spacing);
    if (!alike.every((member) => isBetter(plan, member))) return;
    const others = members.filter((member) => !alike.includes(member));
    const place = others.filter((member) => !isBetter(plan, member)).length;
    this.members = others.toSpliced(place, 0, plan).slice(0, size);
  }

  /** The share of the tasks whose leg onward in one plan is not in the other, in either direction. */
  private distance(one: Solution, other: Solution): number {
    const { opposite } = this;
    const [own, others] = [this.successorsIn(one), this.successorsIn(other)];
    let count = 0;
    for (let mode = 0; mode < own.length; mode++) {
      const next = own[mode];
      if (next !== NONE && others[mode] !== next && others[opposite[next]] !== opposite[mode])
        count++;
    }
    return count / this.problem.taskCount;
  }
}
