import { messageOf } from '../../../shared/base/user-error';
import { Activity } from '../../state/activity.svelte';
import { Cancelled } from '../../worker/client';
import type { PdfPages } from './pdf-pages';
import type { Printing, PrintRequest } from './printing.svelte';

/** So that several ticks in a row are drawn once. */
const DEBOUNCE_MS = 250;

/** The previewed pages. They are drawn by a separate activity, so that settings can be changed meanwhile. */
export class SheetPreview {
  running = $state.raw<Activity | null>(null);
  pages = $state.raw<PdfPages | null>(null);
  warnings = $state.raw<string[]>([]);
  /** The last request that was drawn, and why it has no pages if it failed. */
  outcome = $state.raw<{ request: PrintRequest; failure: string } | null>(null);

  constructor(private readonly printing: Printing) {}

  /** Returns a function that cancels it. */
  start(request: PrintRequest): () => void {
    const wanted = new AbortController();
    const timer = setTimeout(
      () => void this.draw(request, wanted.signal),
      this.pages ? DEBOUNCE_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      wanted.abort();
      this.running?.end();
      this.running = null;
    };
  }

  close(): void {
    this.show(null, []);
  }

  private async draw(request: PrintRequest, wanted: AbortSignal): Promise<void> {
    const running = (this.running = new Activity());
    running.label = 'Drawing the preview';
    try {
      const [{ pdf, warnings }, { PdfPages }] = await Promise.all([
        this.printing.sheetsFor(request, running.worker),
        import('./pdf-pages'),
      ]);
      const pages = await PdfPages.open(pdf);
      if (wanted.aborted) {
        pages.close();
        return;
      }
      this.show(pages, warnings);
      this.outcome = { request, failure: '' };
    } catch (error) {
      if (wanted.aborted) return;
      this.show(null, []);
      const failure = error instanceof Cancelled ? 'The preview was cancelled.' : messageOf(error);
      this.outcome = { request, failure };
    }
  }

  private show(pages: PdfPages | null, warnings: string[]): void {
    this.pages?.close();
    [this.pages, this.warnings] = [pages, warnings];
  }
}
