<script lang="ts">
  import { CircleCheck, RefreshCw } from '@lucide/svelte';
  import { sumBy } from '../../shared/base/collections';
  import { counted, formatLength } from '../../shared/base/units';
  import { lineLengthM } from '../../shared/geometry/geo';
  import { missingForPlan } from '../../shared/model/work';
  import { newStreets } from '../../shared/planning/advice/new-streets';
  import { costOfAim, savingOver } from '../../shared/sheets/comparisons';
  import { editAndReroute } from '../adjust/apply-change';
  import FleetCurve from '../compare/FleetCurve.svelte';
  import WhatIf from '../compare/WhatIf.svelte';
  import { costPresentRoutes } from '../compare/present-routes';
  import { addOrder } from '../customers/order-edits';
  import { activity } from '../ui/activity.svelte';
  import { JOB_WORDS } from '../ui/job-words';
  import type { Workspace } from '../workspace/workspace.svelte';
  import DayChanges from './DayChanges.svelte';
  import Forecast from './Forecast.svelte';
  import RouteList from './RouteList.svelte';
  import SearchSettings from './SearchSettings.svelte';
  import StreetFigures from './StreetFigures.svelte';
  import UnservedList from './UnservedList.svelte';
  import { findings } from './findings.svelte';
  import { fitInStreets, planRoutes } from './plan-routes';
  import { panelTotals } from './plan-totals';

  const { workspace }: { workspace: Workspace } = $props();

  const BREACHES_SHOWN = 3;
  const ALL_WELL = {
    deliveries: 'Every order is served on time.',
    gritting: 'Every street is treated within the shift.',
    refuse: 'Every street is collected within the shift.',
  };

  const { plan, project, planIsStale, atlas } = $derived(workspace);
  const { settings, locks } = $derived(project);
  const words = $derived(JOB_WORDS[project.job]);
  const needs = $derived({
    map: 'Import a map first.',
    depot: 'Place the depot first.',
    vehicles: `Add at least one ${words.fleet[0]} first.`,
    work: `Add the ${words.work} first.`,
  });
  const lacking = $derived(missingForPlan(project));
  const isDeliveries = $derived(project.job === 'deliveries');
  const isBusy = $derived(activity.job !== null);
  const hasLocks = $derived(locks.routes.length + locks.pins.length > 0);
  const isLive = $derived(workspace.livePlan !== null);
  const addedM = $derived(
    plan && !isLive ? sumBy(newStreets(project, plan), ({ line }) => lineLengthM(line)) : 0,
  );
  const remarks = $derived(
    plan && !planIsStale
      ? [
          costOfAim(plan, settings),
          atlas.presentPlan &&
            atlas.presentPlan.id !== plan.id &&
            savingOver(atlas.presentPlan, plan, settings),
        ].filter(Boolean)
      : [],
  );
</script>

{#if planIsStale}
  <p class="callout">
    The project has changed since this plan was made. Plan again{#if !lacking}, or
      <button class="link" disabled={isBusy} onclick={() => editAndReroute(workspace, {})}>
        keep these {words.routes}
      </button> and bring their times up to date{/if}.
  </p>
{/if}
{#if plan && addedM > 0 && !lacking}
  <button class="button" disabled={isBusy} onclick={() => fitInStreets(workspace, plan)}>
    Fit in {formatLength(addedM, settings.units)} of {planIsStale
      ? 'new streets'
      : 'streets left out'}
  </button>
{/if}
{#if findings.moved && findings.moved.planId === plan?.id}
  <DayChanges {workspace} changes={findings.moved.changes} />
{/if}
{#if !plan || planIsStale}<Forecast {workspace} />{/if}
{#if plan}
  <dl aria-label="Totals">
    {#each panelTotals(plan, settings, isLive) as [label, value] (label)}
      <div>
        <dt>{label}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
  {#each remarks as remark (remark)}<p class="hint">{remark}</p>{/each}
  {#if !isDeliveries && !isLive && plan.routes.length > 0}<StreetFigures {project} {plan} />{/if}
  {#if plan.breaches.length > 0}
    <ul class="callout bad" aria-label="Broken rules">
      {#each plan.breaches.slice(0, BREACHES_SHOWN) as { message }, index (index)}<li>
          {message}
        </li>{/each}
      {#if plan.breaches.length > BREACHES_SHOWN}<li>
          And {plan.breaches.length - BREACHES_SHOWN} more, marked in the table.
        </li>{/if}
    </ul>
  {/if}
  {#if plan.unserved.length > 0}<UnservedList {workspace} {plan} />{/if}
  <RouteList {workspace} {plan} />
  {#if plan.unserved.length + plan.breaches.length === 0 && !planIsStale}
    <p class="good">
      <CircleCheck size={15} />
      {ALL_WELL[project.job]}
      {#if project.heldRows.length > 0}<span class="bad">
          {counted(project.heldRows.length, 'row')} still to mend.
        </span>{/if}
    </p>
  {/if}
  {#if plan.warnings.length > 0}
    <ul class="callout">
      {#each plan.warnings as warning, index (index)}<li>{warning}</li>{/each}
    </ul>
  {/if}
{:else}
  <p class="hint">
    {lacking
      ? needs[lacking]
      : `Press Plan ${words.routes} and watch them improve. You can stop at any time and keep the best so far.`}
  </p>
{/if}
<fieldset disabled={isBusy}>
  <SearchSettings {workspace} />
  {#if plan && !lacking}
    <div class="row">
      <button class="button" onclick={() => planRoutes(workspace)}>
        <RefreshCw size={14} />
        {hasLocks ? 'Plan the rest' : 'Plan again'}
      </button>
      {#if isDeliveries}<button class="button" onclick={() => addOrder(workspace)}>
          Add a late order
        </button>{/if}
    </div>
    {#if hasLocks}
      <p class="hint">
        Locked {isDeliveries ? 'stops' : `${words.routes} and streets`} stay as they are.
        <button class="link" onclick={() => workspace.edit({ locks: { routes: [], pins: [] } })}>
          Unlock all
        </button>
      </p>
    {/if}
    <WhatIf {workspace} {plan} />
    {#if !isDeliveries && plan.routes.length > 0}<FleetCurve {workspace} {plan} />{/if}
  {/if}
  {#if !lacking && project.streets.some(({ presentRoute }) => presentRoute)}
    <button class="button" onclick={() => costPresentRoutes(workspace)}>
      Cost the present routes
    </button>
  {/if}
</fieldset>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(3, auto);
    justify-content: space-between;
    gap: 4px 12px;
    padding: 9px 14px;
    border-radius: 9px;
    background: var(--raised);
  }
  dt {
    color: var(--muted);
    font-size: 12px;
  }
  dd {
    font-size: 17px;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    letter-spacing: -0.02em;
  }
  div:nth-child(n + 4) dd {
    font-size: 14px;
  }
  fieldset {
    display: grid;
    gap: 8px;
  }
</style>
