import { mkdirSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { findElectron, runElectron } from '../../main/cli/electron-runtime';
import { scratchFolder } from '../support/programs.js';

const file = scratchFolder(afterAll);

/** A package whose `electron` has this script for its installer. */
function packageWith(name, installer) {
  mkdirSync(file(`${name}/node_modules/electron/dist`), { recursive: true });
  file(`${name}/node_modules/electron/install.js`, installer);
  return file(name);
}

test('the runtime is fetched only when asked for', () => {
  const folder = packageWith(
    'online',
    `const { writeFileSync } = require('node:fs');
     writeFileSync(__dirname + '/dist/runtime', '');
     writeFileSync(__dirname + '/path.txt', 'runtime');`,
  );
  expect(findElectron(folder, false)).toBeNull();
  expect(findElectron(folder, true)).toBe(file('online/node_modules/electron/dist/runtime'));
});

test('a failed fetch, or a runtime that cannot start, leaves the browser to be used', async () => {
  expect(findElectron(packageWith('offline', 'process.exit(1);'), true)).toBeNull();
  expect(await runElectron(process.execPath, ['-e', 'process.exit(1)'])).toBe(false);
  expect(await runElectron(process.execPath, ['-e', ''])).toBe(true);
});
