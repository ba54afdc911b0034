import { z } from '../base/zod';
import { profileCount } from '../solver/model/features';
import { AIMS, MAX_MODES, MAX_MODES_WITHOUT_MATRICES } from '../solver/model/problem';
import type { Problem, TaskDetails } from '../solver/model/problem';

const integers = z.instanceof(Int32Array);
const reals = z.instanceof(Float64Array);
const whole = z.int().nonnegative();

const vehicleTypeSchema = z.object({
  count: whole,
  startMode: whole,
  endMode: whole,
  capacities: z.array(whole),
  shiftStart: whole,
  shiftEnd: whole,
  maxDuration: whole,
  fixedCost: whole,
  waitingCost: z.number().nonnegative(),
  profile: whole.optional(),
  maxDistance: whole.optional(),
  break: z.object({ earliest: whole, latest: whole, duration: whole }).optional(),
  renewalModes: z.array(whole).optional(),
  endsEmpty: z.boolean().optional(),
});

const taskDetails = {
  release: integers.optional(),
  prize: reals.optional(),
  priority: integers.optional(),
  skipCost: reals.optional(),
  stage: integers.optional(),
  kind: integers.optional(),
  firstTrip: integers.optional(),
  deadline: integers.optional(),
} satisfies Record<keyof TaskDetails, unknown>;

const links = { nodeCount: whole, from: integers, to: integers, enter: integers, leave: integers };

const sourceSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('plane'),
    points: reals,
    scale: z.number(),
    costRounding: z.number(),
    timeRounding: z.number(),
  }),
  z.object({ kind: z.literal('graph'), ...links, cost: integers }),
  z.object({
    kind: z.literal('roads'),
    profiles: z.array(z.object({ ...links, cost: reals, time: reals })),
    surchargeUnit: z.number().positive(),
  }),
]);

const startRouteSchema = z.object({
  vehicleType: whole,
  modes: z.array(whole),
  isLocked: z.boolean().optional(),
  lockedCount: whole.optional(),
  lockedTasks: z.array(whole).optional(),
});

const groupsSchema = z
  .object({
    first: integers,
    members: integers,
    routePrice: integers,
    absencePrice: integers,
    renewalTime: whole,
  })
  .refine(
    ({ first, members, routePrice, absencePrice }) =>
      first.every((from, task) => from >= 0 && from <= (first.at(task + 1) ?? members.length)) &&
      absencePrice.length === routePrice.length &&
      members.every((group) => group >= 0 && group < routePrice.length),
    'it names a group that it does not have',
  );

export const problemSchema = z
  .object({
    taskCount: whole,
    modeCount: whole.max(MAX_MODES_WITHOUT_MATRICES),
    firstMode: integers,
    loads: z.array(z.object({ delivered: integers, collected: integers.optional() })).min(1),
    serviceCost: integers,
    ...taskDetails,
    cost: integers,
    source: sourceSchema.optional(),
    isArcRouting: z.boolean().optional(),
    symmetric: z.boolean(),
    junctionCost: whole,
    timing: z
      .object({ travel: integers, service: integers, earliest: integers, latest: integers })
      .nullable(),
    deadlines: z
      .array(
        z.object({
          time: whole,
          price: whole,
          scale: whole.min(1),
          isUrgency: z.boolean().optional(),
        }),
      )
      .optional(),
    vehicleTypes: z.array(vehicleTypeSchema).min(1),
    positions: reals.nullable(),
    distance: z.object({ travel: integers, service: integers }).optional(),
    barred: z.instanceof(Uint8Array).optional(),
    surcharge: integers.optional(),
    finishesAtLastTask: z.boolean().optional(),
    deliversFirst: z.boolean().optional(),
    maxRoutes: whole.optional(),
    groups: groupsSchema.optional(),
    interruption: z.object({ price: whole, fullCost: whole.min(1) }).optional(),
    start: z.array(startRouteSchema).optional(),
    aims: z.array(z.enum(AIMS)).optional(),
    findsCheapest: z.boolean().optional(),
    sharesAmongAll: z.boolean().optional(),
    balancesTightly: z.boolean().optional(),
  })
  .refine(sizesAgree, 'its arrays do not match its counts')
  .refine(
    modesExist,
    'it names a mode, a task, a deadline or a vehicle type that it does not have',
  );

function sizesAgree(problem: Problem): boolean {
  const { taskCount, modeCount, loads, timing, distance, source } = problem;
  const all = (length: number, ...arrays: (ArrayLike<number> | null | undefined)[]): boolean =>
    arrays.every((array) => !array || array.length === length);
  const details = (Object.keys(taskDetails) as (keyof TaskDetails)[]).map((name) => problem[name]);
  const roads = source?.kind === 'roads' ? source.profiles : null;
  const graphs = roads ?? (source?.kind === 'graph' ? [source] : []);
  return (
    (source ? profileCount(problem) <= (roads?.length ?? 1) : modeCount <= MAX_MODES) &&
    all(taskCount + 1, problem.firstMode, problem.groups?.first) &&
    problem.firstMode[taskCount] < modeCount &&
    all(taskCount, problem.serviceCost, ...details) &&
    loads.every(({ delivered, collected }) => all(taskCount, delivered, collected)) &&
    all(loads.length, ...problem.vehicleTypes.map(({ capacities }) => capacities)) &&
    all(taskCount * problem.vehicleTypes.length, problem.barred, problem.surcharge) &&
    all(
      source ? 0 : profileCount(problem) * modeCount ** 2,
      problem.cost,
      timing?.travel,
      distance?.travel,
    ) &&
    all(
      modeCount,
      timing?.service,
      timing?.earliest,
      timing?.latest,
      distance?.service,
      ...graphs.flatMap(({ enter, leave }) => [enter, leave]),
    ) &&
    all(2 * modeCount, problem.positions, source?.kind === 'plane' ? source.points : null) &&
    graphs.every((graph) =>
      all(graph.cost.length, graph.from, graph.to, 'time' in graph ? graph.time : null),
    )
  );
}

function modesExist({
  taskCount,
  modeCount,
  firstMode,
  vehicleTypes,
  start = [],
  deadline,
  deadlines = [],
}: Problem): boolean {
  const isSite = (mode: number): boolean => mode >= firstMode[taskCount] && mode < modeCount;
  return (
    (deadline?.every((own) => own >= 0 && own <= deadlines.length) ?? true) &&
    vehicleTypes.every(({ startMode, endMode, renewalModes = [] }) =>
      [startMode, endMode, ...renewalModes].every(isSite),
    ) &&
    start.every(
      ({ vehicleType, modes, lockedTasks = [] }) =>
        vehicleType < vehicleTypes.length &&
        modes.every((mode) => mode < modeCount) &&
        lockedTasks.every((task) => task < taskCount),
    )
  );
}
