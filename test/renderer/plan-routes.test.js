import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { planRoutes } from '../../renderer/features/plan/plan-routes';
import { setNow } from '../../renderer/state/under-way';
import { HOUR } from '../support/dispatch.js';
import { InProcessWorker } from './sequences/in-process.js';
import { Session } from './sequences/session.js';

vi.mock('../../renderer/host/host', async () => ({
  host: (await import('./sequences/in-process.js')).inProcessHost,
}));
vi.stubGlobal('Worker', InProcessWorker);

test('a search that is asked for while a change is on its way plans with that change', async () => {
  const session = await Session.start('deliveries');
  const { doc, selection, panel, queries } = session;
  await planRoutes(doc, selection, panel);
  await Promise.all([setNow(doc, queries, 7.2 * HOUR), planRoutes(doc, selection, panel)]);
  expect([doc.project.progress?.nowS, doc.planIsStale]).toEqual([7.2 * HOUR, false]);
  await session.close();
});
