<script lang="ts">
  import UPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { routeColour } from '../../../shared/cartography/route-style';
  import { paletteFor } from '../../map/palette';
  import { theme } from '../../ui/theme.svelte';
  import { alignCurves, valueRange } from './convergence';
  import { runLetter } from './lab-run.svelte';
  import { lab } from './lab.svelte';
  import { formatCost } from './labels';

  const LEGEND_HEIGHT = 30;
  /** Dashes tell the runs apart without colour. */
  const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3]];

  let width = $state(0);
  let height = $state(0);

  const showsGap = $derived(lab.bestKnown !== null);
  const latest = $derived(Math.max(...lab.runs.map((run) => run.seconds)));
  const span = $derived(Math.max(lab.runs[0].ran?.seconds ?? lab.seconds, latest));
  const data = $derived(
    alignCurves(
      lab.runs.map(({ points }) => ({ points, until: latest })),
      lab.bestKnown,
    ),
  );

  function createChart(element: HTMLElement): () => void {
    const { label, minorCasing } = paletteFor(theme.isDark);
    const lines = { stroke: minorCasing, width: 1 };
    const axis = { stroke: label, grid: lines, ticks: lines, font: '11px "Inter Variable"' };
    const format = (value: number): string => formatCost(value) + (showsGap ? '%' : '');
    const runSeries = lab.runs.map((_, at): UPlot.Series => ({
      ...{
        label: runLetter(at),
        stroke: routeColour(at, theme.isDark),
        width: 2,
        dash: DASHES[at],
      },
      paths: UPlot.paths.stepped?.({ align: 1 }),
      points: { show: false },
    }));
    const chart = new UPlot(
      {
        ...{
          width,
          height: Math.max(height - LEGEND_HEIGHT, 0),
          cursor: { show: false },
          legend: { live: false },
        },
        scales: {
          x: { time: false, range: () => [0, span] },
          y: { range: () => valueRange(data, showsGap) },
        },
        axes: [
          { ...axis, size: 28, values: (_, ticks) => ticks.map((tick) => `${tick} s`) },
          { ...axis, size: 72, values: (_, ticks) => ticks.map(format) },
        ],
        series: [{}, ...runSeries],
      },
      [[], ...runSeries.map(() => [])],
      element,
    );
    $effect(() => {
      void span;
      chart.setData(data);
    });
    return () => chart.destroy();
  }
</script>

<div class="frame" bind:clientWidth={width} bind:clientHeight={height}>
  <div class="chart" role="img" aria-label="Convergence curves" {@attach createChart}></div>
</div>

<style>
  .frame {
    position: relative;
    overflow: hidden;
  }
  .chart {
    position: absolute;
  }
  .chart :global(.uplot),
  .chart :global(.u-legend) {
    font-family: inherit;
    font-size: 12px;
  }
</style>
