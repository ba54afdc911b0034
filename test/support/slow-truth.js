// The solver's rules once more, by plain simulation and with none of its code.

export function taskOfMode(problem, mode) {
  return mode < problem.firstMode.at(-1)
    ? problem.firstMode.findLastIndex((first) => first <= mode)
    : null;
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const rises = (values) => values.every((value, at) => at === 0 || values[at - 1] <= value);

/**
 * A route's true cost, or Infinity if it breaks a rule. Without `breakAfter` or `breakBefore`
 * every place for the break is tried.
 */
export function slowRouteCost(problem, { vehicleType, modes, breakAfter, breakBefore }) {
  const vehicle = problem.vehicleTypes[vehicleType];
  const path = [vehicle.startMode, ...modes, vehicle.endMode];
  const legs = (matrix) =>
    path
      .slice(1)
      .map(
        (mode, at) =>
          matrix[
            ((vehicle.profile ?? 0) * problem.modeCount + path[at]) * problem.modeCount + mode
          ],
      );
  const trips = [[]];
  for (const mode of modes) {
    const task = taskOfMode(problem, mode);
    if (task !== null) trips.at(-1).push(task);
    else if (trips.push([]) && !vehicle.renewalModes?.includes(mode)) return Infinity;
  }
  const tasks = trips.flat();
  if (!mayServe(problem, vehicleType, tasks) || !loadsFit(problem, vehicle, trips)) return Infinity;
  if (tasks.slice(trips[0].length).some((task) => problem.firstTrip?.[task])) return Infinity;
  const { distance, timing } = problem;
  if (
    distance &&
    total([...legs(distance.travel), ...modes.map((mode) => distance.service[mode])]) >
      vehicle.maxDistance
  )
    return Infinity;

  const cost =
    vehicle.fixedCost +
    total([...legs(problem.cost), ...tasks.map((task) => problem.serviceCost[task])]);
  if (!timing) return cost;
  const releases = trips.map((trip) =>
    Math.max(0, ...trip.map((task) => problem.release?.[task] ?? 0)),
  );
  // A place counts the visits before the break, and a half for arriving at the next.
  const given = breakBefore ? breakBefore - 0.5 : breakAfter;
  const everywhere = Array.from({ length: 2 * modes.length + 1 }, (_, at) => at / 2);
  const places = !vehicle.break ? [0] : given === undefined ? everywhere : [given];
  const day = { problem, vehicle, modes, releases, drives: legs(timing.travel) };
  const waiting = Math.min(...places.map((place) => leastWaiting(day, place)));
  return waiting === Infinity ? Infinity : cost + waiting * vehicle.waitingCost;
}

/** What a route pays for deadlines, if it sets out at once and puts its break off for as long as it can. */
export function slowLateCost(problem, { vehicleType, modes }) {
  const { deadlines = [], deadline, timing, modeCount } = problem;
  if (deadlines.length === 0) return 0;
  const { shiftStart, startMode, profile = 0, break: rest } = problem.vehicleTypes[vehicleType];
  const lastEnds = [];
  let [time, from] = [shiftStart, startMode];
  for (const mode of modes) {
    time += timing.travel[(profile * modeCount + from) * modeCount + mode];
    time = Math.max(time, timing.earliest[mode]) + timing.service[mode];
    const hasRested = rest && time > rest.latest && shiftStart < rest.earliest + rest.duration;
    lastEnds[deadline[taskOfMode(problem, mode)] ?? 0] = time + (hasRested ? rest.duration : 0);
    from = mode;
  }
  return total(
    deadlines.map(({ time: due, price, scale }, at) => {
      const factor = 1 + (lastEnds[at + 1] - due) / scale;
      return factor > 1 ? Math.round(price * factor * factor) : 0;
    }),
  );
}

/** Each group pays for every route that has some of it, or as if one had, and for what is done while it is half done. */
export function slowGroupCost(problem, routes) {
  const { groups, timing } = problem;
  if (!groups) return 0;
  const isIn = (group, task) =>
    task !== null &&
    groups.members.slice(groups.first[task], groups.first[task + 1]).includes(group);
  const durationOf = (mode) =>
    Math.max(
      timing.service[mode] + (taskOfMode(problem, mode) === null ? groups.renewalTime : 0),
      1,
    );
  const costOf = (group) => {
    const isOwn = (mode) => isIn(group, taskOfMode(problem, mode));
    const serving = routes.filter(({ modes }) => modes.some(isOwn));
    const between = serving
      .flatMap(({ modes }) => modes.slice(modes.findIndex(isOwn), modes.findLastIndex(isOwn)))
      .filter((mode) => timing && !isOwn(mode));
    return (
      groups.routePrice[group] * Math.max(serving.length, 1) +
      (groups.absencePrice[group] * total(between.map(durationOf))) / 2 ** 15
    );
  };
  return total([...new Set(groups.members)].map(costOf));
}

function mayServe({ barred, vehicleTypes, stage, kind, deliversFirst, loads }, type, tasks) {
  const [{ collected }] = loads;
  if (tasks.some((task) => barred?.[task * vehicleTypes.length + type])) return false;
  if (kind && new Set(tasks.map((task) => kind[task])).size > 1) return false;
  if (stage && !rises(tasks.map((task) => stage[task]))) return false;
  return (
    !deliversFirst || (!collected[tasks[0]] && rises(tasks.map((task) => collected[task] > 0)))
  );
}

function loadsFit(problem, vehicle, trips) {
  return problem.loads.every(({ delivered, collected }, measure) =>
    trips.every((trip) => {
      let load = total(trip.map((task) => delivered[task]));
      const loads = [
        load,
        ...trip.map((task) => (load += (collected?.[task] ?? 0) - delivered[task])),
      ];
      return (
        Math.max(...loads) <=
        (vehicle.endsEmpty && trip === trips.at(-1) ? 0 : vehicle.capacities[measure])
      );
    }),
  );
}

/** Setting out later never makes a route wait longer, so the latest start that is on time is best. */
function leastWaiting(day, breakAfter) {
  const { vehicle } = day;
  const first = Math.max(vehicle.shiftStart, day.releases[0]);
  const hours = [[first, vehicle.shiftEnd]];
  if (vehicle.break && breakAfter === 0) {
    hours[0][1] = Math.min(vehicle.shiftEnd, vehicle.break.latest);
    hours[1] = [Math.max(first, vehicle.break.earliest + vehicle.break.duration), vehicle.shiftEnd];
  }
  const waits = hours.map(([from, until]) => {
    let best = drive(day, breakAfter, from, until);
    for (let start = from, step = 1024; best && step >= 1; step /= 2) {
      const later = drive(day, breakAfter, start + step, until);
      if (later) [best, start] = [later, start + step];
    }
    return best && best.duration <= vehicle.maxDuration ? best.waiting : Infinity;
  });
  return Math.min(...waits);
}

function drive({ problem, vehicle, modes, releases, drives }, breakAfter, start, until) {
  const { earliest, latest, service } = problem.timing;
  let [time, waiting, trip] = [start, 0, 0];
  const serve = (from, to, duration) => {
    waiting += Math.max(from - time, 0);
    time = Math.max(time, from) + duration;
    return time - duration <= to;
  };
  const rest = () => serve(vehicle.break.earliest, vehicle.break.latest, vehicle.break.duration);
  for (const [at, mode] of modes.entries()) {
    time += drives[at];
    if (breakAfter === at + 0.5 && !rest()) return null;
    if (!serve(earliest[mode], latest[mode], service[mode])) return null;
    if (breakAfter === at + 1 && !rest()) return null;
    if (taskOfMode(problem, mode) === null) serve(releases[++trip], Infinity, 0);
  }
  time += drives.at(-1);
  return time > until ? null : { waiting, duration: time - start };
}

/** A solution's true cost, or Infinity if it breaks a rule or does not account for each task once. */
export function slowCost(problem, { routes, unserved }) {
  const served = routes.flatMap(({ modes }) => modes.map((mode) => taskOfMode(problem, mode)));
  const tasks = [...served.filter((task) => task !== null), ...unserved].sort((a, b) => a - b);
  const isWhole = tasks.length === problem.taskCount && tasks.every((task, at) => task === at);
  const hasVehicles =
    routes.length <= (problem.maxRoutes ?? Infinity) &&
    problem.vehicleTypes.every(
      ({ count }, type) => routes.filter((route) => route.vehicleType === type).length <= count,
    );
  if (!isWhole || !hasVehicles) return Infinity;
  return total(routes.map((route) => slowRouteCost(problem, { breakAfter: 0, ...route })));
}

/** The least that any plan can cost, with the prices of missed deadlines and of the tasks that it leaves out. */
export function bruteForce(problem, skipCost) {
  const { taskCount, firstMode, vehicleTypes } = problem;
  const all = 2 ** taskCount;
  const cheapestRoutes = vehicleTypes.map(({ renewalModes = [] }, vehicleType) => {
    const cheapest = new Array(all).fill(Infinity);
    const extend = (modes, set) => {
      const route = { vehicleType, modes };
      if (set > 0)
        cheapest[set] = Math.min(
          cheapest[set],
          slowRouteCost(problem, route) + slowLateCost(problem, route),
        );
      if (modes.at(-1) < firstMode[taskCount])
        for (const site of renewalModes) extend([...modes, site], set);
      for (let mode = 0; mode < firstMode[taskCount]; mode++) {
        const bit = 1 << taskOfMode(problem, mode);
        if (!(set & bit)) extend([...modes, mode], set | bit);
      }
    };
    extend([], 0);
    return cheapest;
  });
  const best = (open, counts, routesLeft) => {
    if (open === 0) return 0;
    const lowest = open & -open;
    let least = skipCost[Math.log2(lowest)] + best(open ^ lowest, counts, routesLeft);
    for (let set = open; set > 0 && routesLeft > 0; set = (set - 1) & open) {
      counts.forEach((count, type) => {
        if (count === 0 || !(set & lowest)) return;
        const rest = best(open ^ set, counts.with(type, count - 1), routesLeft - 1);
        least = Math.min(least, cheapestRoutes[type][set] + rest);
      });
    }
    return least;
  };
  return best(
    all - 1,
    vehicleTypes.map((type) => type.count),
    problem.maxRoutes ?? Infinity,
  );
}
