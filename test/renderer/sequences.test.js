import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { JOB_IDS, jobOf } from '../../shared/jobs/jobs';
import { pointAlong } from '../../shared/roads/lines';
import {
  checkAllWorkIsThere,
  checkDays,
  checkFigures,
  checkLocksAreKept,
  checkPastIsKept,
  checkReasons,
  checkRows,
} from './sequences/checks.js';
import { InProcessWorker, internalErrors } from './sequences/in-process.js';
import { Session } from './sequences/session.js';
import { anyNumbers, STEPS } from './sequences/steps.js';

vi.mock('../../renderer/host/host', async () => ({
  host: (await import('./sequences/in-process.js')).inProcessHost,
}));
vi.stubGlobal('Worker', InProcessWorker);

/** For each job, of which those along streets share most of theirs. Only steps that the window would offer are counted. */
const stepCountOf = (jobId) =>
  Number(process.env.GAPS_STEPS ?? (jobOf({ job: jobId }).streets ? 150 : 300));
const SEED = Number(process.env.GAPS_FUZZ_SEED ?? 1);

/** One of fast-check's commands. Its model is the session, which remembers what a user would. */
class Command {
  constructor(name, numbers, counts) {
    Object.assign(this, { name, numbers, counts, step: STEPS[name] });
  }

  check(session) {
    return !this.step.when || Boolean(this.step.when(session));
  }

  async run(session) {
    const { step, counts } = this;
    const before = session.state;
    await step.run(session, ...this.numbers);
    await session.doc.settled();
    const after = session.state;
    counts[this.name] = (counts[this.name] ?? 0) + 1;
    counts.steps++;
    const [error] = internalErrors.splice(0);
    if (error) throw error;
    expect(session.doc.saveState).toBe('saved');
    if (!after.isFresh || (before.isFresh && after.plan === before.plan)) return;
    checkAllWorkIsThere(after);
    checkFigures(after);
    checkRows(after);
    checkDays(after);
    if (after.plan === before.plan || step.goesBack) return;
    counts.reasons += checkReasons(after);
    if (before.plan && after.project.progress) checkPastIsKept(before, after);
    if (before.plan && !step.freesLocks) checkLocksAreKept(before, after);
  }

  toString() {
    return `${this.name}(${this.numbers.join()})`;
  }
}

test.each(JOB_IDS)(
  'whatever a user does to a %s project, one thing after another, all that it shows is so',
  async (jobId) => {
    const counts = { steps: 0, reasons: 0 };
    const commands = Object.entries(STEPS).flatMap(([name, { weight = 1 }]) =>
      Array(weight).fill(anyNumbers.map((numbers) => new Command(name, numbers, counts))),
    );
    const property = fc.asyncProperty(
      fc.commands(commands, { maxCommands: 120, size: 'max' }),
      async (sequence) => {
        const session = await Session.start(jobId);
        await fc
          .asyncModelRun(() => ({ model: session, real: session }), sequence)
          .finally(() => session.close());
      },
    );
    for (let run = 0; counts.steps < stepCountOf(jobId); run++)
      await fc.assert(property, {
        seed: SEED * 100_000 + run,
        numRuns: 1,
        unbiased: true,
        endOnFailure: !process.env.GAPS_SHRINK,
      });
    if (process.env.GAPS_STEPS) console.log(jobId, counts);
    expect(Math.min(counts.plan, counts.move, counts.undo, counts.reasons)).toBeGreaterThan(2);
  },
  Math.max(...JOB_IDS.map(stepCountOf)) * 1000,
);

// Chance seldom puts these steps in this order.
test('a locked route keeps a street that a turning place cuts, and that is then joined again', async () => {
  const session = await Session.start('gritting');
  const { doc } = session;
  const run = (name, number) =>
    new Command(name, [number, 1, 1], { steps: 0, reasons: 0 }).run(session);
  const replan = async (edit) => {
    const before = session.state;
    await doc.edit(edit);
    await run('plan', 2);
    checkLocksAreKept({ ...before, project: { ...before.project, locks } }, session.state);
  };
  await run('plan', 1);
  const [{ vehicleId, visits }] = session.state.plan.routes;
  const locks = { routes: [{ vehicleId, visitCount: null }], pins: [] };
  const { roadEdits, streets } = doc.project;
  const turningPlaces = streets
    .filter(({ id }) => visits.some(({ ref }) => ref === id))
    .map(({ id, line }) => ({ id, name: '', at: pointAlong(line, 0.5) }));
  await replan({ locks, roadEdits: { ...roadEdits, turningPlaces } });
  expect(session.state.plan.routes[0].visits.length).toBeGreaterThan(visits.length);
  await replan({ roadEdits });
  await session.close();
}, 60_000);
