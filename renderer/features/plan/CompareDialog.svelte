<script lang="ts">
  import { untrack } from 'svelte';
  import { canTakeUp, fleetFor } from '../../../shared/model/fleet-changes';
  import { isStale } from '../../../shared/model/input-hash';
  import type { Plan } from '../../../shared/model/plan';
  import { REORDERED_NOTE } from '../../../shared/planning/advice/present-routes';
  import { placesOf, sceneOf } from '../../map/scene';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { signed } from '../../ui/describe-effect';
  import PlanPicture from './PlanPicture.svelte';
  import { compareDialog } from './compare-dialog.svelte';
  import { comparedFigures } from './compared-figures';
  import { takeUp } from './kept-plans';
  import type { ScreenFigures } from './screen-figures';

  interface Props {
    doc: ProjectDocument;
    queries: ProjectQueries;
    figures: ScreenFigures;
    otherId: string;
  }

  const { doc, queries, figures, otherId }: Props = $props();

  const { project, savedPlan, store } = $derived(doc);

  // Read once, since it gets a new id whenever the project changes.
  const present = untrack(() => queries.presentPlan);
  const ids = $state(untrack(() => [savedPlan?.id ?? otherId, otherId]));
  const options = $derived(
    [
      ...(savedPlan ? [{ id: savedPlan.id, name: 'The plan on show' }] : []),
      ...(present ? [{ id: present.id, name: `The ${doc.job.figures.presentRoutes}` }] : []),
      ...project.keptPlans.filter(({ id }) => id !== savedPlan?.id).reverse(),
    ].map(({ id, name }): [string, string] => [id, name]),
  );
  const plans = $derived(
    Promise.all(
      ids.map(
        async (id) =>
          [savedPlan, present].find((plan) => plan?.id === id) ?? (await store.plan(id)),
      ),
    ),
  );

  const close = (): unknown => (compareDialog.planId = null);

  function use(plan: Plan): void {
    void takeUp(doc, plan);
    close();
  }
</script>

<Dialog title="Compare plans" width={1000} onCancel={close}>
  <div class="sides">
    {#each ['First plan', 'Second plan'] as label, side (label)}
      <Choice {label} {options} value={ids[side]} onCommit={(id) => (ids[side] = id)} />
    {/each}
  </div>
  {#await plans then [first, second]}
    {#if first && second}
      {@const scenes = [first, second].map((plan) => sceneOf(project, plan, []))}
      <!-- One frame gives both pictures the same scale. -->
      {@const frame = scenes.flatMap((scene) => placesOf(scene, { route: null }))}
      <div class="sides">
        <PlanPicture {doc} plan={first} scene={scenes[0]} {frame} />
        <PlanPicture {doc} plan={second} scene={scenes[1]} {frame} />
      </div>
      <table aria-label="Comparison">
        <thead>
          <tr>
            <td></td><th scope="col">First plan</th><th scope="col">Second plan</th><th scope="col">
              Difference
            </th>
          </tr>
        </thead>
        <tbody>
          {#each comparedFigures(doc, figures) as [label, valueOf, format] (label)}
            <tr>
              <th scope="row">{label}</th>
              <td>{format(valueOf(first))}</td>
              <td>{format(valueOf(second))}</td>
              <td class="hint">
                {format(valueOf(first)) === format(valueOf(second))
                  ? ''
                  : signed(valueOf(second) - valueOf(first), format)}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if [first, second].some(({ warnings }) => warnings.includes(REORDERED_NOTE))}
        <p class="hint">{REORDERED_NOTE}</p>
      {/if}
      {#if [first, second].some((plan) => plan.id !== savedPlan?.id && !canTakeUp(project, plan))}
        <p class="callout">
          The day is under way, and has moved on since one of these was made. That plan cannot be
          used, since it could undo what has happened.
        </p>
      {:else if [first, second].some( (plan) => isStale( plan, { ...project, ...fleetFor(project, plan) } ) )}
        <p class="callout">
          The {doc.job.words.work} or the vehicles have changed since one of these was made.
        </p>
      {/if}
    {:else}<p class="callout bad">That plan is no longer stored.</p>{/if}
  {/await}
  {#snippet actions()}
    {#await plans then both}
      {#each both as plan, side (side)}
        {#if plan && plan.id !== savedPlan?.id && canTakeUp(project, plan)}
          <button type="button" class="button" onclick={() => use(plan)}>
            Use the {side === 0 ? 'first' : 'second'} plan
          </button>
        {/if}
      {/each}
    {/await}
    <button type="button" class="button primary" onclick={close}>Close</button>
  {/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 16px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 2px 8px;
    border-bottom: 1px solid var(--line);
  }
  th {
    color: var(--muted);
    font-weight: 400;
    text-align: start;
  }
  td:not(.hint) {
    font-weight: 600;
  }
</style>
