import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { Database } from '../../renderer/storage/database';
import { ProjectStore } from '../../renderer/storage/project-store';
import { jobOf } from '../../shared/jobs/jobs';
import { newProject } from '../../shared/model/defaults';

const newStore = () => new ProjectStore(new Database(crypto.randomUUID()));
const called = (name) => newProject(name, jobOf({ job: 'deliveries' }));

test('projects that are added together get different names, whatever their case', async () => {
  const store = newStore();
  await Promise.all(['Vans', 'Vans', 'VANS'].map((name) => store.add(called(name))));
  const names = (await store.list()).map(({ project }) => project.name);
  expect(names.sort()).toEqual(['VANS 3', 'Vans', 'Vans 2']);
});

test('a project gives up its name in the bin, and takes a free one when it comes back', async () => {
  const store = newStore();
  const first = await store.add(called('Vans'));
  expect((await store.add(first)).name).toBe('Vans');
  await store.setBinned(first.id, true);
  expect((await store.add(called('Vans'))).name).toBe('Vans');
  await store.add(first);
  const { project, binnedAt } = await store.row(first.id);
  expect([project.name, binnedAt]).toEqual(['Vans 2', undefined]);
});
