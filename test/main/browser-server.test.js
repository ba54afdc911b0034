import { mkdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { startServer } from '../../main/browser/server';
import { nodeFork } from '../../main/solving/node-child';
import { SolverService } from '../../main/solving/solver-service';
import { packSolveRequest } from '../../shared/host/solve-request';
import { ROOT } from '../support/data-folder.js';
import { randomProblem, REPEATABLE } from '../support/problems.js';
import { scratchFolder } from '../support/programs.js';

const file = scratchFolder(afterAll);
mkdirSync(file('renderer'));
file('renderer/index.html', 'The app');
file('renderer-private.txt', 'Not for serving');
const solver = new SolverService(nodeFork(join(ROOT, 'dist/main/solver.js')));
const server = await startServer(0, file('renderer'), solver);
afterAll(() => server.close());

const { hostname, port } = new URL(server.address);
const SIGNED = { 'x-gaps-token': server.token };
const JOB = { ...REPEATABLE, problem: randomProblem(2, 20) };

function send(method, path, headers = {}, body = undefined) {
  return new Promise((resolve, reject) => {
    request({ hostname, port, method, path, headers }, resolve).on('error', reject).end(body);
  });
}

async function eventsOf(reply) {
  return (await text(reply))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test('serves the app on loopback, under a policy that allows nothing from outside', async () => {
  const reply = await send('GET', '/');
  expect([hostname, await text(reply)]).toEqual(['127.0.0.1', 'The app']);
  expect(reply.headers['content-security-policy']).toContain("default-src 'self'");
});

test.each([
  ['a file beside its folder', 404, 'GET', '/..%2Frenderer-private.txt'],
  ['another Host', 403, 'GET', '/', { host: 'elsewhere.invalid' }],
  ['another Origin', 403, 'POST', '/api/ping', { ...SIGNED, origin: 'http://elsewhere.invalid' }],
  ['no token', 401, 'POST', '/api/solve'],
  ['a wrong token', 401, 'POST', '/api/solve', { 'x-gaps-token': '0'.repeat(server.token.length) }],
  ['an oversized request', 413, 'POST', '/api/solve', { ...SIGNED, 'content-length': 3e9 }],
])('refuses %s', async (_, status, ...call) => {
  expect((await send(...call)).statusCode).toBe(status);
});

test('streams progress and then the outcome, until it is stopped', async () => {
  const endless = packSolveRequest({ ...JOB, iterations: 1e12 });
  const reply = await send('POST', '/api/solve?job=a', SIGNED, endless);
  reply.once('readable', () => send('POST', '/api/stop?job=a', SIGNED));
  const events = await eventsOf(reply);
  expect(events[0]).toHaveProperty('progress.best.routes');
  expect(events.at(-1)).toHaveProperty('outcome.value.solution.routes');
});

test.each([
  [Uint8Array.of(1, 2, 3), 'The solve request data is damaged.'],
  [packSolveRequest({ ...JOB, iterations: null }), 'it has no limit'],
  [
    packSolveRequest({ ...JOB, problem: { ...JOB.problem, wayCount: 99 } }),
    'its arrays do not match its counts',
  ],
])('a wrong request %# fails as data', async (body, message) => {
  expect(await eventsOf(await send('POST', '/api/solve?job=b', SIGNED, body))).toEqual([
    { outcome: { ok: false, message: expect.stringContaining(message) } },
  ]);
});
