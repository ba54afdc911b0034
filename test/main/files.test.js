import * as disk from 'node:fs/promises';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { BackupFolder } from '../../main/backups/backup-folder';
import { timesToKeep } from '../../main/backups/rotation';
import { prepareDataFolder } from '../../main/data-folder';
import { checkWritable, writeWhole } from '../../main/files';
import { PARTS_ENTRY, partKeysOf } from '../../shared/host/backups';
import { scratchFolder } from '../support/programs.js';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const watched = ['writeFile', 'rename', 'readFile', 'rm'];
  return { ...real, ...Object.fromEntries(watched.map((name) => [name, vi.fn(real[name])])) };
});

const file = scratchFolder(afterAll);
afterEach(() => vi.useRealTimers());

const failure = (code) => Object.assign(new Error(code), { code });
const bytesOf = (text) => new TextEncoder().encode(text);

function runOutOfRoom(code) {
  disk.writeFile.mockImplementationOnce(async (path, data) => {
    await disk.appendFile(path, data.slice(0, 2));
    throw failure(code);
  });
}

test.each([
  ['a full disk', () => runOutOfRoom('ENOSPC'), 'the disk is full.'],
  ['a full quota', () => runOutOfRoom('EDQUOT'), 'your share of the disk is full.'],
  // Windows gives either of these for a file that Excel has open.
  ...['EBUSY', 'EPERM'].map((code) => [
    `a lock (${code})`,
    () => disk.rename.mockRejectedValueOnce(failure(code)),
    'open in another program. Close it there, or choose another name.',
  ]),
])('%s is named, and leaves the older file whole and nothing else', async (name, spoil, cause) => {
  mkdirSync(file(name));
  const path = file(`${name}/routes.xlsx`, 'Monday');
  spoil();
  await expect(writeWhole(path, 'Tuesday')).rejects.toThrow(cause);
  expect([readdirSync(file(name)), readFileSync(path, 'utf8')]).toEqual([
    ['routes.xlsx'],
    'Monday',
  ]);
});

test('checking that a file can be written changes nothing', async () => {
  mkdirSync(file('checked'));
  const path = file('checked/old.pdf', 'Monday');
  await checkWritable(path);
  await checkWritable(file('checked/new.pdf'));
  runOutOfRoom('ENOSPC');
  await expect(checkWritable(path)).rejects.toThrow('old.pdf: cannot be written: the disk is full');
  await expect(checkWritable('')).rejects.toThrow('cannot be written');
  expect([readdirSync(file('checked')), readFileSync(path, 'utf8')]).toEqual([
    ['old.pdf'],
    'Monday',
  ]);
});

describe('the data folder', () => {
  test('is made, and left empty', async () => {
    expect(await prepareDataFolder(file('new/data'))).toEqual([]);
    expect(readdirSync(file('new/data'))).toEqual([]);
  });

  test('is refused if it cannot be written, unless it is only full', async () => {
    disk.writeFile.mockRejectedValueOnce(failure('EROFS'));
    await expect(prepareDataFolder(file('fixed'))).rejects.toThrow('the disk is read-only');
    runOutOfRoom('ENOSPC');
    expect(await prepareDataFolder(file('fixed'))).toEqual([expect.stringContaining('is full')]);
  });

  test('with a file in the place of its backups, is warned of and not said to have none', async () => {
    mkdirSync(file('blocked'));
    file('blocked/backups', 'A file');
    expect(await prepareDataFolder(file('blocked'))).toEqual([
      expect.stringContaining('backups: no backup can be made there'),
    ]);
    expect((await new BackupFolder(file('blocked')).listBackups()).message).toContain(
      'backups: cannot be used',
    );
  });
});

