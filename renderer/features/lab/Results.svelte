<script lang="ts">
  import { Download } from '@lucide/svelte';
  import type { ProblemDrawing } from '../../../shared/benchmarks/study/study';
  import ConvergenceChart from './ConvergenceChart.svelte';
  import RunPicture from './RunPicture.svelte';
  import { lab } from './lab.svelte';

  const { figure }: { figure: ProblemDrawing } = $props();

  let showsRoutes = $state(true);
  let showsPopulation = $state(true);

  const geneWidths = $derived(
    lab.runs.map(({ ran, population }) => ran?.method === 'gaps' && population?.geneWidth),
  );
</script>

<main class="results">
  <div class="pictures" class:square={lab.runs.length === 4}>
    {#each lab.runs as run, index (run)}<RunPicture
        {run}
        {index}
        {figure}
        {showsRoutes}
        {showsPopulation}
      />{/each}
  </div>
  <div class="bar key">
    <label><input type="checkbox" bind:checked={showsRoutes} /> Routes</label>
    <label><input type="checkbox" bind:checked={showsPopulation} /> Population</label>
    <p class="hint">
      {#if geneWidths.includes(2)}
        <span>● true position</span>
        <span>○ where the fittest chromosome puts it</span>
        <span><span class="cloud">●</span> the other chromosomes</span>
      {/if}
      {#if geneWidths.includes(1)}
        <span>
          <span class="dearer">▲</span> made to look dearer, <span class="cheaper">▼</span> cheaper, by
          the fittest chromosome
        </span>
      {/if}
      {#if figure.isLaidOut}<span>
          The file has no coordinates: this layout comes from its costs.
        </span>{/if}
    </p>
  </div>
  <div class="bar">
    <h2>{lab.bestKnown === null ? 'Cost' : 'Gap to the best known'} over time</h2>
    <button
      class="button"
      disabled={lab.runs.every((run) => run.points.length === 0)}
      onclick={() => lab.saveCurves()}
    >
      <Download size={15} /> Save as CSV
    </button>
  </div>
  <ConvergenceChart />
</main>

<style>
  .results {
    display: grid;
    grid-template: minmax(0, 1fr) auto auto 23vh / minmax(0, 1fr);
  }
  .pictures {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 1px;
    background: var(--line);
  }
  .square {
    grid-auto-flow: row;
    grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
  }
  .bar {
    display: flex;
    align-items: center;
    gap: 16px;
    padding: 6px 14px;
    border-top: 1px solid var(--line);
  }
  .key {
    background: var(--raised);
    font-size: 12px;
  }
  label,
  p {
    display: flex;
    align-items: center;
    gap: 0 6px;
    accent-color: var(--accent);
  }
  p {
    flex-wrap: wrap;
    column-gap: 16px;
  }
  h2 {
    flex: 1;
    font-size: 13px;
  }
  .cloud {
    opacity: 0.35;
  }
  .dearer {
    color: var(--bad);
  }
  .cheaper {
    color: var(--accent);
  }
</style>
