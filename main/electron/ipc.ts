import { z } from '../../shared/base/zod';
import { outcomeOf } from '../../shared/host/host';
import type { Backups } from '../../shared/host/host';
import {
  MAX_FILE_BYTES,
  MAX_NAME_LENGTH,
  MAX_PARTS,
  MAX_SOLVE_BYTES,
} from '../../shared/host/limits';
import type { SolverService } from '../solving/solver-service';
import { CHANNELS } from './channels';
import { handle } from './handle';
import type { UserFiles } from './user-files';

const name = z.string().max(MAX_NAME_LENGTH);

function bytesUpTo(most: number): z.ZodType<Uint8Array> {
  return z.instanceof(Uint8Array).refine(({ length }) => length <= most, 'It is too large.');
}

/** Carries the `Host` interface over IPC. */
export function serveHost(solver: SolverService, backups: Backups, files: UserFiles): void {
  handle(CHANNELS.solve, z.tuple([name, bytesUpTo(MAX_SOLVE_BYTES)]), (sender, [jobId, request]) =>
    solver.solve(jobId, request, (progress) => {
      if (!sender.isDestroyed()) sender.send(CHANNELS.progress, jobId, progress);
    }),
  );
  handle(CHANNELS.stop, z.tuple([name]), (_, [jobId]) => solver.stop(jobId));

  const file = bytesUpTo(MAX_FILE_BYTES);
  handle(CHANNELS.writeBackup, z.tuple([name, name, file]), (_, args) =>
    backups.writeBackup(...args),
  );
  handle(CHANNELS.listBackups, z.tuple([]), () => backups.listBackups());
  handle(CHANNELS.readBackup, z.tuple([name, z.int()]), (_, args) => backups.readBackup(...args));
  handle(CHANNELS.deleteBackups, z.tuple([name]), (_, args) => backups.deleteBackups(...args));
  handle(CHANNELS.missingBackupParts, z.tuple([name, z.array(name).max(MAX_PARTS)]), (_, args) =>
    backups.missingBackupParts(...args),
  );
  handle(CHANNELS.writeBackupPart, z.tuple([name, name, file]), (_, args) =>
    backups.writeBackupPart(...args),
  );
  handle(CHANNELS.readBackupPart, z.tuple([name, name]), (_, args) =>
    backups.readBackupPart(...args),
  );
  handle(CHANNELS.saveFile, z.tuple([name, file]), (_, args) =>
    outcomeOf(() => files.save(...args)),
  );
}
