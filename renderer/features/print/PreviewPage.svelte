<script lang="ts">
  import type { PdfPages } from './pdf-pages';

  const { pages, number, width }: { pages: PdfPages; number: number; width: number } = $props();

  /** Small print is ragged unless it is drawn at a higher resolution than the screen's. */
  const LEAST_DENSITY = 1.5;

  let isNear = $state(false);

  function watch(sheet: HTMLElement): () => void {
    const observer = new IntersectionObserver(
      (entries) => (isNear = entries[entries.length - 1].isIntersecting),
      { root: sheet.parentElement, rootMargin: '50%' },
    );
    observer.observe(sheet);
    return () => observer.disconnect();
  }

  /** Only pages in or near view hold a picture. An old one stays until the new one is whole. */
  function paint(sheet: HTMLElement): (() => void) | undefined {
    if (!isNear) {
      sheet.replaceChildren();
      return undefined;
    }
    const wanted = new AbortController();
    const dots = width * Math.max(devicePixelRatio, LEAST_DENSITY);
    void pages.draw(number, dots, wanted.signal).then((canvas) => {
      if (canvas && !wanted.signal.aborted) sheet.replaceChildren(canvas);
    });
    return () => wanted.abort();
  }
</script>

<article
  aria-label="Page {number}"
  style:width="{width}px"
  style:aspect-ratio={pages.widthPt / pages.heightPt}
  {@attach watch}
  {@attach paint}
></article>

<style>
  article {
    max-width: 100%;
    background: #fff;
    box-shadow: var(--shadow);
  }
  article :global(canvas) {
    display: block;
    width: 100%;
  }
</style>
