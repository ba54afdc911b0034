<script lang="ts">
  import { formatCount } from '../../../shared/base/units';
  import type { Plan } from '../../../shared/model/plan';
  import { estimatedPropertyCount, propertyCount } from '../../../shared/model/plan-figures';
  import type { Project } from '../../../shared/model/project';
  import { yardstickSentence } from '../../../shared/sheets/figures/comparisons';
  import Fold from '../../ui/Fold.svelte';
  import type { MoreFigures } from './screen-figures';
  import { streetFigures } from './street-figures';

  const { project, plan, more }: { project: Project; plan: Plan; more: MoreFigures } = $props();

  const estimates = $derived(estimatedPropertyCount(plan));
  const yardsticks = $derived(yardstickSentence(plan, project.settings.units));
  const note = $derived(more.note?.(plan, project));
</script>

{#if estimates > 0}
  <p class="hint">
    {estimates === propertyCount(plan) ? 'All' : formatCount(estimates)} of the properties are estimated
    from street length.
  </p>
{/if}
{#if yardsticks}<p class="hint">{yardsticks}</p>{/if}
<Fold title="More figures" summary={more.summary}>
  <dl aria-label="More figures">
    {#each [...more.of(plan, project), ...streetFigures(plan, project)] as [label, value] (label)}
      <dt class="hint">{label}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
  {#if note}<p class="hint">{note}</p>{/if}
</Fold>

<style>
  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 2px 12px;
  }
  dd {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
</style>
