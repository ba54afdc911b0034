<script lang="ts">
  import { ChartSpline } from '@lucide/svelte';
  import { formatClock } from '../../../shared/base/units';
  import type { Plan } from '../../../shared/model/plan';
  import { lastTreatedS } from '../../../shared/model/plan-figures';
  import type { ProjectDocument } from '../../state/document.svelte';
  import { adoptPoint, curveOf, traceCurve } from './fleet-curve';

  const { doc, plan }: { doc: ProjectDocument; plan: Plan } = $props();

  const { project } = $derived(doc);
  const points = $derived(curveOf(project));
  const dots = $derived.by(() => {
    const ends = points.map((point) => lastTreatedS(point.plan) ?? 0);
    const sizes = points.map(({ size }) => size);
    const share = (values: number[], at: number): number => {
      const [least, most] = [Math.min(...values), Math.max(...values)];
      return most > least ? (values[at] - least) / (most - least) : 0.5;
    };
    return points.map((point, at) => ({
      ...{ point, time: formatClock(ends[at]) },
      ...{ x: 9 + 82 * share(sizes, at), y: 86 - 64 * share(ends, at) },
      isShort: point.plan.unserved.some(({ reason }) => reason === 'fleet'),
    }));
  });
  const line = $derived(
    dots
      .filter(({ isShort }) => !isShort)
      .map(({ x, y }) => `${x},${y}`)
      .join(' '),
  );
</script>

<button class="button" onclick={() => traceCurve(doc, plan)}>
  <ChartSpline size={14} /> Fleet size against finish time
</button>
{#if dots.length > 0}
  <figure
    aria-label="Fleet size against finish time"
    {@attach (figure) => figure.scrollIntoView({ block: 'nearest' })}
    {@attach (figure) => {
      // Choosing a point changes the length of the list above.
      if (points.some((point) => point.plan.id === plan.id))
        figure.scrollIntoView({ block: 'nearest' });
    }}
  >
    <span class="hint">Last street done</span>
    <div class="plot">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <polyline points={line} />
      </svg>
      {#each dots as { point, time, x, y, isShort } (point.size)}
        <button
          class:short={isShort}
          style:left="{x}%"
          style:top="{y}%"
          aria-pressed={point.plan.id === plan.id}
          aria-label="Fleet of {point.size}, done at {time}{isShort ? ', leaves work out' : ''}"
          onclick={() => adoptPoint(doc, point)}
        >
          {time}<i></i>
        </button>
        <span class="tick" style:left="{x}%">{point.size}</span>
      {/each}
    </div>
    <span class="hint axis">Number of {doc.job.words.fleet[1]}</span>
    <figcaption class="hint">
      Choose a point to take up its plan and its fleet.
      {#if dots.some(({ isShort }) => isShort)}<span class="bad">
          A hollow point leaves work out.
        </span>{/if}
    </figcaption>
  </figure>
{/if}

<style>
  figure {
    display: grid;
    margin: 0;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  .plot {
    position: relative;
    height: 140px;
    margin-bottom: 20px;
    border: solid var(--edge);
    border-width: 0 0 1px 1px;
  }
  .plot > * {
    position: absolute;
  }
  svg {
    width: 100%;
    height: 100%;
  }
  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
  .plot button {
    display: grid;
    justify-items: center;
    gap: 2px;
    padding: 0 4px 4px;
    color: var(--accent);
    font-weight: 600;
    translate: -50% calc(10px - 100%);
  }
  i {
    width: 12px;
    height: 12px;
    border: 2px solid;
    border-radius: 50%;
    background: currentColor;
  }
  .plot .short {
    color: var(--bad);
  }
  .short i {
    background: var(--surface);
  }
  button:hover i,
  [aria-pressed='true'] i {
    outline: 2px solid var(--ink);
    outline-offset: 1px;
  }
  .tick {
    top: calc(100% + 3px);
    translate: -50%;
  }
  .axis {
    margin-bottom: 4px;
    text-align: center;
  }
</style>