describe('backups', () => {
  const START = Date.parse('2026-03-02T09:00Z');
  const [MINUTE, DAY] = [60_000, 86_400_000];

  async function contentsOf(backups) {
    const { value: list } = await backups.listBackups();
    const read = list.map(({ projectId, savedAt }) => backups.readBackup(projectId, savedAt));
    return (await Promise.all(read)).map(({ value }) => value.toString());
  }

  test('the last three are kept, and the last of three hours and of seven days', () => {
    let times = [];
    for (let day = 0; day < 10; day++) {
      for (let minute = 0; minute <= 290; minute += 10) {
        times.unshift(START + day * DAY + minute * MINUTE);
        times = [...timesToKeep(times)].sort((a, b) => b - a);
      }
    }
    expect(times.map((time) => new Date(time).toISOString().slice(8, 16))).toEqual([
      ...['11T13:50', '11T13:40', '11T13:30', '11T12:50', '11T11:50'],
      ...['10T13:50', '09T13:50', '08T13:50', '07T13:50', '06T13:50', '05T13:50'],
    ]);
  });

  test('they rotate for each project, in order even when the clock is put back', async () => {
    const backups = new BackupFolder(file('rotating'));
    vi.setSystemTime(START - DAY);
    await backups.writeBackup('other', 'Gritting', bytesOf('other'));
    for (const [text, minute] of Object.entries({ a: 1, b: 2, c: 3, d: 4, e: 0 })) {
      vi.setSystemTime(START + minute * MINUTE);
      await backups.writeBackup('one', 'Vans', bytesOf(text));
    }
    expect(await contentsOf(backups)).toEqual(['e', 'd', 'c', 'other']);
    await backups.deleteBackups('one');
    expect((await backups.listBackups()).value).toEqual([
      { projectId: 'other', name: 'Gritting', savedAt: START - DAY },
    ]);
  });

  test('a full disk costs no older backup, and a half-written one is never listed', async () => {
    const backups = new BackupFolder(file('full'));
    for (const text of 'abc') await backups.writeBackup('one', 'Vans', bytesOf(text));
    runOutOfRoom('ENOSPC');
    expect((await backups.writeBackup('one', 'Vans', bytesOf('ddd'))).message).toContain(
      'disk is full',
    );
    const left = file('full/backups/one/Vans 2030-01-01T00-00-00.000Z.gaps.1f.partial', 'cut');
    expect(await contentsOf(backups)).toEqual(['c', 'b', 'a']);
    await backups.writeBackup('one', 'Vans', bytesOf('d'));
    await expect(disk.access(left)).rejects.toThrow('ENOENT');
  });

  test('no id, key or name leads out of the folder', async () => {
    mkdirSync(file('home/data'), { recursive: true });
    const backups = new BackupFolder(file('home/data'));
    for (const id of ['..', '../..', '', 'a/../..', '..\\a', file('home')]) {
      expect([
        await backups.writeBackup(id, 'Vans', bytesOf('a')),
        await backups.readBackup(id, 1),
        await backups.deleteBackups(id),
        await backups.missingBackupParts(id, ['a']),
        await backups.writeBackupPart(id, 'a', bytesOf('a')),
        await backups.readBackupPart(id, 'a'),
      ]).toEqual(Array(6).fill({ ok: false, message: 'That is not the id of a project.' }));
      expect([
        await backups.missingBackupParts('one', [id]),
        await backups.writeBackupPart('one', id, bytesOf('a')),
        await backups.readBackupPart('one', id),
      ]).toEqual(Array(3).fill({ ok: false, message: 'That is not the key of a part.' }));
    }
    vi.setSystemTime(START);
    await backups.writeBackup('one', '../../../<b>Vans', bytesOf('a'));
    expect(readdirSync(file('home'), { recursive: true })).toEqual(
      ['data', 'data/backups', 'data/backups/one']
        .concat('data/backups/one/b Vans 2026-03-02T09-00-00.000Z.gaps')
        .map((path) => join(path)),
    );
  });

  describe('that share parts', () => {
    const manifestOf = (keys) => zipSync({ [PARTS_ENTRY]: bytesOf(JSON.stringify(keys)) });
    const partPath = (home, key) => file(`${home}/backups/one/parts/${key}.part`);
    const partsIn = (home) => readdirSync(file(`${home}/backups/one/parts`)).sort();

    /** Gives the keys of the parts that had to be written. Each part is its own key. */
    async function backUp(backups, keys) {
      const { value: missing } = await backups.missingBackupParts('one', keys);
      for (const key of missing) await backups.writeBackupPart('one', key, bytesOf(key));
      await backups.writeBackup('one', 'Vans', manifestOf(keys));
      return missing;
    }

    /** For each listed backup, the text of its parts, as a host that has just started reads them. */
    async function wholeContentsOf(home) {
      const backups = new BackupFolder(file(home));
      const contents = [];
      for (const { savedAt } of (await backups.listBackups()).value) {
        const keys = partKeysOf((await backups.readBackup('one', savedAt)).value);
        const parts = await Promise.all(keys.map((key) => backups.readBackupPart('one', key)));
        contents.push(parts.map(({ value }) => value?.toString() ?? '?').join(''));
      }
      return contents;
    }

    test('each part is written once, and goes with the last backup that names it', async () => {
      const backups = new BackupFolder(file('shared'));
      vi.setSystemTime(START);
      const written = [];
      for (const keys of ['ma', 'mb', 'mbc', 'mbc']) written.push(await backUp(backups, [...keys]));
      expect(written).toEqual([['m', 'a'], ['b'], ['c'], []]);
      expect(await wholeContentsOf('shared')).toEqual(['mbc', 'mbc', 'mb']);
      expect(partsIn('shared')).toEqual(['b.part', 'c.part', 'm.part']);
    });

    test('parts that are known to be whole are read again only a day later', async () => {
      const backups = new BackupFolder(file('unread'));
      const partsReadAt = async (time) => {
        vi.setSystemTime(time);
        disk.readFile.mockClear();
        await backUp(backups, ['a', 'b']);
        return disk.readFile.mock.calls.filter(([path]) => path.endsWith('.part')).length;
      };
      await partsReadAt(START);
      expect([await partsReadAt(START + MINUTE), await partsReadAt(START + DAY)]).toEqual([0, 2]);
    });

    test.each([
      ['deleted', (path) => disk.rm(path)],
      ['cut short', (path) => disk.truncate(path, 32)],
      ['swapped for another', (path) => disk.copyFile(path.replace(/a\.part$/, 'b.part'), path)],
    ])('a part that was %s is noticed, and the next backup mends them all', async (home, spoil) => {
      const backups = new BackupFolder(file(home));
      await backUp(backups, ['a', 'b']);
      await spoil(partPath(home, 'a'));
      // A file's times are too coarse to be sure of showing so quick a change.
      await disk.utimes(partPath(home, 'a'), 1, 1).catch(() => undefined);
      expect(await wholeContentsOf(home)).toEqual(['?b']);
      expect((await backups.writeBackup('one', 'Vans', manifestOf(['a']))).message).toContain(
        'a part of the backup is missing or damaged',
      );
      expect(await backUp(backups, ['a', 'b'])).toEqual(['a']);
      expect(await wholeContentsOf(home)).toEqual(['ab', 'ab']);
    });

    test('stopping before any write or removal leaves every listed backup whole', async () => {
      const real = await vi.importActual('node:fs/promises');
      const steps = ['writeFile', 'rename', 'rm'];
      const seen = new Set();
      vi.setSystemTime(START);
      for (let last = 0, isDone = false; !isDone; last++) {
        const home = `stopped-${last}`;
        const backups = new BackupFolder(file(home));
        for (const keys of ['ma', 'mb', 'mc']) await backUp(backups, [...keys]);
        let count = 0;
        const stopped = new Promise((stop) => {
          for (const name of steps)
            disk[name].mockImplementation((...args) =>
              count++ < last ? real[name](...args) : new Promise(() => stop(false)),
            );
        });
        isDone = await Promise.race([stopped, backUp(backups, ['m', 'd']).then(() => true)]);
        for (const name of steps) disk[name].mockImplementation(real[name]);
        seen.add((await wholeContentsOf(home)).join(' '));

        await backUp(new BackupFolder(file(home)), ['m', 'd']);
        expect(partsIn(home).filter((name) => !/^[mbcd]\.part$/.test(name))).toEqual([]);
      }
      expect([...seen]).toEqual(['mc mb ma', 'md mc mb ma', 'md mc mb']);
    });

    test('a backup that cannot be removed or read just now keeps its parts', async () => {
      const backups = new BackupFolder(file('busy'));
      vi.setSystemTime(START);
      for (const key of 'abc') await backUp(backups, [key]);
      disk.rm.mockRejectedValueOnce(failure('EBUSY'));
      await backUp(backups, ['c']);
      expect(await wholeContentsOf('busy')).toEqual(['c', 'c', 'b', 'a']);
      await backups.writeBackupPart('one', 'd', bytesOf('d'));
      await backups.missingBackupParts('one', ['d']);
      disk.readFile.mockRejectedValueOnce(failure('EBUSY'));
      await backUp(backups, ['d']);
      expect(await wholeContentsOf('busy')).toEqual(['d', 'c', 'c']);
    });

    test('a part that the disk cannot read is lost, but one that is only in use is not', async () => {
      const backups = new BackupFolder(file('failing'));
      await backUp(backups, ['a']);
      for (const code of ['EIO', 'EBUSY']) disk.readFile.mockRejectedValueOnce(failure(code));
      expect(await backups.readBackupPart('one', 'a')).toEqual({ ok: true, value: null });
      expect((await backups.readBackupPart('one', 'a')).message).toContain('another program');
    });

    test('whole files and manifests are listed and thinned out together', async () => {
      const backups = new BackupFolder(file('mixed'));
      vi.setSystemTime(START);
      for (const text of 'xy') await backups.writeBackup('one', 'Vans', bytesOf(text));
      for (const key of 'ab') await backUp(backups, [key]);
      expect(readdirSync(file('mixed/backups/one'))).toEqual([
        'Vans 2026-03-02T09-00-00.001Z.gaps',
        'Vans 2026-03-02T09-00-00.002Z.manifest',
        'Vans 2026-03-02T09-00-00.003Z.manifest',
        'parts',
      ]);
      expect((await contentsOf(backups)).slice(2)).toEqual(['y']);
    });
  });
});
