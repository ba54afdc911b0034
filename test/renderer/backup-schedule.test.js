import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { BackupSchedule } from '../../renderer/storage/backup-schedule';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Notes each backup as its project and second. */
function watched(succeeds = () => true) {
  const [made, start] = [[], Date.now()];
  const schedule = new BackupSchedule(async (id) => {
    made.push(`${id} ${(Date.now() - start) / 1000}`);
    return succeeds(made.length);
  });
  return { schedule, made };
}

test('constant edits are backed up soon, then every two minutes, and not once they stop', async () => {
  const { schedule, made } = watched();
  for (let second = 0; second < 200; second++) {
    schedule.noteChange('a');
    await vi.advanceTimersByTimeAsync(1000);
  }
  await vi.advanceTimersByTimeAsync(3_600_000);
  expect(made).toEqual(['a 10', 'a 130', 'a 250']);
});

test('a backup that failed is tried again', async () => {
  const { schedule, made } = watched((attempt) => attempt > 1);
  schedule.noteChange('a');
  await vi.advanceTimersByTimeAsync(3_600_000);
  expect(made).toEqual(['a 10', 'a 130']);
});

test('a launch backs up what was changed since its last backup, or has none', async () => {
  const { schedule, made } = watched();
  schedule.catchUp(
    [{ id: 'kept', changedAt: 10_000 }, { id: 'changed', changedAt: 90_000 }, { id: 'none' }],
    ['kept', 'changed'].map((projectId) => ({ projectId, savedAt: 60_000 })),
  );
  await schedule.flush();
  expect(made).toEqual(['changed 0', 'none 0']);
});

test('a launch backs up a project that an earlier version put in the bin after its last backup', async () => {
  const { schedule, made } = watched();
  schedule.catchUp(
    [{ id: 'binned', changedAt: 10_000, binnedAt: 90_000 }],
    [{ projectId: 'binned', savedAt: 60_000 }],
  );
  await schedule.flush();
  expect(made).toEqual(['binned 0']);
});
