<script lang="ts">
  import { CircleCheck, RefreshCw, RotateCcw } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import { sumBy } from '../../../shared/base/collections';
  import { formatLength } from '../../../shared/base/units';
  import { lineLengthM } from '../../../shared/geometry/geo';
  import type { PlanRoute } from '../../../shared/model/plan';
  import { missingForPlan } from '../../../shared/model/work';
  import { newStreets } from '../../../shared/planning/advice/new-streets';
  import { wantsTurningPlace } from '../../../shared/model/plan-figures';
  import { heldRowsCaution } from '../../../shared/sheets/figures/cautions';
  import { costOfAim, savingOver } from '../../../shared/sheets/figures/comparisons';
  import { panelTotals } from '../../../shared/sheets/figures/headline-figures';
  import { activity } from '../../state/activity.svelte';
  import { editAndReroute } from '../../state/apply-change';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { PanelState } from '../../state/panel-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import DayChanges from './DayChanges.svelte';
  import FleetCurve from './FleetCurve.svelte';
  import Forecast from './Forecast.svelte';
  import RouteList from './RouteList.svelte';
  import SearchSettings from './SearchSettings.svelte';
  import StreetFigures from './StreetFigures.svelte';
  import UnderWay from './UnderWay.svelte';
  import UnservedList from './UnservedList.svelte';
  import WhatIf from './WhatIf.svelte';
  import { fitInStreets, planRoutes } from './plan-routes';
  import { costPresentRoutes } from './present-routes';
  import type { ScreenFigures } from './screen-figures';
  import { searchResults } from './search-results.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    panel: PanelState;
    queries: ProjectQueries;
    figures: ScreenFigures;
    onAddOrder: () => void;
    onMarkTurningPlace: () => void;
    /** Shown under the selected route. Its vehicle id is empty if the vehicle has gone. */
    routeActions: Snippet<[route: PlanRoute, vehicleId: string]>;
  }

  const {
    doc,
    selection,
    mapState,
    panel,
    queries,
    figures,
    onAddOrder,
    onMarkTurningPlace,
    routeActions,
  }: Props = $props();

  const BREACHES_SHOWN = 3;

  const { job, plan, project, planIsStale } = $derived(doc);
  const { settings, locks } = $derived(project);
  const words = $derived(doc.job.words);
  const needs = $derived({
    map: 'Import a map first.',
    depot: 'Place the depot first.',
    vehicles: `Add at least one ${words.fleet[0]} first.`,
    work: `Add the ${words.work} first.`,
  });
  const lacking = $derived(missingForPlan(job, project));

  const isBusy = $derived(activity.current !== null);
  const hasLocks = $derived(locks.routes.length + locks.pins.length > 0);
  const held = $derived(heldRowsCaution(project.heldRows));
  const isLive = $derived(doc.livePlan !== null);
  const addedM = $derived(
    plan && !isLive ? sumBy(newStreets(project, plan), ({ line }) => lineLengthM(line)) : 0,
  );
  const remarks = $derived(
    plan && !planIsStale
      ? [
          costOfAim(job, plan, settings),
          queries.presentPlan &&
            queries.presentPlan.id !== plan.id &&
            savingOver(job, queries.presentPlan, plan, settings),
        ].filter(Boolean)
      : [],
  );
</script>

{#if plan && project.progress}<UnderWay {doc} {queries} {plan} />{/if}
{#if planIsStale}
  <p class="callout">
    The project has changed since this plan was made. {project.progress
      ? 'Plan the rest'
      : 'Plan again'}{#if !lacking}, or
      <button class="link" disabled={isBusy} onclick={() => editAndReroute(doc, queries, {})}>
        keep these {words.routes}
      </button> and bring their times up to date{/if}.
  </p>
{/if}
{#if plan && addedM > 0 && !lacking}
  <button
    class="button"
    disabled={isBusy}
    onclick={() => fitInStreets(doc, selection, panel, plan)}
  >
    Fit in {formatLength(addedM, settings.units)} of {planIsStale
      ? 'new streets'
      : 'streets left out'}
  </button>
{/if}
{#if searchResults.moved && searchResults.moved.planId === plan?.id}
  <DayChanges {doc} {mapState} changes={searchResults.moved.changes} />
{/if}
{#if !plan || planIsStale}<Forecast {doc} {selection} {panel} {queries} />{/if}
{#if plan}
  <dl aria-label="Totals">
    {#each panelTotals(job, plan, project, isLive) as [label, value] (label)}
      <div>
        <dt>{label}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
  {#each remarks as remark (remark)}<p class="hint">{remark}</p>{/each}
  {#if figures.more && !isLive && plan.routes.length > 0}<StreetFigures
      {project}
      {plan}
      more={figures.more}
    />{/if}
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
  {#if plan.unserved.length > 0}<UnservedList {doc} {selection} {plan} />{/if}
  {#if held}<p class="callout">{held}</p>{/if}
  <RouteList {doc} {selection} {plan} {routeActions} />
  {#if plan.unserved.length + plan.breaches.length === 0 && !planIsStale}
    <p class="good">
      <CircleCheck size={15} />
      {job.streets
        ? `Every street is ${words.served} within the shift.`
        : `Every ${held ? 'other ' : ''}${words.order} is ${words.served} on time.`}
    </p>
  {/if}
  {#if plan.warnings.length > 0}
    <ul class="callout">
      {#each plan.warnings as warning, index (index)}<li>{warning}</li>{/each}
    </ul>
    {#if wantsTurningPlace(plan.routes)}
      <button class="button" disabled={isBusy} onclick={() => onMarkTurningPlace()}>
        <RotateCcw size={14} /> Mark a turning place
      </button>
    {/if}
  {/if}
{:else}
  <p class="hint">
    {lacking
      ? needs[lacking]
      : `Press Plan ${words.routes} and watch them improve. You can stop at any time and keep the best so far.`}
  </p>
{/if}
<fieldset disabled={isBusy}>
  <SearchSettings {doc} />
  {#if plan && !lacking}
    <div class="row">
      <button class="button" onclick={() => planRoutes(doc, selection, panel)}>
        <RefreshCw size={14} />
        {hasLocks || project.progress ? 'Plan the rest' : 'Plan again'}
      </button>
      {#if !job.streets}<button class="button" onclick={() => onAddOrder()}>
          Add a late order
        </button>{/if}
    </div>
    {#if hasLocks}
      <p class="hint">
        Locked {job.streets ? `${words.routes} and streets` : 'stops'} stay as they are.
        <button class="link" onclick={() => doc.edit({ locks: { routes: [], pins: [] } })}>
          Unlock all
        </button>
      </p>
    {/if}
    <WhatIf {doc} {selection} {panel} {queries} {plan} />
    {#if job.hasCalendar && !project.progress}<UnderWay {doc} {queries} {plan} />{/if}
    {#if job.streets && plan.routes.length > 0}<FleetCurve {doc} {plan} />{/if}
  {/if}
  {#if !lacking && project.streets.some(({ presentRoute }) => presentRoute)}
    <button class="button" onclick={() => costPresentRoutes(doc, queries)}>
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
