<script lang="ts">
  import { ArrowLeft, FlaskConical, FolderOpen, Route } from '@lucide/svelte';
  import { pickFile } from '../../host/pick-file';
  import { activity } from '../../state/activity.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import FloatingProgress from '../../ui/FloatingProgress.svelte';
  import ThemeButton from '../../ui/ThemeButton.svelte';
  import LabPanel from './LabPanel.svelte';
  import Results from './Results.svelte';
  import { lab } from './lab.svelte';

  const { doc, onClose }: { doc: ProjectDocument | null; onClose: () => unknown } = $props();

  const isBusy = $derived(lab.isRunning || activity.current !== null);

  async function openFile(): Promise<void> {
    const file = await pickFile('');
    if (file) await lab.openFile(file);
  }

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    const file = event.dataTransfer?.files.item(0);
    if (file) void lab.openFile(file);
  }

  // Runs that were left going would take cores from planning.
  $effect(() => () => lab.stop());
</script>

<svelte:window {ondrop} ondragover={(event) => event.preventDefault()} />

{#snippet sources(isPrimary: boolean)}
  <button
    class="button"
    class:primary={isPrimary}
    disabled={isBusy}
    onclick={() => lab.openProject(doc)}
  >
    <Route size={15} />
    {doc ? 'Use the open project' : 'Use the sample town'}
  </button>
  <button class="button" disabled={isBusy} onclick={openFile}>
    <FolderOpen size={15} /> Open a benchmark file
  </button>
{/snippet}

<div class="lab">
  <header>
    <button class="button" disabled={activity.current !== null} onclick={onClose}>
      <ArrowLeft size={15} /> Back
    </button>
    <strong><FlaskConical size={17} /> Lab</strong>
    {#if lab.subject}{@render sources(false)}{/if}
    <ThemeButton />
  </header>
  {#if lab.subject}
    <LabPanel subject={lab.subject} />
    <Results figure={lab.subject.figure} />
  {:else}
    <main>
      <h1>Watch the method work</h1>
      <p class="hint">
        GAPS moves the customers a little, lets a simple heuristic plan for the moved ones, and
        breeds the moves that give the shortest true routes. Run it beside other methods on a
        problem of your choice.
      </p>
      <div>{@render sources(true)}</div>
      <p class="hint formats">Benchmark files: TSPLIB, VRPLIB, Solomon and CARP.</p>
    </main>
    <FloatingProgress />
  {/if}
</div>

<style>
  .lab {
    display: grid;
    grid-template: var(--header-height) minmax(0, 1fr) / var(--panel-width) minmax(0, 1fr);
    height: 100%;
  }
  header,
  main {
    grid-column: 1 / -1;
  }
  header,
  strong,
  main div {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  header {
    padding: 0 10px 0 16px;
    border-bottom: 1px solid var(--line);
  }
  strong {
    flex: 1;
    margin-left: 8px;
    font-size: 14px;
  }
  main {
    display: grid;
    place-content: center;
    gap: 14px;
    background: linear-gradient(var(--chosen), var(--raised) 420px);
  }
  h1 {
    font-size: 32px;
    letter-spacing: -0.03em;
  }
  p {
    max-width: 560px;
    font-size: 15px;
  }
  .formats {
    font-size: 13px;
  }
  main .button {
    height: 42px;
    font-size: 14px;
  }
  .lab :global(.run-badge) {
    display: grid;
    flex: none;
    place-items: center;
    width: 22px;
    height: 22px;
    border-radius: 6px;
    color: var(--surface);
    font-size: 12px;
    font-weight: 700;
  }
</style>
