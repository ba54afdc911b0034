// The legacy build also runs in the older browsers of locked-down PCs. It is large: import this on demand.
import {
  getDocument,
  GlobalWorkerOptions,
  PDFWorker,
  RenderingCancelledException,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import ReaderWorker from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker';

GlobalWorkerOptions.workerPort = new ReaderWorker();
/** One for all documents, so that closing one does not end it. */
const worker = PDFWorker.create({ port: GlobalWorkerOptions.workerPort });

/** A PDF whose pages are all of one size. They are numbered from 1. */
export class PdfPages {
  private isClosed = false;

  private constructor(
    private readonly pdf: PDFDocumentProxy,
    readonly widthPt: number,
    readonly heightPt: number,
  ) {}

  static async open(bytes: Uint8Array): Promise<PdfPages> {
    // pdf.js detaches the buffer that it is given, and the content security policy forbids eval.
    const source = { data: bytes.slice(), worker, isEvalSupported: false, useWasm: false };
    const pdf = await getDocument(source).promise;
    const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 });
    return new PdfPages(pdf, width, height);
  }

  get count(): number {
    return this.pdf.numPages;
  }

  /** Null if it was cancelled. Drawing for the screen pauses while the window is hidden. */
  async draw(
    number: number,
    widthPx: number,
    use: AbortSignal | 'print',
  ): Promise<HTMLCanvasElement | null> {
    const signal = use === 'print' ? null : use;
    try {
      const page = await this.pdf.getPage(number);
      if (signal?.aborted) return null;
      const viewport = page.getViewport({ scale: widthPx / this.widthPt });
      const canvas = document.createElement('canvas');
      [canvas.width, canvas.height] = [Math.round(viewport.width), Math.round(viewport.height)];
      const task = page.render({ canvas, viewport, intent: signal ? 'display' : 'print' });
      signal?.addEventListener('abort', () => task.cancel());
      await task.promise;
      // What a canvas holds is read out by a screen reader.
      const { items } = await page.getTextContent();
      canvas.textContent = items.map((item) => ('str' in item ? item.str : '')).join(' ');
      page.cleanup();
      return canvas;
    } catch (error) {
      if (this.isClosed || error instanceof RenderingCancelledException) return null;
      throw error;
    }
  }

  close(): void {
    this.isClosed = true;
    void this.pdf.destroy();
  }
}
