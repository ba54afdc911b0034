import type { ServerResponse } from 'node:http';
import { API_PATHS, BYTES_TYPE } from '../../shared/host/browser-protocol';
import type { SolveEvent } from '../../shared/host/browser-protocol';
import type { Backups, Outcome } from '../../shared/host/host';
import {
  MAX_FILE_BYTES,
  MAX_NAME_LENGTH,
  MAX_PARTS,
  MAX_SOLVE_BYTES,
} from '../../shared/host/limits';
import type { SolverService } from '../solving/solver-service';

interface Call {
  /** Empty where the query lacks it. */
  given: (name: string) => string;
  body: Uint8Array;
  response: ServerResponse;
}

export interface Route {
  /** Left out, it takes no body. */
  maxBytes?: number;
  /** Gives nothing if there is nothing to say, or if it has replied itself. */
  run(call: Call): Promise<Outcome<unknown> | void>;
}

/** Carries the `Host` interface over HTTP, by path. */
export function apiRoutes(solver: SolverService, backups: Backups): Map<string, Route> {
  const routes: Record<keyof typeof API_PATHS, Route> = {
    ping: { run: () => Promise.resolve() },
    solve: { maxBytes: MAX_SOLVE_BYTES, run: (call) => streamSolve(solver, call) },
    stop: { run: ({ given }) => solver.stop(given('job')) },
    writeBackup: {
      maxBytes: MAX_FILE_BYTES,
      run: ({ given, body }) => backups.writeBackup(given('project'), given('name'), body),
    },
    listBackups: { run: () => backups.listBackups() },
    readBackup: { run: ({ given }) => backups.readBackup(given('project'), Number(given('time'))) },
    deleteBackups: { run: ({ given }) => backups.deleteBackups(given('project')) },
    missingBackupParts: {
      maxBytes: MAX_PARTS * MAX_NAME_LENGTH,
      run: ({ given, body }) =>
        backups.missingBackupParts(
          given('project'),
          new TextDecoder().decode(body).match(/.+/g) ?? [],
        ),
    },
    writeBackupPart: {
      maxBytes: MAX_FILE_BYTES,
      run: ({ given, body }) => backups.writeBackupPart(given('project'), given('key'), body),
    },
    readBackupPart: { run: ({ given }) => backups.readBackupPart(given('project'), given('key')) },
  };
  return new Map(
    Object.entries(API_PATHS).map(([name, path]) => [path, routes[name as keyof typeof routes]]),
  );
}

export async function answer(route: Route, call: Call): Promise<void> {
  const { response } = call;
  const outcome = await route.run(call);
  if (response.headersSent) return;
  if (!outcome) response.writeHead(204).end();
  else if (outcome.ok && outcome.value instanceof Uint8Array)
    response.writeHead(200, { 'Content-Type': BYTES_TYPE }).end(outcome.value);
  else response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(outcome));
}

async function streamSolve(solver: SolverService, { given, body, response }: Call): Promise<void> {
  const jobId = given('job');
  const send = (event: SolveEvent): void => void response.write(`${JSON.stringify(event)}\n`);
  response.writeHead(200, { 'Content-Type': 'application/x-ndjson' });
  const outcome = solver.solve(jobId, body, (progress) => send({ progress }));
  // The reply's headers tell the window that the job now exists and can be stopped.
  response.flushHeaders();
  // Nobody is left to want the answer once the window has closed.
  response.on('close', () => {
    if (!response.writableEnded) void solver.stop(jobId);
  });
  send({ outcome: await outcome });
  response.end();
}
