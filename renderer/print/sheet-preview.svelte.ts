import { messageOf } from '../../shared/base/user-error';
import { Cancelled } from '../engine/engine';
import { Job } from '../ui/activity.svelte';
import type { PdfPages } from './pdf-pages';
import type { Printing, PrintOrder } from './printing.svelte';

/** So that several ticks in a row are drawn once. */
const SETTLING_MS = 250;

/** The pages on show. They are drawn by a job of their own, so that settings can be changed meanwhile. */
export class SheetPreview {
  job = $state.raw<Job | null>(null);
  pages = $state.raw<PdfPages | null>(null);
  warnings = $state.raw<string[]>([]);
  /** The order that was last dealt with, and why it has no pages if so. */
  outcome = $state.raw<{ order: PrintOrder; excuse: string } | null>(null);

  constructor(private readonly printing: Printing) {}

  /** Returns a function that calls it off. */
  start(order: PrintOrder): () => void {
    const wanted = new AbortController();
    const timer = setTimeout(
      () => void this.draw(order, wanted.signal),
      this.pages ? SETTLING_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      wanted.abort();
      this.job?.end();
      this.job = null;
    };
  }

  close(): void {
    this.show(null, []);
  }

  private async draw(order: PrintOrder, wanted: AbortSignal): Promise<void> {
    const job = (this.job = new Job());
    job.label = 'Drawing the preview';
    try {
      const [{ pdf, warnings }, { PdfPages }] = await Promise.all([
        this.printing.sheetsFor(order, job.engine),
        import('./pdf-pages'),
      ]);
      const pages = await PdfPages.open(pdf);
      if (wanted.aborted) {
        pages.close();
        return;
      }
      this.show(pages, warnings);
      this.outcome = { order, excuse: '' };
    } catch (error) {
      if (wanted.aborted) return;
      this.show(null, []);
      const excuse = error instanceof Cancelled ? 'The preview was cancelled.' : messageOf(error);
      this.outcome = { order, excuse };
    }
  }

  private show(pages: PdfPages | null, warnings: string[]): void {
    this.pages?.close();
    [this.pages, this.warnings] = [pages, warnings];
  }
}
