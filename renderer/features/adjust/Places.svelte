<script lang="ts">
  import { formatClock } from '../../../shared/base/units';
  import type { Order } from '../../../shared/model/order-schema';
  import type { Remedy } from '../../../shared/planning/advice/remedies';
  import type { Offer } from '../../../shared/planning/editing/offers';
  import { editAndReroute } from '../../state/apply-change';
  import type { ProjectDocument } from '../../state/document.svelte';
  import { latestOnly } from '../../state/latest-only';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import ListButton from '../../ui/ListButton.svelte';
  import { describeEffect } from '../../ui/describe-effect';

  interface Props {
    doc: ProjectDocument;
    queries: ProjectQueries;
    order: Order;
  }

  const { doc, queries, order }: Props = $props();

  let offers = $state.raw<Offer[] | null>(null);
  let remedies = $state.raw<Remedy[] | null>(null);

  const { project, savedPlan } = $derived(doc);
  const fits = $derived(offers?.some(({ effect }) => effect.breaches.length === 0));
  const cause = $derived(
    queries.fit.forecast?.impossible.find(({ id }) => id === order.id)?.message ??
      savedPlan?.unserved.find(({ id }) => id === order.id)?.message,
  );

  const lookUp = latestOnly(
    async (asked: Pick<ProjectDocument, 'project' | 'savedPlan'> & { id: string }, isOutdated) => {
      const found = await queries.askAboutPlan(asked, (worker) => worker.call('offers', asked.id));
      if (isOutdated()) return;
      offers = found ?? [];
      if (offers.some(({ effect }) => effect.breaches.length === 0)) return;
      const advised = await queries.askAboutPlan(asked, (worker) =>
        worker.call('remedies', asked.id),
      );
      if (!isOutdated()) remedies = advised ?? [];
    },
  );

  $effect(() => {
    [offers, remedies] = [null, null];
    lookUp({ project, savedPlan, id: order.id });
  });
</script>

{#if offers && !fits}
  <div class="callout" role="group" aria-label="Remedies">
    <p><strong>Not served.</strong> {cause ?? ''}</p>
    {#each remedies ?? [] as { label, edit, change } (label)}
      <button class="button" onclick={() => editAndReroute(doc, queries, edit, change)}>
        {label}
      </button>
    {:else}
      <p>
        {remedies ? 'No small change was found that lets it in.' : 'Checking what would let it in…'}
      </p>
    {/each}
  </div>
{/if}
{#if offers?.length !== 0}
  <div class="card" role="group" aria-label="Best places">
    <p class="hint">
      {!offers
        ? 'Looking for the best places…'
        : fits
          ? 'Choose a place for it. Nothing else moves.'
          : 'Or put it in anyway:'}
    </p>
    {#each offers ?? [] as { vehicle, stop, startS, needsReload, effect, change }, at (at)}
      <ListButton
        title="Put on {vehicle} as stop {stop}, at {formatClock(startS)}{needsReload
          ? ', after going back for it'
          : ''}"
        detail={[describeEffect(effect, project.settings), ...effect.breaches.slice(0, 1)].join(
          '. ',
        )}
        isFault={effect.breaches.length > 0}
        onclick={() => editAndReroute(doc, queries, {}, change)}
      />
    {/each}
  </div>
{/if}

<style>
  .callout {
    display: grid;
    gap: 6px;
  }
  .button {
    height: auto;
    min-height: 32px;
    color: var(--ink);
    white-space: normal;
  }
  .card {
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
  }
  .card :global(button) {
    border: 1px solid var(--edge);
  }
  .card :global(button:not(:hover)) {
    background: var(--surface);
  }
</style>
