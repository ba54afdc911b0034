<script lang="ts">
  import { Lock, TriangleAlert } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import {
    counted,
    formatClock,
    formatDistance,
    formatDuration,
    formatWeight,
  } from '../../../shared/base/units';
  import { stopCount } from '../../../shared/cartography/route-parts';
  import { vehicleColour } from '../../../shared/cartography/route-style';
  import { driverNameOf } from '../../../shared/model/drivers';
  import { hasLoad } from '../../../shared/model/job';
  import { limitOf, weightOf } from '../../../shared/model/loads';
  import { lockedCountOf } from '../../../shared/model/locks';
  import type { Plan, PlanRoute } from '../../../shared/model/plan';
  import { fillOf, propertyCount, totalWeightKg } from '../../../shared/model/plan-figures';
  import {
    amountText,
    fullestMeasureOf,
    measuresInUse,
  } from '../../../shared/sheets/figures/measures';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import { breakdownTimeOf } from '../../state/under-way';
  import VehicleName from '../../ui/VehicleName.svelte';
  import { theme } from '../../ui/theme.svelte';
  import { describeFirstPriority, describeStreetRoute } from './street-figures';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    plan: Plan;
    index: number;
    routeActions: Snippet<[route: PlanRoute, vehicleId: string]>;
  }

  const { doc, selection, plan, index, routeActions }: Props = $props();

  const { units } = $derived(doc.project.settings);
  const route = $derived(plan.routes[index]);
  const isSelected = $derived(selection.route === index);
  const vehicleId = $derived(doc.vehicleIds[index]);
  const lockedCount = $derived(lockedCountOf(doc.project, vehicleId));
  const isLive = $derived(doc.livePlan !== null);
  const { streets, words } = $derived(doc.job);
  const driver = $derived(driverNameOf(doc.project, vehicleId));
  const fullest = $derived(
    measuresInUse(plan)
      .filter(({ index }) => limitOf(route.capacity, index) < Infinity)
      .map(
        (measure) =>
          `${amountText(route.peakLoad, measure)} of ${amountText(route.capacity, measure)}`,
      )
      .join(', '),
  );
  const brokeAtS = $derived(breakdownTimeOf(doc.project, vehicleId));
  // The bar shows the measure that is nearest to full, so the text beside it names that one.
  const load = $derived.by(() => {
    if (measuresInUse(plan).length === 1)
      return formatWeight(streets && !isLive ? totalWeightKg(route) : weightOf(route.peakLoad));
    const measure = fullestMeasureOf(route, plan);
    return `${measure.name} ${amountText(route.peakLoad, measure)}`;
  });
  const work = $derived.by(() => {
    if (!streets) return counted(stopCount(route), 'stop');
    if (!streets.servesProperties) return `${formatDistance(route.servedM, units)} ${words.served}`;
    return isLive ? '' : counted(propertyCount(route), 'property', 'properties');
  });
</script>

<li>
  <button
    data-vehicle={vehicleId}
    aria-pressed={isSelected}
    style:--route={vehicleColour(plan, index, theme.isDark)}
    onclick={() => selection.set({ route: isSelected ? null : index, item: null })}
  >
    <span class="name">
      <strong><VehicleName name={route.vehicle} /></strong>
      {#if lockedCount > 0}<Lock
          size={12}
          aria-label={lockedCount < Infinity ? 'First stops locked' : 'Locked'}
        />{/if}
      {#if plan.breaches.some((breach) => breach.route === index)}<TriangleAlert
          size={12}
          color="var(--bad)"
          aria-label="Breaks a rule"
        />{/if}
      <span class="clipped detail">{[driver, work].filter(Boolean).join(' · ')}</span>
    </span>
    <span class="end">
      {formatDistance(route.distanceM, units)} · {formatDuration(route.durationS)}
    </span>
    {#if hasLoad(doc.job)}
      <span class="load" title="At its fullest, {fullest}">
        <span class="gauge">
          <span style:width="{100 * fillOf(route)}%"></span>
        </span>
        <span class="clipped">{load}</span>
      </span>
    {:else}<span class="load">{isLive ? '' : describeFirstPriority(route)}</span>{/if}
    <span class="end times">
      {#if brokeAtS !== null}<span class="bad">Broke down {formatClock(brokeAtS)}</span>
      {:else}{formatClock(route.startS)}–{formatClock(route.startS + route.durationS)}{/if}
    </span>
  </button>
  {#if isSelected}
    {#if streets && !isLive}<p class="hint">{describeStreetRoute(doc.job, route)}</p>{/if}
    {@render routeActions(route, vehicleId)}
  {/if}
</li>

<style>
  p {
    padding: 4px 8px 0;
    font-size: 12px;
  }
  button {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 10px;
    width: 100%;
    padding: 5px 8px 5px 22px;
    border-radius: 8px;
    font-variant-numeric: tabular-nums;
  }
  button::before {
    content: '';
    position: absolute;
    inset: 8px auto 8px 8px;
    width: 5px;
    border-radius: 3px;
    background: var(--route);
  }
  button:hover {
    background: var(--raised);
  }
  button[aria-pressed='true'] {
    background: var(--chosen);
  }
  .name {
    display: flex;
    align-items: center;
    gap: 4px;
    color: var(--muted);
  }
  .name > :global(svg) {
    flex: none;
  }
  .detail {
    flex: 1 1 0;
  }
  strong {
    min-width: 0;
    margin-right: 3px;
    color: var(--ink);
  }
  .end {
    text-align: end;
  }
  .load,
  .times {
    color: var(--muted);
    font-size: 12px;
  }
  .load {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .gauge {
    display: flex;
    flex: 0 100 84px;
    min-width: 40px;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--line);
  }
  .gauge span {
    background: var(--route);
  }
</style>
