import { pack, unpack } from '../base/packed';
import { UserError } from '../base/user-error';
import { firstIssue, z } from '../base/zod';
import { IMPROVER_NAMES, METHOD_NAMES, STAGE_NAMES } from '../solver/model/method-names';
import { TUNING } from '../solver/model/tuning';
import { MAX_WORKERS } from './host';
import type { SolveRequest } from './host';
import { problemSchema } from './problem-schema';

const FORMAT = { name: 'solve request', version: 1 };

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
    without: z.array(z.enum(STAGE_NAMES)).optional(),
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

export function packSolveRequest(request: SolveRequest): Uint8Array<ArrayBuffer> {
  return pack(FORMAT, request);
}

export function unpackSolveRequest(bytes: Uint8Array): SolveRequest {
  const parsed = requestSchema.safeParse(unpack(FORMAT, bytes));
  if (!parsed.success)
    throw new UserError(`The request is not valid: ${firstIssue(parsed.error)}.`);
  return parsed.data;
}
