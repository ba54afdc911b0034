import type { Solution } from '../../../shared/solver/model/problem';
import type { ProjectDocument } from '../../state/document.svelte';
import type { WorkerClient } from '../../worker/client';

/** Auditing and drawing take time from the search, so a large plan is shown less often. */
const LEAST_PAUSE_MS = 350;
const PAUSE_PER_COST = 4;

export const pause = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

/** Draws the newest solution, skipping those that arrive while an earlier one is being audited. */
export class LivePreview {
  private latest: Solution | null = null;
  private isDrawing = false;
  private hasEnded = false;

  constructor(
    private readonly doc: ProjectDocument,
    private readonly worker: WorkerClient,
  ) {}

  show(solution: Solution): void {
    this.latest = solution;
    // Whatever goes wrong with a preview is reported when the final plan is audited.
    if (!this.isDrawing) this.draw().catch(() => undefined);
  }

  end(): void {
    this.hasEnded = true;
  }

  private async draw(): Promise<void> {
    this.isDrawing = true;
    for (let drawn = null; this.latest && drawn !== this.latest && !this.hasEnded;) {
      drawn = this.latest;
      const started = performance.now();
      this.doc.livePlan = await this.worker.call('preview', drawn);
      // Waits for the window to draw it, so that drawing counts towards the pause.
      await pause(0);
      await pause(Math.max(PAUSE_PER_COST * (performance.now() - started), LEAST_PAUSE_MS));
    }
    this.isDrawing = false;
  }
}
