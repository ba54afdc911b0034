<script lang="ts">
  import type { Snippet } from 'svelte';
  import RouteActions from '../../features/adjust/RouteActions.svelte';
  import FleetStep from '../../features/fleet/FleetStep.svelte';
  import { addOrder } from '../../features/orders/order-edits';
  import PlanStep from '../../features/plan/PlanStep.svelte';
  import Playback from '../../features/playback/Playback.svelte';
  import PrintStep from '../../features/print/PrintStep.svelte';
  import { viewOf } from '../../jobs/job-views';
  import { activity } from '../../state/activity.svelte';
  import type { StepName } from '../../state/panel-state.svelte';
  import MapStep from './MapStep.svelte';
  import Step from './Step.svelte';
  import { stepsOf } from './steps';
  import type { Workspace } from '../workspace';

  const { doc, selection, mapState, panel, queries, proposal, roadEditor, printing }: Workspace =
    $props();

  const view = $derived(viewOf(doc));
  const bodies: Record<StepName, Snippet> = { map, fleet, work, plan, print };

  function markTurningPlace(): void {
    panel.openStep = 'map';
    roadEditor.startMarking();
  }
</script>

{#snippet map()}<MapStep {doc} {selection} {mapState} {panel} {queries} {roadEditor} />{/snippet}

{#snippet fleet()}<FleetStep {doc} {mapState} {queries} forms={view.fleet} />{/snippet}

{#snippet work()}
  <view.work.Body {doc} {selection} {mapState} {panel} {queries} />
{/snippet}

{#snippet plan()}
  {#if view.RouteSets}<view.RouteSets {doc} {selection} />{/if}
  <PlanStep
    {doc}
    {selection}
    {mapState}
    {panel}
    {queries}
    figures={view.figures}
    onAddOrder={() => addOrder(doc, selection)}
    onMarkTurningPlace={markTurningPlace}
  >
    {#snippet routeActions(route, vehicleId)}
      {#if vehicleId}
        <RouteActions {doc} {selection} {queries} {proposal} {route} {vehicleId} />
      {/if}
      {#if !doc.livePlan}{#key route}<Playback {doc} {mapState} {route} />{/key}{/if}
    {/snippet}
  </PlanStep>
{/snippet}

{#snippet print()}{#if view.RouteSets}<view.RouteSets {doc} {selection} />{/if}
  <PrintStep {doc} {printing} />{/snippet}

{#each stepsOf(doc, queries, printing) as { name, ...heading }, index (name)}
  {@const isOpen = panel.openStep === name}
  <Step
    number={index + 1}
    {...heading}
    {isOpen}
    onToggle={() => (panel.openStep = isOpen ? null : name)}
  >
    <!-- Routes can be looked at while they improve, but their inputs cannot be changed. -->
    <fieldset disabled={activity.current !== null && name !== 'plan'}>
      {@render bodies[name]()}
    </fieldset>
  </Step>
{/each}

<style>
  fieldset {
    display: contents;
  }
  /* A long plan would push the Print step out of sight. */
  :global(aside [aria-label='Plan']:has(h2 > [aria-expanded='true']) + [aria-label='Print']) {
    position: sticky;
    bottom: 0;
    background: var(--surface);
    box-shadow: 0 -1px var(--line);
  }
</style>
