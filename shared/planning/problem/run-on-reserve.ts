import { largest, sum, sumBy } from '../../base/collections';
import { capacityOf, demandOf, hasRenewals, tasksOfModes } from '../../solver/model/features';
import type { Problem } from '../../solver/model/problem';

/** Gaps are found to take about a tenth of a load where they may be this long, and less in proportion. */
const TENTH_AT_M = 400;
const MOST_SHARE = 0.15;

/**
 * Keeps part of each load back for the gaps that are worked through, which depend on the route. It
 * takes at most half of what the fleet has to spare, and never rules out a task or an existing trip.
 */
export function withRunOnReserve(problem: Problem, runOnM: number): Problem {
  if (runOnM === 0) return problem;
  const demand = demandOf(problem);
  const carried = sumBy(problem.vehicleTypes, (type) => type.count * capacityOf(type));
  const spare = hasRenewals(problem) ? 1 : Math.max(1 - sum(demand) / carried, 0);
  const share = Math.min(runOnM / TENTH_AT_M / 10, MOST_SHARE, spare / 2);
  const heaviest = Math.max(largest(demand), heaviestTrip(problem));
  const vehicleTypes = problem.vehicleTypes.map((type) => {
    const capacity = capacityOf(type);
    // Where a load is only a few tasks, there are few gaps, and any reserve would cost a whole task.
    if (share * capacity < sum(demand) / demand.length) return type;
    const usable = Math.max(Math.floor(capacity * (1 - share)), Math.min(heaviest, capacity));
    return { ...type, capacities: type.capacities.with(0, usable) };
  });
  return { ...problem, vehicleTypes };
}

function heaviestTrip(problem: Problem): number {
  const [demand, taskOf] = [demandOf(problem), tasksOfModes(problem)];
  return largest(
    (problem.start ?? []).flatMap(({ modes }) => {
      let load = 0;
      return modes.map((mode) => (load = mode < taskOf.length ? load + demand[taskOf[mode]] : 0));
    }),
  );
}
