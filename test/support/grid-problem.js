import { NO_LIMIT } from '../../shared/solver/model/problem';

/**
 * Customers on a plane, small enough to work by hand: a step east or north costs 1 and takes 1.
 * A place is x, or [x, y]. The modes are the customers', then the depot's at 0, then `sites`.
 */
export function gridProblem(
  places,
  { sites = [], types = [{}], windows = {}, service = 0, demand, collected, ...rest } = {},
) {
  const points = [...places, 0, ...sites].map((place) =>
    typeof place === 'number' ? [place, 0] : place,
  );
  const between = (a, b) => (a && b ? Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) : 0);
  const cost = Int32Array.from(points.flatMap((from) => points.map((to) => between(from, to))));
  const taskCount = places.length;
  const byMode = (valueOf) => Int32Array.from(points.keys(), valueOf);
  return {
    ...{ taskCount, modeCount: points.length, cost, junctionCost: 0 },
    firstMode: Int32Array.from({ length: taskCount + 1 }, (_, task) => task),
    loads: [{ delivered: Int32Array.from(demand ?? places.map(() => 1)), collected }],
    serviceCost: new Int32Array(taskCount),
    symmetric: !sites.includes(null),
    timing: {
      travel: cost,
      service: byMode((mode) => (mode < taskCount ? service : 0)),
      earliest: byMode((mode) => windows[mode]?.[0] ?? 0),
      latest: byMode((mode) => windows[mode]?.[1] ?? NO_LIMIT),
    },
    vehicleTypes: types.map(({ capacity = 100, ...type }) => ({
      ...{ count: 1, startMode: taskCount, endMode: taskCount, capacities: [capacity] },
      ...{ shiftStart: 0, shiftEnd: NO_LIMIT, maxDuration: NO_LIMIT, fixedCost: 0, waitingCost: 0 },
      ...type,
    })),
    positions: Float64Array.from(points.flatMap((point) => point ?? [0, 0])),
    ...rest,
  };
}
