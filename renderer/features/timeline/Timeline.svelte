<script lang="ts">
  import { formatTimeOfDay } from '../../../shared/base/units';
  import { vehicleColour } from '../../../shared/cartography/route-style';
  import { lonLatOf } from '../../../shared/geometry/geo';
  import type { Plan, Visit } from '../../../shared/model/plan';
  import { workOf } from '../../../shared/model/plan-figures';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { Proposal } from '../../state/proposal.svelte';
  import { selectionOf } from '../../state/selection';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import { statusesOf } from '../../state/under-way';
  import VehicleName from '../../ui/VehicleName.svelte';
  import { marksOf } from '../../ui/row-marks';
  import { theme } from '../../ui/theme.svelte';
  import { destinations } from '../../ui/vehicle-options';
  import Lane from './Lane.svelte';
  import { keyOf, TimeScale } from './lanes';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    proposal: Proposal;
    plan: Plan;
  }

  const { doc, selection, proposal, plan }: Props = $props();

  const STEPS: Partial<Record<string, [routes: number, stops: number]>> = {
    ...{ ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] },
  };

  const LANE_HEIGHT = 30;

  let scrollTop = $state(0);
  let height = $state(0);
  // Only the lanes in view are filled, so that a thousand stops stay quick.
  const isInView = (lane: number): boolean =>
    (lane + 2) * LANE_HEIGHT > scrollTop && (lane - 1) * LANE_HEIGHT < scrollTop + height;

  const { vehicleIds } = $derived(doc);
  const hasStops = $derived(!doc.job.streets);
  const focused = $derived(selection.route);
  const shown = $derived(
    [...plan.routes.entries()].filter(([index]) => focused === null || index === focused),
  );
  const scale = $derived(new TimeScale(shown.map(([, route]) => route)));
  const marks = $derived(marksOf(doc.project, plan));
  const selected = $derived(new Set(selection.keys));
  const idle = $derived.by(() => {
    const offered = new Map(destinations(doc));
    return doc.vehicles.filter(({ id }) => offered.has(id) && !vehicleIds.includes(id));
  });
  const statuses = $derived(statusesOf(doc.project, plan));
  const { progress } = $derived(doc.project);
  const common = $derived({ scale, marks, statuses, selected, onPick });

  function onPick(visit: Visit, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const key = keyOf(visit);
    selection.set(
      shiftKey || ctrlKey || metaKey
        ? selectionOf(focused, [key, ...[...selected].filter((id) => id !== key)])
        : { route: focused, item: { key, lines: [[lonLatOf(visit)]] } },
    );
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const lists = shown.map(([, route]) => workOf(route));
    const isCurrent = (visit: Visit): boolean => keyOf(visit) === selection.item?.key;
    const lane = lists.findIndex((list) => list.some(isCurrent));
    const list = lists.at(lane < 0 ? 0 : Math.max(lane + step[0], 0));
    const place =
      lane < 0
        ? 0
        : Math.max(
            lists[lane][step[1] > 0 ? 'findLastIndex' : 'findIndex'](isCurrent) + step[1],
            0,
          );
    if (list) onPick(list[Math.min(place, list.length - 1)], event);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (the arrow keys go from stop to stop) -->
<div
  class="timeline"
  role="group"
  aria-label="Timeline"
  tabindex="0"
  style:--hour="{100 / scale.hours.length}%"
  {onkeydown}
>
  <div class="line head">
    <span></span>
    <div class="hours">
      {#each scale.hours as hour (hour)}<span class="clipped">{formatTimeOfDay(hour)}</span>{/each}
      {#if progress}<strong style:left="{scale.percent(progress.nowS)}%">
          Now {formatTimeOfDay(progress.nowS)}
        </strong>{/if}
    </div>
  </div>
  <div
    class="lanes"
    bind:clientHeight={height}
    onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  >
    {#each shown as [index, route] (index)}
      <div style:--route={vehicleColour(plan, index, theme.isDark)}>
        <div class="line" data-vehicle={vehicleIds[index]}>
          <button
            class="name"
            onclick={() => selection.select(focused === null ? index : null, [])}
          >
            <VehicleName name={route.vehicle} />
          </button>
          {#if focused !== null || isInView(index)}
            <Lane {doc} {selection} {proposal} {...common} {route} visits={route.visits} />
          {/if}
        </div>
        {#each focused === null || !hasStops ? [] : workOf(route) as visit, at (visit.id)}
          <div
            class="line"
            data-vehicle={vehicleIds[index]}
            data-stop={visit.id}
            data-next={workOf(route).at(at + 1)?.id ?? ''}
          >
            <span class="clipped">{visit.stop}. {visit.name || visit.ref}</span>
            <Lane {doc} {selection} {proposal} {...common} route={null} visits={[visit]} />
          </div>
        {/each}
      </div>
    {/each}
    {#each focused === null && hasStops ? idle : [] as { id, name } (id)}
      <div class="line hint" data-vehicle={id}>
        <VehicleName {name} /><span>Not needed. Drop a stop here to use it.</span>
      </div>
    {/each}
  </div>
  <ul class="key hint" aria-label="Key">
    <li><i class="drive"></i>Driving</li>
    <li><i></i>{hasStops ? 'At a stop' : 'Working'}</li>
    {#if progress}<li><i class="fixed"></i>Done or fixed</li>{/if}
    <li><i class="wait"></i>Waiting</li>
    <li><i class="load"></i>Load on board</li>
    {#if hasStops}<li>
        <i class="window"></i>Window{focused === null ? ': select a stop or a route' : ''}
      </li>{/if}
    <li><i class="fault"></i>Breaks a rule</li>
  </ul>
</div>

<style>
  .timeline {
    --waiting: repeating-linear-gradient(135deg, var(--muted) 0 1px, var(--surface) 1px 4px);
    display: grid;
    grid-template-rows: auto minmax(0, 1fr) auto;
    height: 100%;
    user-select: none;
  }
  .lanes,
  .head {
    overflow-y: auto;
    scrollbar-gutter: stable;
  }
  .line {
    display: grid;
    grid-template-columns: 130px minmax(0, 1fr);
    gap: 10px;
    height: 30px;
    padding: 0 16px;
    border-bottom: 1px solid var(--line);
    line-height: 29px;
  }
  .head {
    height: 22px;
    background: var(--raised);
    color: var(--muted);
    font-size: 11px;
    line-height: 21px;
  }
  .hours strong {
    position: absolute;
    padding: 0 5px;
    border-radius: 4px;
    background: var(--ink);
    color: var(--surface);
    white-space: nowrap;
    translate: -50%;
  }
  .hours {
    position: relative;
    display: grid;
    grid-auto-columns: var(--hour);
    grid-auto-flow: column;
  }
  .name {
    min-width: 0;
    font-weight: 600;
  }
  .key,
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .key {
    gap: 16px;
    padding: 2px 16px;
    border-top: 1px solid var(--line);
    font-size: 11px;
  }
  i {
    width: 14px;
    height: 10px;
    border-radius: 2px;
    background: var(--muted);
  }
  .drive {
    height: 2px;
  }
  .wait {
    background: var(--waiting);
  }
  .fixed {
    border: 1px solid var(--muted);
    background: color-mix(in srgb, var(--muted) 20%, var(--surface));
  }
  .load {
    opacity: 0.25;
  }
  .window {
    border: 1px solid var(--good);
    background: none;
  }
  .fault {
    width: 5px;
    height: 14px;
    background: var(--bad);
  }
</style>
