<script lang="ts">
  import { Download } from '@lucide/svelte';
  import { counted } from '../../../shared/base/units';
  import type { ProblemDrawing } from '../../../shared/benchmarks/study/study';
  import { routeColour } from '../../../shared/cartography/route-style';
  import { gapPercent } from '../../../shared/io/export/convergence-csv';
  import IconButton from '../../ui/IconButton.svelte';
  import { theme } from '../../ui/theme.svelte';
  import { drawRun, zoomedAt } from './draw-run';
  import { runLetter } from './lab-run.svelte';
  import type { LabRun } from './lab-run.svelte';
  import { lab } from './lab.svelte';
  import { formatCost, labelOf } from './labels';

  interface Props {
    run: LabRun;
    index: number;
    figure: ProblemDrawing;
    showsRoutes: boolean;
    showsPopulation: boolean;
  }

  const { run, index, figure, showsRoutes, showsPopulation }: Props = $props();

  let width = $state(0);
  let height = $state(0);

  const letter = $derived(runLetter(index));
  const { method } = $derived(run.ran ?? run.choice);
  const cost = $derived(run.verdict?.cost ?? run.points.at(-1)?.cost);
  const leftOut = $derived(run.solution?.unserved.length ?? 0);
  const breaches = $derived(run.verdict?.breaches ?? []);
  const fault = $derived(
    run.failure ?? (breaches.length > 0 ? `Not feasible. ${breaches[0]}` : null),
  );
  // In `auto` the search moves on from GAPS's population, which would then mislead.
  const population = $derived(method === 'gaps' ? run.population : null);
  const facts = $derived([
    run.verdict?.summary ?? (run.solution && counted(run.solution.routes.length, 'route')),
    // This says why there is no cost to show or to plot.
    leftOut > 0 && !run.verdict && `${leftOut} left out`,
    run.ran && `${run.seconds.toFixed(1)} s`,
    population && counted(population.children, 'child', 'children'),
    population && `generation ${population.generation}`,
    population && population.restarts > 0 && counted(population.restarts, 'restart'),
  ]);

  function draw(canvas: HTMLCanvasElement): void {
    if (width === 0 || height === 0) return;
    drawRun(canvas, [width, height], {
      figure,
      zoom: lab.zoom,
      solution: showsRoutes ? run.solution : null,
      population: showsPopulation ? population : null,
      isDark: theme.isDark,
    });
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    lab.zoom = zoomedAt(lab.zoom, [event.offsetX, event.offsetY], Math.exp(-event.deltaY / 400));
  }
</script>

<section aria-label="Run {letter}">
  <header>
    <span class="run-badge" style:background={routeColour(index, theme.isDark)}>{letter}</span>
    <h2 class="clipped">{labelOf(method)}</h2>
    {#if cost !== undefined}
      <strong data-testid="cost">{formatCost(cost)}</strong>
      {#if lab.bestKnown !== null && !fault}
        <span class="gap" data-testid="gap">{gapPercent(cost, lab.bestKnown).toFixed(2)}%</span>
      {/if}
    {/if}
    {#if run.verdict?.solutionFile}
      <IconButton
        label="Save run {letter} as a .sol file"
        icon={Download}
        onclick={() => lab.saveSolution(run)}
      />
    {/if}
  </header>
  <p class="hint clipped">{facts.filter(Boolean).join(' · ') || 'Not run yet'}</p>
  <div
    class="picture"
    role="img"
    aria-label="Routes of run {letter}"
    bind:clientWidth={width}
    bind:clientHeight={height}
  >
    <canvas {@attach draw} {onwheel} title="Scroll to zoom"></canvas>
  </div>
  {#if fault}<p class="callout bad" role="alert">{fault}</p>{/if}
</section>

<style>
  section {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
    padding: 6px 10px 8px 14px;
    background: var(--surface);
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 32px;
    font-variant-numeric: tabular-nums;
  }
  h2 {
    flex: 1;
    font-size: 13px;
  }
  strong {
    font-size: 16px;
  }
  .gap {
    padding: 1px 7px;
    border-radius: 9px;
    background: var(--chosen);
    color: var(--accent);
    font-weight: 600;
  }
  p {
    font-size: 12px;
  }
  .picture {
    position: relative;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
