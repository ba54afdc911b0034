import { groupBy, largest, leastBy, sumBy } from '../../base/collections';
import { counted, formatClock } from '../../base/units';
import { MAX_VEHICLES } from '../../model/fleet-schema';
import type { Plan } from '../../model/plan';
import { allTasks, fleetSize } from '../../solver/model/features';
import type { Problem } from '../../solver/model/problem';
import { Subproblem } from '../../solver/model/subproblem';
import { formatLateClock, TOLERANCE } from '../audit/route-clock';
import { solveHere } from '../problem/solve-here';
import { down, TICKS_PER_SECOND } from '../problem/solver-units';
import type { PlanningContext } from '../tasks/planning-context';
import type { Task } from '../tasks/task';

/** For each fleet that is tried. With several hundred tasks it takes a few tenths of a second. */
const ITERATIONS = 4000;
const MOST_SEARCHES = 6;
/** With more tasks that are due, only a bound is given. */
const MOST_TASKS = 1500;

/** For each deadline that a plan misses: by how much, and the fleet that would meet it. `tasks` are the problem's. */
export function deadlineAdvice(
  context: PlanningContext,
  plan: Plan,
  problem: Problem,
  tasks: Task[],
): string[] {
  const late = plan.routes
    .flatMap(({ visits }) => visits)
    .flatMap(({ id, startS, endS }) => {
      const pass = context.passes.get(id);
      return pass ? { dueS: pass.dueS, priority: pass.priority, endS: endS ?? startS } : [];
    })
    .filter(({ dueS, endS }) => endS > dueS + TOLERANCE)
    .sort((a, b) => a.priority - b.priority);
  const advisor = new FleetAdvisor(context, problem, tasks);
  return [...groupBy(late, ({ priority }) => priority)].map(([priority, own]) => {
    const { dueS } = own[0];
    const lastS = largest(own.map(({ endS }) => endS));
    return `Priority ${priority} is due by ${formatClock(dueS)}, and this plan takes until ${formatLateClock(lastS, dueS)}. ${advisor.adviceFor(dueS)}`;
  });
}

class FleetAdvisor {
  constructor(
    private readonly context: PlanningContext,
    private readonly problem: Problem,
    private readonly tasks: Task[],
  ) {}

  adviceFor(dueS: number): string {
    const { job, project } = this.context;
    const soonestS = this.soonestEndS(dueS);
    if (soonestS > dueS)
      return `No fleet could meet that: driving straight to its farthest road and working it takes until ${formatLateClock(soonestS, dueS)}.`;
    if (project.locks.routes.length > 0)
      return `Unlock the ${job.words.routes} and plan again, to see what fleet would meet it.`;

    const fleet = (count: number): string => counted(count, ...job.words.fleet);
    const due = allTasks(this.problem).filter((task) => this.dueOf(task) <= dueS);
    const fewest = this.fewestVehicles(due, dueS);
    const present = fleetSize(this.problem);
    const enough =
      due.length > MOST_TASKS ? null : this.enoughVehicles(due, dueS, Math.max(fewest, present));
    if (enough === null)
      return fewest > present
        ? `It would take at least ${fleet(fewest)}.`
        : 'A quick search found no fleet that would meet it.';
    return enough > present
      ? `A quick search met it with ${fleet(enough)}.`
      : 'This fleet could meet it if it had no other work. Plan afresh with a longer search, or add to the fleet.';
  }

  private dueOf(task: number): number {
    return this.tasks[task].deadline?.dueS ?? Infinity;
  }

  /** Of the tasks with one deadline, if each had a vehicle to itself. */
  private soonestEndS(dueS: number): number {
    const { screening } = this.context;
    return largest(
      this.tasks.flatMap(({ deadline, ...task }) =>
        deadline?.dueS === dueS ? screening.soonestEndS({ ...task, window: deadline.window }) : [],
      ),
    );
  }

  /** A lower bound, from the work alone, with no driving to it. */
  private fewestVehicles(due: number[], dueS: number): number {
    const workS = sumBy(due, (task) =>
      Math.min(...this.tasks[task].modes.flat().map(({ serviceS }) => serviceS)),
    );
    return Math.ceil(workS / (dueS - this.context.hours.startS));
  }

  /** The smallest fleet that a search meets the deadline with: doubling until one does, and then halving the gap. */
  private enoughVehicles(due: number[], dueS: number, fewest: number): number | null {
    const problem = this.problemOf(due, dueS);
    let [tooFew, enough] = [fewest - 1, Infinity];
    for (let left = MOST_SEARCHES; left > 0 && enough - tooFew > 1; left--) {
      const count = Math.min(
        enough < Infinity ? (tooFew + enough) >> 1 : 2 * (tooFew + 1),
        MAX_VEHICLES,
      );
      const best = solveHere(withFleetOf(problem, count), 'auto', ITERATIONS).at(-1);
      if (best?.unserved.length === 0 && !best.lateCost)
        enough = Math.max(Math.min(count, best.routes.length), tooFew + 1);
      else tooFew = count;
    }
    return enough < Infinity ? enough : null;
  }

  /** Only the work that is due by then. An earlier deadline that no fleet could meet is put back to this one. */
  private problemOf(due: number[], dueS: number): Problem {
    const { problem } = new Subproblem(this.problem, due);
    const deadlines = problem.deadlines?.map((own, at) => {
      const task = due.find((other) => this.problem.deadline?.[other] === at + 1);
      const ownS = task === undefined ? dueS : this.dueOf(task);
      return this.soonestEndS(ownS) > ownS ? { ...own, time: down(dueS * TICKS_PER_SECOND) } : own;
    });
    return {
      ...problem,
      deadlines,
      aims: undefined,
      findsCheapest: false,
      surcharge: undefined,
      maxRoutes: undefined,
    };
  }
}

/** With more vehicles of the commonest type. */
function withFleetOf(problem: Problem, count: number): Problem {
  const commonest = leastBy(problem.vehicleTypes, (type) => -type.count);
  const added = count - fleetSize(problem);
  return {
    ...problem,
    vehicleTypes: problem.vehicleTypes.map((type) =>
      type === commonest ? { ...type, count: type.count + added } : type,
    ),
  };
}
