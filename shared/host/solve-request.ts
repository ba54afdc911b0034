import { pack, unpack } from '../packed';
import { IMPROVER_NAMES, METHOD_NAMES } from '../solver/method-names';
import { MAX_WAYS } from '../solver/problem';
import type { Problem } from '../solver/problem';
import { TUNING } from '../solver/tuning';
import { UserError } from '../user-error';
import { firstIssue, z } from '../zod';
import type { SolveRequest } from './host';

const FORMAT = { name: 'solve request', version: 1 };
export const MAX_WORKERS = 256;

const integers = z.instanceof(Int32Array);
const whole = z.int().nonnegative();

const problemSchema = z
  .object({
    taskCount: whole,
    wayCount: whole.max(MAX_WAYS),
    firstWay: integers,
    demand: integers,
    serviceCost: integers,
    cost: integers,
    symmetric: z.boolean(),
    junctionCost: whole,
    timing: z
      .object({ travel: integers, service: integers, earliest: integers, latest: integers })
      .nullable(),
    vehicleTypes: z
      .array(
        z.object({
          count: whole,
          startWay: whole,
          endWay: whole,
          capacity: whole,
          shiftStart: whole,
          shiftEnd: whole,
          maxDuration: whole,
          fixedCost: whole,
          waitingCost: z.number().nonnegative(),
        }),
      )
      .min(1),
    positions: z.instanceof(Float64Array).nullable(),
  })
  .refine(sizesAgree, 'its arrays do not match its counts');

const tuningSchema = z.strictObject(
  Object.fromEntries(
    Object.entries(TUNING).map(([name, option]) => {
      if ('choices' in option) return [name, z.enum(option.choices).optional()];
      return [
        name,
        (option.isWhole ? z.int() : z.number()).min(option.least).max(option.most).optional(),
      ];
    }),
  ),
);

const requestSchema: z.ZodType<SolveRequest> = z
  .object({
    problem: problemSchema,
    method: z.enum(METHOD_NAMES),
    improvers: z.array(z.enum(IMPROVER_NAMES)).nullable(),
    tuning: tuningSchema,
    watchesPopulation: z.boolean().optional(),
    timeLimitMs: z.number().nonnegative().nullable(),
    iterations: z.int().positive().nullable(),
    seed: z.int(),
    workers: z.int().min(1).max(MAX_WORKERS).nullable(),
  })
  .refine(
    (request) => request.timeLimitMs !== null || request.iterations !== null,
    'it has no limit',
  );

function sizesAgree(problem: Problem): boolean {
  const { taskCount, wayCount, timing } = problem;
  const byWay = timing ? [timing.service, timing.earliest, timing.latest] : [];
  return (
    problem.firstWay.length === taskCount + 1 &&
    problem.firstWay[taskCount] < wayCount &&
    [problem.demand, problem.serviceCost].every((array) => array.length === taskCount) &&
    [problem.cost, timing?.travel ?? problem.cost].every(
      (array) => array.length === wayCount ** 2,
    ) &&
    byWay.every((array) => array.length === wayCount) &&
    (problem.positions?.length ?? 2 * wayCount) === 2 * wayCount &&
    problem.vehicleTypes.every((type) => Math.max(type.startWay, type.endWay) < wayCount)
  );
}

export function packSolveRequest(request: SolveRequest): Uint8Array<ArrayBuffer> {
  return pack(FORMAT, request);
}

export function unpackSolveRequest(bytes: Uint8Array): SolveRequest {
  const parsed = requestSchema.safeParse(unpack(FORMAT, bytes));
  if (!parsed.success)
    throw new UserError(`The request is not valid: ${firstIssue(parsed.error)}.`);
  return parsed.data;
}
