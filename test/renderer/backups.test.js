import 'fake-indexeddb/auto';
import { cpSync, mkdirSync, readdirSync, truncateSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { afterAll, expect, test, vi } from 'vitest';
import { BackupFolder } from '../../main/backups/backup-folder';
import { partKey } from '../../renderer/storage/backup-format';
import { fetchBackup, sendBackup } from '../../renderer/storage/backup-transfer';
import { packStoredManifest, packStoredPart } from '../../renderer/storage/pack-backup';
import { unpackBackup } from '../../renderer/storage/unpack-backup';
import { FORMAT_VERSION } from '../../shared/model/migrations/migrate';
import { scratchFolder } from '../support/programs.js';
import { bundleIn, fixture, storeOf } from '../support/stored.js';

const file = scratchFolder(afterAll);
const RELEASED = 'deliveries-days-v3.gaps';
const bundle = bundleIn(RELEASED);
const { project, plans, days } = bundle;
const whole = { ...bundle, isBinned: false, losses: [] };

/** `backUp` gives the keys of the parts that it had to pack. */
async function backedUp(home) {
  const stored = await storeOf(bundle);
  const folder = new BackupFolder(file(home));
  async function backUp() {
    const packPart = vi.fn((key) => packStoredPart(stored.database, key));
    await sendBackup(
      folder,
      project.id,
      await packStoredManifest(stored.database, project.id),
      packPart,
    );
    return packPart.mock.calls.flat();
  }
  const spoil = (key) => truncateSync(file(`${home}/backups/${project.id}/parts/${key}.part`), 40);
  return { ...stored, folder, backUp, spoil, firstKeys: await backUp() };
}

/** Newest first. */
async function openAll(home) {
  const folder = new BackupFolder(file(home));
  const opened = [];
  for (const backup of (await folder.listBackups()).value) {
    const { bytes, parts } = await fetchBackup(folder, backup, 'Vans');
    opened.push(unpackBackup('Vans', bytes, parts));
  }
  return opened;
}

test('a backup packs only what is new, and each opens as the whole project', async () => {
  const { edit, backUp, firstKeys } = await backedUp('new');
  expect(firstKeys).toHaveLength(1 + days.length + plans.length);
  const renamed = await edit({ name: 'Renamed' });
  expect(await backUp()).toEqual([]);
  const plan = { ...plans[0], id: 'next' };
  const planned = await edit({ planId: plan.id }, { plans: [plan] });
  expect(await backUp()).toEqual([`v${FORMAT_VERSION}-plan-next`]);
  const kept = project.keptPlans.map(({ id }) => plans.find((own) => own.id === id));
  expect(await openAll('new')).toEqual([
    { ...whole, project: planned, plans: [plan, ...kept, ...plans.slice(kept.length)] },
    { ...whole, project: renamed },
    whole,
  ]);
});

test('a copy of the backups folder opens in another data folder', async () => {
  await backedUp('original');
  cpSync(file('original/backups'), file('elsewhere/backups'), { recursive: true });
  expect(await openAll('elsewhere')).toEqual([whole]);
});

test('a backup that the release wrote is listed and opens, until newer ones replace it', async () => {
  const home = `released/backups/${project.id}`;
  mkdirSync(file(home), { recursive: true });
  const time = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
  file(`${home}/Grid Town deliveries ${time}T09-00-00.000Z.gaps`, fixture(RELEASED));
  expect(await openAll('released')).toEqual([whole]);
  const { backUp } = await backedUp('released');
  expect(await openAll('released')).toEqual([whole, whole]);
  await backUp();
  await backUp();
  expect(readdirSync(file(home)).filter((name) => name.endsWith('.gaps'))).toEqual([]);
});

test('damaged parts cost only what they held, are named, and are written again', async () => {
  const { backUp, spoil } = await backedUp('damaged');
  const keys = [
    partKey('map', project.map.id),
    partKey('day', days[0].id),
    partKey('plan', project.planId),
  ];
  keys.forEach(spoil);
  const [opened] = await openAll('damaged');
  expect(opened.losses).toEqual([
    'Vans: the map could not be read. Import grid-town.osm again.',
    'Vans: a day with 9 orders could not be read (Mon 1 Mar 2027).',
    'Vans: a plan could not be read (Wed 3 Mar 2027).',
  ]);
  expect(opened.days).toEqual(days.slice(1));
  expect(opened.project).toEqual({
    ...project,
    ...{ map: null, planId: null, otherDays: project.otherDays.slice(1) },
    keptPlans: project.keptPlans.filter(({ id }) => id !== project.planId),
  });
  expect(await backUp()).toEqual(keys);
  expect(await openAll('damaged')).toEqual([whole, whole]);
});

test('a backup that would not open is never written', async () => {
  const { edit, backUp } = await backedUp('refused');
  await edit({ planId: 'odd' }, { plans: [{ ...plans[0], id: 'odd', distanceM: NaN }] });
  await expect(backUp()).rejects.toThrow('A stored plan is damaged at distanceM');
  await edit({ planId: null, settings: { ...project.settings, parkingS: -1 } });
  await expect(backUp()).rejects.toThrow('damaged at project.settings.parkingS');
  await edit({ settings: project.settings, otherDays: [{ ...project.otherDays[0], id: 'gone' }] });
  await expect(backUp()).rejects.toThrow('The day is missing');
  expect(await openAll('refused')).toEqual([whole]);
});

test('a backup says whether its project was in the bin', async () => {
  const { store, backUp } = await backedUp('binned');
  await store.setBinned(project.id, true);
  await backUp();
  expect((await openAll('binned')).map(({ isBinned }) => isBinned)).toEqual([true, false]);
});

test.each([
  [
    { version: FORMAT_VERSION + 1, isBinned: false, project },
    'saved by a newer GAPS Route Planner',
  ],
  [
    { version: FORMAT_VERSION, isBinned: false, project: { ...project, job: 'juggling' } },
    'project.job',
  ],
  ['a text', 'Vans: this backup is damaged or cut short.'],
])('a wrong manifest %# is refused with its cause', (entry, message) => {
  const bytes = zipSync({
    'parts.json': strToU8('[]'),
    'backup.json': strToU8(JSON.stringify(entry)),
  });
  expect(() => unpackBackup('Vans', bytes, new Map())).toThrow(message);
});
