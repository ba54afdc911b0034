<script lang="ts">
  import { FileText, Printer, X } from '@lucide/svelte';
  import { onDestroy, untrack } from 'svelte';
  import { counted } from '../../../shared/base/units';
  import { activity } from '../../state/activity.svelte';
  import ActivityProgress from '../../ui/ActivityProgress.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Segments from '../../ui/Segments.svelte';
  import PreviewPage from './PreviewPage.svelte';
  import { printSheets, saveSheets } from './output';
  import { faultsOf } from './plan-faults';
  import type { Printing, PrintRequest } from './printing.svelte';
  import { SheetPreview } from './sheet-preview.svelte';

  interface Props {
    printing: Printing;
    request: PrintRequest;
    onClose: () => unknown;
  }

  const { printing, request, onClose }: Props = $props();

  const WIDTHS: [number, string][] = [
    [800, 'Full size'],
    [220, 'Thumbnails'],
  ];

  const preview = new SheetPreview(untrack(() => printing));
  let width = $state(WIDTHS[0][0]);

  const { pages, running, outcome, warnings } = $derived(preview);
  const isCurrent = $derived(outcome?.request === request);
  const isBusy = $derived(activity.current !== null);

  $effect(() => (isCurrent || isBusy ? undefined : preview.start(request)));
  onDestroy(() => preview.close());
</script>

<section aria-label="Preview">
  <header>
    <!-- Notices cover the right of this bar. -->
    <button class="button" disabled={isBusy} onclick={() => printSheets(printing)}>
      <Printer size={15} /> Print…
    </button>
    <button class="button" disabled={isBusy} onclick={() => saveSheets(printing)}>
      <FileText size={15} /> Save as PDF
    </button>
    <div class="state">
      {#if running}<ActivityProgress {running} />
      {:else if pages}<strong>{counted(pages.count, 'page')}</strong>{/if}
    </div>
    <Segments
      label="Size of pages"
      options={WIDTHS}
      value={width}
      onCommit={(own) => (width = own)}
    />
    <IconButton label="Back to the map" icon={X} onclick={onClose} />
  </header>
  <ul aria-label="Before you print">
    {#each faultsOf(request) as fault, index (index)}<li class="callout bad">{fault}</li>{/each}
    {#each warnings as warning, index (index)}<li class="callout">{warning}</li>{/each}
  </ul>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls from the keyboard) -->
  <div class="pages" role="group" aria-label="Pages" aria-busy={!isCurrent} tabindex="0">
    {#if pages}
      {#each { length: pages.count }, at (at)}<PreviewPage {pages} number={at + 1} {width} />{/each}
    {:else if outcome && isCurrent}
      <p class="hint">
        {outcome.failure}
        <button class="link" onclick={() => (preview.outcome = null)}>Try again</button>
      </p>
    {/if}
  </div>
</section>

<style>
  section {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
    background: var(--surface);
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 52px;
    padding: 0 10px 0 16px;
    border-bottom: 1px solid var(--line);
  }
  .state {
    flex: 1;
    min-width: 0;
    max-width: 300px;
    margin: 0 auto 0 8px;
  }
  ul {
    max-height: 25vh;
    overflow-y: auto;
  }
  li {
    padding: 6px 16px;
    border-radius: 0;
  }
  .pages {
    display: flex;
    flex-wrap: wrap;
    place-content: start center;
    gap: 16px;
    padding: 20px;
    overflow-y: scroll;
    background: var(--hover);
  }
  [aria-busy='true'] > :global(*) {
    opacity: 0.5;
  }
  p {
    margin-top: 30vh;
  }
</style>
