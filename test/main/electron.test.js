// Electron is not launched here: its module is the fake of test/support, with real solver children.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { packSolveRequest } from '../../shared/host/solve-request';
import { ROOT } from '../support/data-folder.js';
import { randomProblem, REPEATABLE, solveWith } from '../support/problems.js';
import { scratchFolder } from '../support/programs.js';
import * as electron from '../support/fake-electron.js';

vi.mock('../../main/built-files', async () => {
  const { ROOT: root } = await import('../support/data-folder.js');
  return {
    PACKAGE_FOLDER: root,
    SOLVER_ENTRY: `${root}dist/main/solver.js`,
    RENDERER_FOLDER: `${root}dist/renderer`,
    PRELOAD_SCRIPT: `${root}dist/preload/preload.cjs`,
  };
});

const file = scratchFolder(afterAll);
const { state } = electron;
const JOB = { ...REPEATABLE, problem: randomProblem(2, 40), iterations: 15_000 };
const commands = [];
const launch = { preventDefault: vi.fn() };
let host;

const menuItem = (label, items = state.menu) =>
  items
    .map((item) => (item.label === label ? item : menuItem(label, item.submenu ?? [])))
    .find(Boolean);
const lastFiles = (count) =>
  commands.slice(-count).map(({ name, bytes }) => `${name}: ${new TextDecoder().decode(bytes)}`);

beforeAll(async () => {
  state.folder = file('');
  process.argv.push(file('clicked.gaps', 'on Windows'));
  await import('../../main/electron/main');
  electron.app.emit('open-file', launch, file('dropped.gaps', 'on macOS'));
  await vi.waitUntil(() => state.windows.length > 0);
  // As in the sandbox: no Node globals, and no module but `electron`.
  const require = (name) =>
    name === 'electron' ? electron : expect.fail(`The preload requires ${name}.`);
  runInNewContext(readFileSync(state.windows[0].options.webPreferences.preload, 'utf8'), {
    require,
  });
  host = state.exposed.gapsHost;
});

test('opens one isolated, sandboxed window that can go nowhere else', () => {
  const [{ options, url, webContents }] = state.windows;
  expect(url).toBe('gaps://app/');
  expect(options).toMatchObject({ name: expect.any(String), windowStatePersistence: true });
  // Whatever is not named here keeps Electron's default, which is the safe one.
  expect(options.webPreferences).toEqual({
    ...{ contextIsolation: true, sandbox: true, webSecurity: true, nodeIntegration: false },
    ...{ webviewTag: false, spellcheck: false, backgroundThrottling: false },
    preload: expect.any(String),
  });
  expect([Object.keys(state.exposed), Object.keys(host)]).toEqual([
    ['gapsHost'],
    [
      'solve',
      'stop',
      'saveFile',
      'writeBackup',
      'listBackups',
      'readBackup',
      'deleteBackups',
      'missingBackupParts',
      'writeBackupPart',
      'readBackupPart',
      'desktop',
    ],
  ]);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  const navigation = { preventDefault: vi.fn() };
  webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
});

test('refuses network requests, and every permission but to keep its storage', () => {
  const { setPermissionRequestHandler, setPermissionCheckHandler, webRequest } =
    electron.session.defaultSession;
  const answer = vi.fn();
  for (const permission of ['geolocation', 'persistent-storage']) {
    setPermissionRequestHandler.mock.calls[0][0](null, permission, answer);
    answer(setPermissionCheckHandler.mock.calls[0][0](null, permission));
  }
  const [{ urls }, onRequest] = webRequest.onBeforeRequest.mock.calls[0];
  onRequest({}, answer);
  expect(answer.mock.calls.flat()).toEqual([false, false, true, true, { cancel: true }]);
  expect(urls).toEqual(['http', 'https', 'ws', 'wss'].map((scheme) => `${scheme}://*/*`));
});

