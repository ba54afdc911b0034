import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { API_PATHS, TOKEN_HEADER } from '../../shared/host/browser-protocol';
import type { SolveEvent } from '../../shared/host/browser-protocol';
import { rendererFile } from '../renderer-files';
import type { SolverService } from '../solving/solver-service';

const LOOPBACK = '127.0.0.1';
/** Two matrices of the largest problem, with a little to spare. */
const MAX_REQUEST_BYTES = 1_900_000_000;

export interface RunningServer {
  /** To open in a browser. The token is in the fragment, which is never sent or logged. */
  address: string;
  port: number;
  token: string;
  close(): void;
}

export function addressOf(port: number, token: string): string {
  return `http://${LOOPBACK}:${port}/#token=${token}`;
}

/** Serves the renderer and the solver to this machine only. */
export async function startServer(
  port: number,
  rendererFolder: string,
  solver: SolverService,
): Promise<RunningServer> {
  const token = randomBytes(24).toString('hex');
  const server = createServer().listen(port, LOOPBACK);
  await once(server, 'listening');
  const boundPort = (server.address() as AddressInfo).port;
  const own = new URL(addressOf(boundPort, token));

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { host, origin = own.origin } = request.headers;
    // Another site could otherwise reach us, by pointing its own name at this machine.
    if (host !== own.host || origin !== own.origin) return refuse(response, 403);
    const url = new URL(request.url ?? '/', own);
    if (request.method === 'GET') {
      const { status, headers, body } = await rendererFile(rendererFolder, url.pathname);
      response.writeHead(status, headers).end(body);
      return;
    }
    if (request.method !== 'POST') return refuse(response, 405);
    if (!isSame(String(request.headers[TOKEN_HEADER]), token)) return refuse(response, 401);
    const jobId = url.searchParams.get('job') ?? '';
    if (url.pathname === API_PATHS.solve) return streamSolve(solver, jobId, request, response);
    if (url.pathname === API_PATHS.stop) await solver.stop(jobId);
    else if (url.pathname !== API_PATHS.ping) return refuse(response, 404);
    response.writeHead(204).end();
  }

  server.on('request', (request, response) => {
    respond(request, response).catch(() => response.destroy());
  });
  return {
    address: own.href,
    port: boundPort,
    token,
    close() {
      solver.stopAll();
      server.close();
      server.closeAllConnections();
    },
  };
}

async function streamSolve(
  solver: SolverService,
  jobId: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!(Number(request.headers['content-length']) <= MAX_REQUEST_BYTES))
    return refuse(response, 413);
  const body = await buffer(request);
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

function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { Connection: 'close' }).end();
}

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
