import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { ROOT } from '../support/data-folder.js';
import { scratchFolder } from '../support/programs.js';

const file = scratchFolder(afterAll);
/** The mark behind which Electron's binary keeps its fuses. */
const FUSE_SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';

test.skipIf(process.platform !== 'linux')(
  'electron-builder packs the app around a placeholder runtime',
  async () => {
    mkdirSync(file('runtime'));
    file('runtime/electron', `${FUSE_SENTINEL}\x01\x09${'1'.repeat(9)}`);
    const options = [`-c.electronDist=${file('runtime')}`, `-c.directories.output=${file('out')}`];
    const builder = join(ROOT, 'node_modules/electron-builder/cli.js');
    const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
    await promisify(execFile)(
      process.execPath,
      [builder, '--linux', 'dir', '--x64', '--publish', 'never', ...options],
      { cwd: ROOT, env },
    );

    const archive = readFileSync(file('out/linux-unpacked/resources/app.asar'));
    const { files } = JSON.parse(archive.toString('utf8', 16, 16 + archive.readUInt32LE(12)));
    expect(Object.keys(files).sort()).toEqual(['dist', 'package.json']);
    const { main, preload, renderer } = files.dist.files;
    expect(Object.keys({ ...main.files, ...preload.files, ...renderer.files })).toEqual(
      expect.arrayContaining(['electron.js', 'solver.js', 'preload.cjs', 'index.html']),
    );
    const fuses = readFileSync(file('out/linux-unpacked/gaps-route-planner'), 'latin1').slice(
      FUSE_SENTINEL.length + 2,
    );
    expect(fuses[0], 'runAsNode').toBe('0');
  },
);