test('serves the renderer, and nothing else, on a standard scheme', async () => {
  const [[{ privileges }]] = electron.protocol.registerSchemesAsPrivileged.mock.calls[0];
  expect(privileges).toEqual({ standard: true, secure: true, supportFetchAPI: true });
  const serve = (url) => electron.protocol.handle.mock.calls[0][1]({ url });
  expect((await serve('gaps://app/')).headers.get('content-security-policy')).toContain(
    "default-src 'self'",
  );
  const script = /src="\.\/(.*?)"/.exec(await (await serve('gaps://app/')).text())[1];
  expect((await serve(`gaps://app/${script}`)).headers.get('content-type')).toBe('text/javascript');
  expect((await serve('gaps://app/..%2Fmain%2Fcli.js')).status).toBe(404);
  expect((await serve('gaps://other/')).status).toBe(404);
});

test('solves in a utility process, and recovers when it is killed', async () => {
  const first = state.children.length;
  const outcome = await host.solve('a', packSolveRequest(JOB), () => state.children[first].kill());
  expect(outcome.value.solution).toEqual(solveWith(JOB.problem, JOB));
  expect(outcome.value.warnings).toHaveLength(1);
  await expect.poll(() => state.children.filter((child) => child.connected)).toEqual([]);
});

test('Stop gives the best plan so far', async () => {
  const outcome = await host.solve('b', packSolveRequest({ ...JOB, iterations: 1e12 }), () =>
    host.stop('b'),
  );
  expect(outcome.value.solution.routes.length).toBeGreaterThan(0);
});

test('saves a file where the user chooses, and reports a cancel or a failure as data', async () => {
  const saveTo = (filePath) => {
    electron.dialog.showSaveDialog.mockResolvedValueOnce({ canceled: filePath === '', filePath });
    return host.saveFile('sheets.pdf', Uint8Array.of(65));
  };
  expect(await saveTo(file('sheets.pdf'))).toEqual({ ok: true, value: true });
  expect(readFileSync(file('sheets.pdf'), 'utf8')).toBe('A');
  expect(electron.shell.openPath).toHaveBeenCalledWith(file('sheets.pdf'));
  expect(await saveTo('')).toEqual({ ok: true, value: false });
  expect((await saveTo(join(file('absent'), 'a.pdf'))).message).toContain('no such file or folder');
});

test('keeps backups in the profile', async () => {
  await host.writeBackup('one', 'Vans', Uint8Array.of(65));
  const [{ savedAt }] = (await host.listBackups()).value;
  expect([...(await host.readBackup('one', savedAt)).value]).toEqual([65]);
  await host.writeBackupPart('one', 'a', Uint8Array.of(66));
  expect((await host.missingBackupParts('one', ['a', 'b'])).value).toEqual(['b']);
  expect([...(await host.readBackupPart('one', 'a')).value]).toEqual([66]);
  expect(readdirSync(file('backups'))).toEqual(['one']);
  await host.deleteBackups('one');
  expect(readdirSync(file('backups'))).toEqual([]);
});

test('files that launched the app wait until the page listens', async () => {
  await expect.poll(() => electron.app.addRecentDocument).toHaveBeenCalledTimes(2);
  await host.desktop.listen((command) => commands.push(command));
  expect(lastFiles(9).sort()).toEqual(['clicked.gaps: on Windows', 'dropped.gaps: on macOS']);
  expect(launch.preventDefault).toHaveBeenCalled();
});

test('a second launch brings the window forward, with its files', async () => {
  const [window] = state.windows;
  window.restore.mockClear();
  file('near.GAPS', 'by name');
  const url = pathToFileURL(file('far away.gaps', 'by URL')).href;
  const argv = ['gaps.exe', '--log=a.gaps', 'near.GAPS', 'absent.gaps', url];
  electron.app.emit('second-instance', {}, argv, file(''));
  await expect.poll(() => lastFiles(2)).toEqual(['near.GAPS: by name', 'far away.gaps: by URL']);
  expect([window.restore.mock.calls.length, state.windows.length]).toEqual([1, 1]);
  expect(electron.dialog.showMessageBox.mock.calls.map(([, { detail }]) => detail)).toEqual([
    `${file('absent.gaps')}: cannot be read: there is no such file or folder.`,
  ]);
});

