<script lang="ts">
  import { untrack } from 'svelte';
  import { counted, formatClock } from '../../../shared/base/units';
  import { begunCount } from '../../../shared/model/begun-visits';
  import type { PlanRoute } from '../../../shared/model/plan';
  import { progressOf } from '../../../shared/model/progress';
  import type { Project } from '../../../shared/model/project';
  import type { Breakdown } from '../../../shared/planning/editing/breakdown';
  import { inPlanDay, suggestedTimeS } from '../../state/under-way';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { TIME } from '../../ui/field-kinds';

  interface Props {
    project: Project;
    route: PlanRoute;
    onCancel: () => void;
    onSubmit: (breakdown: Omit<Breakdown, 'vehicleId'>) => void;
  }

  const { project, route, onCancel, onSubmit }: Props = $props();

  let enteredS = $state(
    untrack(() => suggestedTimeS(project, route.startS, route.startS + route.durationS)),
  );
  // It runs ahead of the field's value while that is typed.
  let atS = $derived(enteredS);
  let goodsFrom = $state<Breakdown['goodsFrom']>('vehicle');

  const { nowS } = $derived(progressOf(project));
  const sources = $derived<[Breakdown['goodsFrom'], string][]>([
    ['vehicle', `Fetched from ${route.vehicle}`],
    ['depot', 'Sent again from the depot'],
  ]);
  const leftCount = $derived(
    route.visits
      .filter(({ kind }) => kind !== 'break')
      .slice(begunCount(route, atS))
      .filter(({ kind }) => kind === 'order').length,
  );
</script>

<Dialog
  title="{route.vehicle} has broken down"
  {onCancel}
  onSubmit={() => onSubmit({ atS, goodsFrom })}
>
  <Field
    label="At what time?"
    kind={TIME}
    value={enteredS}
    onType={(timeS) => (atS = inPlanDay(project, timeS))}
    onCommit={(timeS) => (enteredS = inPlanDay(project, timeS))}
  />
  <Choice
    label="The goods on board are"
    options={sources}
    value={goodsFrom}
    onCommit={(source) => (goodsFrom = source)}
  />
  {#if atS < nowS}<p class="callout bad">It is already {formatClock(nowS)} on this day.</p>
  {:else}
    <p class="hint">
      At {formatClock(atS)} it has {counted(leftCount, 'order')} left. They go to vehicles that can fetch
      the goods without breaking a rule. All that has happened by then is fixed, and no other stop changes
      its place.
    </p>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onCancel}>Cancel</button>
    <button class="button primary" disabled={atS < nowS}>
      {leftCount > 0 ? 'Share out its stops' : 'Take it off the road'}
    </button>
  {/snippet}
</Dialog>
