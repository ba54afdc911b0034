import { packGroups } from '../../shared/solver/model/groups';
import { ABSENCE_UNIT, NO_LIMIT } from '../../shared/solver/model/problem';
import { Random } from '../../shared/solver/model/random';

const length = (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);

/** A seeded mixture of the rules that every method knows: modes, windows, shifts, depots and types. */
export function randomProblem(seed, taskCount) {
  return mixture(seed, taskCount, false);
}

/** A seeded mixture of all the rules. */
export function richProblem(seed, taskCount) {
  const problem = mixture(seed, taskCount, true);
  const random = new Random(seed, 2);
  if (random.fraction() > 0.3) return problem;
  const prices = (most) => Int32Array.from({ length: 4 }, () => random.below(most));
  const ofTasks = Array.from({ length: taskCount }, () =>
    [0, 1, 2, 3].filter(() => random.fraction() < 0.3),
  );
  const groups = {
    ...packGroups(ofTasks),
    routePrice: prices(100),
    absencePrice: prices(3).map((price) => (price * ABSENCE_UNIT) / 4),
    renewalTime: 30,
  };
  return { ...problem, groups };
}

function mixture(seed, taskCount, isRich) {
  const random = new Random(seed);
  const chance = () => random.fraction() < 0.5;
  const [twoModes, symmetric, timed, windows, streets] = Array.from({ length: 5 }, chance);
  const point = () => [random.below(100), random.below(100)];
  // Going east is dearer than going west, which keeps the triangle inequality.
  const travel = (a, b) => (a && b ? length(a, b) + (symmetric ? 0 : Math.max(b[0] - a[0], 0)) : 0);

  const modes = [];
  const firstMode = [0];
  const serviceCost = [];
  for (let task = 0; task < taskCount; task++) {
    const enter = point();
    const leave = streets && (twoModes || !symmetric) ? point() : enter;
    const opens = random.below(400);
    const [earliest, latest] = windows && chance() ? [opens, opens + 150] : [0, NO_LIMIT];
    const service = travel(enter, leave) + travel(leave, enter) + random.below(20);
    modes.push({ enter, leave, service, earliest, latest });
    if (twoModes && (symmetric || chance()))
      modes.push({ enter: leave, leave: enter, service, earliest, latest });
    serviceCost.push(Math.max(travel(enter, leave), travel(leave, enter)));
    firstMode.push(modes.length);
  }
  const site = (at, service = 0) =>
    modes.push({ enter: at, leave: at, service, earliest: 0, latest: NO_LIMIT }) - 1;
  const vehicleTypes = Array.from({ length: 1 + random.below(2) }, () => {
    const mode = site(point());
    return {
      ...{ count: 1 + random.below(Math.ceil(taskCount / 2)), startMode: mode, endMode: mode },
      capacities: [10 + random.below(25)],
      fixedCost: chance() ? 40 : 0,
      waitingCost: random.below(2),
      shiftStart: timed ? random.below(50) : 0,
      shiftEnd: timed ? 600 + random.below(600) : NO_LIMIT,
      maxDuration: timed && chance() ? 700 : NO_LIMIT,
    };
  });
  const {
    collected,
    otherLoads = [],
    ...extras
  } = isRich
    ? moreRules(new Random(seed, 1), { taskCount, vehicleTypes, timed, symmetric, site })
    : {};

  const profileCount = 1 + Math.max(...vehicleTypes.map((type) => type.profile ?? 0));
  const legs = modes.flatMap((from) => modes.map((to) => travel(from.leave, to.enter)));
  const matrixOf = (scale) =>
    Int32Array.from(
      Array.from({ length: profileCount }, (_, profile) =>
        legs.map((leg) => scale(leg, profile)),
      ).flat(),
    );
  // The second profile is the cheaper and the slower.
  const cost = matrixOf((leg, profile) => (profile === 0 ? leg : Math.ceil(leg * 0.8)));
  const time =
    profileCount === 1
      ? cost
      : matrixOf((leg, profile) => (profile === 0 ? leg : Math.ceil(leg * 1.2)));
  const column = (key) => Int32Array.from(modes, (mode) => mode[key]);
  const hasRange = vehicleTypes.some((type) => type.maxDistance);
  return {
    ...{ taskCount, modeCount: modes.length, cost, symmetric, junctionCost: 0, vehicleTypes },
    firstMode: Int32Array.from(firstMode),
    loads: [
      { delivered: Int32Array.from({ length: taskCount }, () => random.below(10)), collected },
      ...otherLoads,
    ],
    isArcRouting: serviceCost.some((cost) => cost > 0),
    serviceCost: Int32Array.from(serviceCost),
    timing: timed
      ? {
          travel: time,
          service: column('service'),
          earliest: column('earliest'),
          latest: column('latest'),
        }
      : null,
    positions: chance() ? Float64Array.from(modes.flatMap((mode) => mode.enter ?? [0, 0])) : null,
    ...(hasRange && { distance: { travel: matrixOf((leg) => leg), service: column('service') } }),
    ...extras,
  };
}

/** Adds to the vehicle types, and returns what is to be added to the problem. */
function moreRules(random, { taskCount, vehicleTypes, timed, symmetric, site }) {
  const sometimes = () => random.fraction() < 0.3;
  const byTask = (valueOf, Type = Int32Array) => Type.from({ length: taskCount }, valueOf);
  const extras = {};
  extras.otherLoads = Array.from({ length: Math.max(random.below(6) - 2, 0) }, () => ({
    delivered: byTask(() => random.below(10)),
    collected: sometimes() ? byTask(() => random.below(6)) : undefined,
  }));
  if (sometimes()) extras.collected = byTask(() => (sometimes() ? random.below(10) : 0));
  if (extras.collected && sometimes()) extras.deliversFirst = true;
  if (sometimes())
    extras.prize = byTask(() => (sometimes() ? 50 + random.below(150) : Infinity), Float64Array);
  if (sometimes()) extras.priority = byTask(() => random.below(3));
  if (sometimes()) extras.stage = byTask(() => random.below(3));
  if (extras.priority && taskCount % 2 === 0) extras.kind = extras.priority.map((own) => own % 2);
  if (sometimes()) extras.firstTrip = byTask(() => Number(random.below(4) === 0));
  if (sometimes())
    extras.barred = Uint8Array.from({ length: taskCount * vehicleTypes.length }, () =>
      Number(random.below(5) === 0),
    );
  if (sometimes()) extras.maxRoutes = 1 + random.below(taskCount / 2);
  if (timed && sometimes()) extras.release = byTask(() => (sometimes() ? random.below(200) : 0));

  const sites = sometimes()
    ? [0, 1].map(() => site([random.below(100), random.below(100)], 10))
    : [];
  vehicleTypes.forEach((type, at) => {
    type.capacities.push(...extras.otherLoads.map(() => 10 + random.below(25)));
    if (sometimes()) type.profile = at;
    if (sometimes()) type.maxDistance = 400 + random.below(400);
    if (sometimes() && !symmetric) type.endMode = site(null);
    if (sometimes() && timed)
      type.break = { earliest: 150, latest: 300 + random.below(100), duration: 30 };
    if (sites.length > 0) type.renewalModes = sites.slice(random.below(2));
    if (sites.length > 0) type.endsEmpty = sometimes();
  });
  if (timed && sometimes()) {
    extras.deadlines = [100, 350].map((time) => ({
      time,
      price: 20 + random.below(60),
      scale: 100,
    }));
    extras.deadline = byTask(() => random.below(3));
  }
  return extras;
}
