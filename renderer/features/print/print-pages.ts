import { UserError } from '../../../shared/base/user-error';
import type { PrintSettings } from '../../../shared/model/print-schema';
import type { Activity } from '../../state/activity.svelte';
import { PdfPages } from './pdf-pages';
import './print-pages.css';

const DOTS_PER_POINT = 200 / 72;
/** The print dialog holds every page as a picture at once. */
const MOST_PAGES = 80;

/** A page cannot send a PDF to the printer, so the window prints pictures of its pages in place of itself. */
export async function printPages(
  pdf: Uint8Array,
  paper: PrintSettings['paper'],
  running: Activity,
): Promise<void> {
  const pictures = await picturesOf(pdf, running);
  const images = pictures.map((picture) =>
    Object.assign(new Image(), { src: URL.createObjectURL(picture) }),
  );
  await Promise.all(
    images.map((image) => new Promise((done) => (image.onload = image.onerror = done))),
  );
  const stack = Object.assign(document.createElement('div'), { id: 'printed', className: paper });
  stack.append(...images);
  document.getElementById(stack.id)?.remove();
  document.body.append(stack);
  const clear = (): void => {
    stack.remove();
    for (const { src } of images) URL.revokeObjectURL(src);
  };
  addEventListener('afterprint', clear, { once: true });
  print();
}

async function picturesOf(pdf: Uint8Array, running: Activity): Promise<Blob[]> {
  const pages = await PdfPages.open(pdf);
  try {
    if (pages.count > MOST_PAGES) {
      throw new UserError(
        `There are ${pages.count} pages, and the app prints up to ${MOST_PAGES} at a time. Choose fewer routes, or save the PDF and print that.`,
      );
    }
    const pictures: Blob[] = [];
    for (let number = 1; number <= pages.count; number++) {
      running.progress = pictures.length / pages.count;
      const drawing = pages.draw(number, pages.widthPt * DOTS_PER_POINT, 'print');
      const canvas = await Promise.race([running.worker.ended, drawing]);
      const picture = canvas && (await new Promise<Blob | null>((done) => canvas.toBlob(done)));
      if (!picture)
        throw new UserError(`Page ${number} could not be drawn. Save the PDF and print that.`);
      pictures.push(picture);
    }
    return pictures;
  } finally {
    pages.close();
  }
}