test('the menus and the title follow the page, and send it commands', async () => {
  const recent = [{ id: 'one', name: 'Fish & chips' }];
  const enabled = () =>
    ['New refuse project', 'Plan', 'Undo'].map((label) => menuItem(label).enabled);
  await host.desktop.showStatus({ recent, openName: null, isBusy: false });
  expect(enabled()).toEqual([true, false, true]);
  await host.desktop.showStatus({ recent, openName: 'Vans', isBusy: true });
  expect(enabled()).toEqual([false, false, true]);
  await host.desktop.showStatus({ recent, openName: 'Vans', isBusy: false });
  expect(state.windows[0].setTitle).toHaveBeenLastCalledWith('Vans – GAPS Route Planner');
  expect(menuItem('Plan')).toMatchObject({ enabled: true, accelerator: 'CmdOrCtrl+Enter' });

  for (const label of ['Fish && chips', 'Plan']) menuItem(label).click();
  expect(commands.slice(-2)).toEqual([{ kind: 'recent', ...recent[0] }, { kind: 'plan' }]);
  electron.dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [file('a.gaps', 'chosen')] });
  menuItem('Open a project file…').click();
  await expect.poll(() => lastFiles(1)).toEqual(['a.gaps: chosen']);
});

test('progress shows on the task bar', async () => {
  for (const progress of ['unknown', 0.25, 'none']) await host.desktop.showProgress(progress);
  expect(state.windows[0].setProgressBar.mock.calls.flat()).toEqual([2, 0.25, -1]);
});

test.each([0, 1])('closing with unsaved changes asks first, and obeys button %i', (button) => {
  electron.dialog.showMessageBoxSync.mockReturnValueOnce(button);
  const overrule = vi.fn();
  state.windows[0].webContents.emit('will-prevent-unload', { preventDefault: overrule });
  expect(overrule).toHaveBeenCalledTimes(button);
});

test('a page that crashes has its search stopped, and is opened again', async () => {
  const { webContents } = state.windows[0];
  const crash = vi
    .fn()
    .mockImplementationOnce(() => webContents.emit('render-process-gone', {}, { reason: 'oom' }));
  await host.solve('c', packSolveRequest({ ...JOB, iterations: 1e12 }), crash);
  expect(webContents.reload).toHaveBeenCalledOnce();
});

test('every call from the page has its arguments checked', async () => {
  for (const channel of state.handlers.keys())
    await expect(electron.ipcRenderer.invoke(channel, { odd: true })).rejects.toThrow(
      /too_big|too_small|invalid/,
    );
  await expect(host.saveFile('a'.repeat(300), Uint8Array.of(1))).rejects.toThrow('too_big');
});

test.each([null, { url: 'https://elsewhere.invalid/' }])(
  'ignores a call from the frame %o',
  (senderFrame) => {
    expect(state.handlers.size).toBeGreaterThan(0);
    for (const handler of state.handlers.values())
      expect(() => handler({ senderFrame }, 'a')).toThrow('not the app');
  },
);

test('a second instance quits, and opens nothing', async () => {
  vi.resetModules();
  const fresh = await import('../support/fake-electron.js');
  fresh.app.requestSingleInstanceLock.mockReturnValue(false);
  await import('../../main/electron/main');
  await fresh.app.whenReady();
  expect([fresh.app.quit.mock.calls.length, fresh.state.windows]).toEqual([1, []]);
});

test('the command line and the solver never load Electron', () => {
  const loadsElectron = (name) =>
    /from ["']electron["']/.test(readFileSync(join(ROOT, 'dist/main', name), 'utf8'));
  expect(['electron.js', 'cli.js', 'solver.js'].map(loadsElectron)).toEqual([true, false, false]);
});
