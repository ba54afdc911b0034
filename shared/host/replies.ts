import { firstIssue, z } from '../base/zod';
import type { Solution } from '../solver/model/problem';
import type { PopulationView } from '../solver/thesis/gaps/population-view';
import { backupSchema, partKeysSchema } from './backups';
import { isPopulation, isSolution } from './child-messages';
import type { Host, Outcome } from './host';

const solutionSchema = z.custom<Solution>(isSolution);
const progressSchema = z.union([
  z.object({ best: solutionSchema }),
  z.object({ population: z.custom<PopulationView>(isPopulation) }),
]);
const resultSchema = z.object({
  solution: solutionSchema.nullable(),
  warnings: z.array(z.string()),
});

async function checked<T>(schema: z.ZodType<T>, reply: Promise<unknown>): Promise<Outcome<T>> {
  const { data, error } = z
    .discriminatedUnion('ok', [
      z.object({ ok: z.literal(true), value: schema }),
      z.object({ ok: z.literal(false), message: z.string() }),
    ])
    .safeParse(await reply);
  return error
    ? { ok: false, message: `The planner’s reply is not valid: ${firstIssue(error)}.` }
    : data;
}

/** The same host, with all that it says checked before the window believes it. */
export function withCheckedReplies(host: Host): Host {
  return {
    ...host,
    solve: (jobId, request, onProgress) =>
      checked(
        resultSchema,
        host.solve(jobId, request, (progress) => {
          const { data } = progressSchema.safeParse(progress);
          if (data) onProgress(data);
        }),
      ),
    saveFile: (...args) => checked(z.boolean(), host.saveFile(...args)),
    writeBackup: (...args) => checked(z.null(), host.writeBackup(...args)),
    listBackups: () => checked(z.array(backupSchema), host.listBackups()),
    readBackup: (...args) => checked(z.instanceof(Uint8Array), host.readBackup(...args)),
    deleteBackups: (...args) => checked(z.null(), host.deleteBackups(...args)),
    missingBackupParts: (...args) => checked(partKeysSchema, host.missingBackupParts(...args)),
    writeBackupPart: (...args) => checked(z.null(), host.writeBackupPart(...args)),
    readBackupPart: (...args) =>
      checked(z.instanceof(Uint8Array).nullable(), host.readBackupPart(...args)),
  };
}
