import type { ChosenRules } from '../../../shared/benchmarks/formats/read-instance';
import { writeConvergence } from '../../../shared/io/export/convergence-csv';
import { tuningClash } from '../../../shared/solver/model/tuning';
import { saveAs } from '../../host/host';
import { bytesOf } from '../../host/read-file';
import { activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import type { WorkerClient } from '../../worker/client';
import type { LabSubject } from '../../worker/lab-operations';
import { NO_ZOOM } from './draw-run';
import { LabRun, optionsOf, runLetter } from './lab-run.svelte';

export const MAX_RUNS = 4;

/** The Lab's state. It outlives the screen, so that going back to a project loses nothing. */
class Lab {
  subject = $state.raw<LabSubject | null>(null);
  bestKnown = $state<number | null>(null);
  /** Shared by the pictures, so that they show the same place. */
  zoom = $state.raw(NO_ZOOM);
  seconds = $state(10);
  seed = $state(1);
  runs = $state.raw([
    new LabRun({ method: 'gaps', improvers: null, tuning: {} }),
    new LabRun({ method: 'auto', improvers: null, tuning: {} }),
  ]);
  readonly isRunning = $derived(this.runs.some((run) => run.isRunning));
  readonly canRun = $derived(
    this.subject !== null && this.runs.every((run) => !tuningClash(run.choice.tuning)),
  );
  /** The worker that holds the subject's problem. */
  private worker: WorkerClient | null = null;
  private file: { name: string; bytes: Uint8Array } | null = null;

  openFile(file: File): Promise<void> {
    return this.open(`Reading ${file.name}`, async (worker) => {
      const bytes = await bytesOf(file, 'benchmarkBytes');
      const subject = await worker.call('studyInstance', file.name, bytes, {
        rounding: null,
        vehicles: null,
      });
      this.file = { name: file.name, bytes };
      this.bestKnown = subject.statedBest;
      return subject;
    });
  }

  /** Reads the open benchmark again under other rules. */
  async setRules(rules: ChosenRules): Promise<void> {
    const { file } = this;
    if (file)
      await this.open('Applying the rules', (worker) =>
        worker.call('studyInstance', file.name, file.bytes, rules),
      );
  }

  /** The open project, or else the sample town's deliveries. */
  openProject(doc: ProjectDocument | null): Promise<void> {
    return this.open('Working out travel times', async (worker) => {
      const subject = await (doc
        ? worker.call('studyProject', doc.project, doc.packedRoads)
        : worker.call('studySample'));
      this.file = this.bestKnown = null;
      return subject;
    });
  }

  async start(): Promise<void> {
    const { worker, subject, seconds, seed } = this;
    if (!worker || !subject) return;
    const trial = { seconds, seed, costUnits: subject.costUnits, rules: subject.rules };
    await Promise.all(this.runs.map((run) => run.run(worker, trial)));
  }

  stop(): void {
    for (const run of this.runs) run.stop();
  }

  /** A new run starts as a copy of the last, since a comparison usually changes one thing. */
  addRun(): void {
    this.runs = [...this.runs, new LabRun(this.runs[this.runs.length - 1].choice)];
  }

  removeRun(run: LabRun): void {
    this.runs = this.runs.filter((other) => other !== run);
  }

  saveCurves(): Promise<void> {
    const curves = this.runs.flatMap(({ ran, points }, at) =>
      ran ? [{ run: runLetter(at), options: optionsOf(ran), points }] : [],
    );
    const name = this.subject?.name ?? '';
    return save(`${name} convergence`, 'csv', writeConvergence(name, curves, this.bestKnown));
  }

  async saveSolution(run: LabRun): Promise<void> {
    const { ran, verdict } = run;
    if (!ran || !verdict?.solutionFile) return;
    const which = `run ${runLetter(this.runs.indexOf(run))} ${ran.method} seed ${ran.seed}`;
    await save(`${this.subject?.name ?? ''} ${which}`, 'sol', verdict.solutionFile);
  }

  /** The present subject stays until the new one has been read whole. */
  private async open(
    label: string,
    read: (worker: WorkerClient) => Promise<LabSubject>,
  ): Promise<void> {
    if (this.isRunning) return;
    await activity.run(label, 'The problem was not opened', async (running) => {
      this.subject = await read(running.worker);
      this.zoom = NO_ZOOM;
      this.worker?.close();
      this.worker = running.keepWorker();
      for (const run of this.runs) run.clear();
    });
  }
}

async function save(title: string, extension: string, text: string): Promise<void> {
  try {
    const fileName = await saveAs(title, extension, new TextEncoder().encode(text));
    if (fileName) activity.report(`Saved ${fileName}`);
  } catch (error) {
    activity.fail('The file was not saved', error);
  }
}

export const lab = new Lab();
