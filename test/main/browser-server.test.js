import { mkdirSync, readdirSync } from 'node:fs';
import { request, Server } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test, vi } from 'vitest';
import { BackupFolder } from '../../main/backups/backup-folder';
import { startServer } from '../../main/browser/server';
import { nodeFork } from '../../main/solving/node-child';
import { SolverService } from '../../main/solving/solver-service';
import { API_PATHS } from '../../shared/host/browser-protocol';
import { packSolveRequest } from '../../shared/host/solve-request';
import { ROOT } from '../support/data-folder.js';
import { randomProblem, REPEATABLE } from '../support/problems.js';
import { scratchFolder } from '../support/programs.js';

const file = scratchFolder(afterAll);
mkdirSync(file('renderer'));
file('renderer/index.html', 'The app');
file('renderer-private.txt', 'Not for serving');
const solver = new SolverService(nodeFork(join(ROOT, 'dist/main/solver.js')));
const listen = vi.spyOn(Server.prototype, 'listen');
const server = await startServer(0, file('renderer'), solver, new BackupFolder(file('data')));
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
  expect(await text(reply)).toBe('The app');
  expect(listen.mock.contexts[0].address().address).toBe('127.0.0.1');
  expect(reply.headers['content-security-policy'].split('; ')).toEqual([
    "default-src 'self'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "img-src 'self' data: blob:",
    "worker-src 'self' blob:",
    ...['object-src', 'frame-src', 'base-uri', 'form-action', 'frame-ancestors'].map(
      (name) => `${name} 'none'`,
    ),
  ]);
});

test.each([
  ['a file beside its folder', 404, 'GET', '/..%2Frenderer-private.txt'],
  ['a path that climbs', 404, 'GET', '/../renderer-private.txt'],
  ['a path with backslashes', 404, 'GET', '/..%5Crenderer-private.txt'],
  ['a path that is not text', 404, 'GET', '/%00%ff'],
  ['the app to another Host', 403, 'GET', '/', { host: 'elsewhere.invalid' }],
  ['backups by GET', 404, 'GET', API_PATHS.listBackups, SIGNED],
  ['another method', 405, 'PUT', '/index.html', SIGNED],
  ['a body where none is taken', 413, 'POST', API_PATHS.stop, SIGNED, 'a'],
])('refuses %s', async (_, status, ...call) => {
  expect((await send(...call)).statusCode).toBe(status);
});

test.each(Object.values(API_PATHS))('%s checks the token, Host, Origin and size', async (path) => {
  const cases = [
    [401, {}],
    [401, { 'x-gaps-token': '0'.repeat(server.token.length) }],
    [403, { ...SIGNED, host: 'elsewhere.invalid' }],
    [403, { ...SIGNED, origin: 'http://elsewhere.invalid' }],
    [403, { ...SIGNED, origin: 'null' }],
    [413, { ...SIGNED, 'content-length': 3e9 }],
    [413, { ...SIGNED, 'transfer-encoding': 'chunked' }],
  ];
  const replies = await Promise.all(cases.map(([, headers]) => send('POST', path, headers)));
  expect(replies.map(({ statusCode }) => statusCode)).toEqual(cases.map(([status]) => status));
});

test('keeps backups in its own folder, and writes nowhere else', async () => {
  const call = async (path, query, body) =>
    text(await send('POST', `${path}?${new URLSearchParams(query)}`, SIGNED, body));
  const write = (project) => call(API_PATHS.writeBackup, { project, name: '../../../a' }, 'Zip');
  expect(await write('../..')).toContain('not the id of a project');
  expect(await call(API_PATHS.deleteBackups, { project: '../..' })).toContain('not the id');
  await write('one');
  const [{ savedAt }] = JSON.parse(await call(API_PATHS.listBackups)).value;
  expect(await call(API_PATHS.readBackup, { project: 'one', time: savedAt })).toBe('Zip');
  const part = (key) => ({ project: 'one', key });
  expect(await call(API_PATHS.writeBackupPart, part('../../../a'), 'Day')).toContain('not the key');
  await call(API_PATHS.writeBackupPart, part('a'), 'Day');
  expect([
    await call(API_PATHS.missingBackupParts, { project: 'one' }, 'a\nb'),
    await call(API_PATHS.missingBackupParts, { project: 'one' }),
    await call(API_PATHS.readBackupPart, part('a')),
    await call(API_PATHS.readBackupPart, part('b')),
  ]).toEqual([
    '{"ok":true,"value":["b"]}',
    '{"ok":true,"value":[]}',
    'Day',
    '{"ok":true,"value":null}',
  ]);
  expect(readdirSync(file(''))).toEqual(['data', 'renderer', 'renderer-private.txt']);
  expect(readdirSync(file('data'))).toEqual(['backups']);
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
    packSolveRequest({ ...JOB, problem: { ...JOB.problem, modeCount: 99 } }),
    'its arrays do not match its counts',
  ],
])('a wrong request %# fails as data', async (body, message) => {
  expect(await eventsOf(await send('POST', '/api/solve?job=b', SIGNED, body))).toEqual([
    { outcome: { ok: false, message: expect.stringContaining(message) } },
  ]);
});
