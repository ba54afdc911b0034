<script lang="ts">
  import { Clock } from '@lucide/svelte';
  import { formatClock } from '../../../shared/base/units';
  import type { Plan } from '../../../shared/model/plan';
  import { progressOf } from '../../../shared/model/progress';
  import { workingHours } from '../../../shared/model/work';
  import { activity } from '../../state/activity.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import { inPlanDay, setNow, statusesOf, suggestedTimeS } from '../../state/under-way';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { TIME } from '../../ui/field-kinds';

  const { doc, queries, plan }: { doc: ProjectDocument; queries: ProjectQueries; plan: Plan } =
    $props();

  /** Set while the time is asked for. */
  let askedS = $state<number | null>(null);
  // It runs ahead of the field's value while that is typed.
  let typedS = $derived(askedS ?? 0);

  const { project } = $derived(doc);
  const { nowS } = $derived(progressOf(project));
  const doneCount = $derived(
    [...statusesOf(project, plan)].filter(([id, status]) => status === 'Done' && doc.orders.has(id))
      .length,
  );
  const disabled = $derived(activity.current !== null);

  function ask(): void {
    const { startS, endS } = workingHours(project);
    askedS = suggestedTimeS(project, startS, endS);
  }

  function answer(timeS: number | null): void {
    void setNow(doc, queries, timeS);
    askedS = null;
  }
</script>

{#if project.progress}
  <p class="now" role="group" aria-label="Under way">
    <Clock size={15} />
    <span><strong>It is {formatClock(nowS)}.</strong> {doneCount} done.</span>
    <button class="link" {disabled} onclick={ask}>Change…</button>
  </p>
{:else}
  <p class="hint"><button class="link" {disabled} onclick={ask}>The day is under way…</button></p>
{/if}
{#if askedS !== null}
  <Dialog
    title="The day is under way"
    onCancel={() => (askedS = null)}
    onSubmit={() => answer(typedS)}
  >
    <Field
      label="What time is it?"
      kind={TIME}
      value={askedS}
      onType={(timeS) => (typedS = inPlanDay(project, timeS))}
      onCommit={(timeS) => (askedS = inPlanDay(project, timeS))}
    />
    {#if typedS < nowS}
      <p class="callout bad">It is already {formatClock(nowS)}. Undo goes back.</p>
    {/if}
    <p class="hint">
      The plan is taken to have been followed until then. What is done or under way is fixed, and
      goods stay on the vehicle that has them.
      {#if project.progress}Clearing the time forgets all that, and any breakdown.{/if}
    </p>
    {#snippet actions()}
      {#if project.progress}
        <button type="button" class="button" onclick={() => answer(null)}>Clear the time</button>
      {/if}
      <button type="button" class="button" onclick={() => (askedS = null)}>Cancel</button>
      <button class="button primary" disabled={typedS < nowS}>Set the time</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .now {
    display: flex;
    align-items: center;
    gap: 7px;
    padding: 7px 14px;
    border-radius: 9px;
    background: var(--chosen);
  }
  .now button {
    margin-left: auto;
  }
</style>
