<script lang="ts">
  import { RefreshCw } from '@lucide/svelte';
  import { counted } from '../../../shared/base/units';
  import { atRate, rateSetsOf } from '../../../shared/jobs/gritting/rate-sets';
  import { grittingSettings } from '../../../shared/jobs/gritting/settings';
  import { isStale } from '../../../shared/model/input-hash';
  import type { Plan } from '../../../shared/model/plan';
  import { tipCount } from '../../../shared/model/plan-figures';
  import { missingForPlan } from '../../../shared/model/work';
  import { activity } from '../../state/activity.svelte';
  import ListButton from '../../ui/ListButton.svelte';
  import type { WorkProps } from '../common/job-view';
  import { planAt, planRates, useRate } from './rate-actions';

  const { doc, selection }: Pick<WorkProps, 'doc' | 'selection'> = $props();

  const { job, project } = $derived(doc);
  const openRate = $derived(grittingSettings(project).spreadRateGm2);
  const sets = $derived(rateSetsOf(project));

  /** By id. A plan never changes, so each is read once. */
  let plans = $state.raw<Record<string, Plan | null>>({});
  $effect(() => {
    const missing = sets.filter(({ planId }) => planId !== null && !(planId in plans));
    if (sets.length === 1 || missing.length === 0) return;
    const read = sets.map(async ({ rateGm2, planId }): Promise<[string, Plan | null]> => [
      planId ?? '',
      plans[planId ?? ''] ?? (await planAt(doc, rateGm2)),
    ]);
    const asked = sets;
    void Promise.all(read).then((found) => {
      if (asked === sets) plans = Object.fromEntries(found);
    });
  });

  const rows = $derived(
    sets.map(({ rateGm2, planId }) => {
      if (planId !== null && !(planId in plans)) return { rateGm2, detail: '…' };
      const plan = plans[planId ?? ''];
      if (!plan) return { rateGm2, detail: 'Not planned', isDue: true };
      if (isStale(plan, atRate(project, rateGm2)))
        return { rateGm2, detail: 'Out of date', isDue: true, isFault: true };
      return { rateGm2, ...summaryOf(plan) };
    }),
  );
  const due = $derived(rows.filter(({ isDue }) => isDue).map(({ rateGm2 }) => rateGm2));

  function summaryOf(plan: Plan): { detail: string; isFault: boolean; isDue: false } {
    // What cannot be reached is left out at every rate, and says nothing of this one.
    const isShort = plan.unserved.some(({ reason }) => reason !== 'unreachable');
    const faults = [
      ...(isShort ? ['streets left out'] : []),
      ...(plan.breaches.length > 0 ? [counted(plan.breaches.length, 'broken rule')] : []),
    ];
    const detail = [
      counted(plan.routes.length, ...job.words.fleet),
      ...(tipCount(plan) > 0 ? [counted(tipCount(plan), 'refill')] : []),
      ...faults,
    ].join(', ');
    return { detail, isFault: faults.length > 0, isDue: false };
  }

  function open(rateGm2: number): void {
    if (rateGm2 === openRate) return;
    selection.clear();
    void useRate(doc, rateGm2);
  }
</script>

{#if sets.length > 1}
  <fieldset disabled={activity.current !== null}>
    <ul aria-label="Routes for each rate">
      {#each rows as { rateGm2, detail, isFault } (rateGm2)}
        <li>
          <ListButton
            title="{rateGm2} g/m²"
            {detail}
            {isFault}
            isChosen={rateGm2 === openRate}
            onclick={() => open(rateGm2)}
          />
        </li>
      {/each}
    </ul>
    {#if due.some((rate) => rate !== openRate) && !missingForPlan(job, project)}
      <button class="button" onclick={() => planRates(doc, due)}>
        <RefreshCw size={14} /> Plan for {new Intl.ListFormat('en-GB').format(due.map(String))} g/m²
      </button>
    {/if}
  </fieldset>
{/if}

<style>
  fieldset {
    display: grid;
    gap: 8px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(80px, 1fr));
    gap: 4px;
  }
  li {
    display: grid;
    border-radius: 6px;
    background: var(--raised);
  }
  li > :global(button) {
    align-content: start;
  }
</style>
