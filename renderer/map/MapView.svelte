<script lang="ts">
  import { untrack } from 'svelte';
  import type { PagePoint } from '../../shared/cartography/polyline';
  import { lonLatOf } from '../../shared/geometry/geo';
  import type { LatLon, LonLat } from '../../shared/geometry/geo';
  import { aimOnMap, grabOnMap, lasso } from '../adjust/map-gestures';
  import { paint, streetUnder } from '../adjust/street-gestures';
  import { moveDepot } from '../fleet/depot';
  import type { Yards } from '../fleet/yards';
  import Legend from '../streets/Legend.svelte';
  import { colouringsFor, tintsOf } from '../streets/colourings';
  import { streetTooltip } from '../streets/street-tooltip';
  import { activity } from '../ui/activity.svelte';
  import { isUsingKeyboard } from '../ui/focus';
  import { theme } from '../ui/theme.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import Crosshair from './Crosshair.svelte';
  import MapControls from './MapControls.svelte';
  import MapTooltip from './MapTooltip.svelte';
  import NoMapYet from './NoMapYet.svelte';
  import SearchBox from './SearchBox.svelte';
  import ToolPrompt from './ToolPrompt.svelte';
  import { paletteFor } from './palette';
  import { PlanMap } from './plan-map';
  import type { Pointing } from './plan-map';
  import { placesOf, sceneOf } from './scene';
  import { selectAt } from './select-at';

  const { workspace }: { workspace: Workspace } = $props();

  let map = $state.raw<PlanMap>();
  let surface = $state.raw<HTMLElement>();
  let loop = $state.raw<PagePoint[] | null>(null);
  let hover = $state.raw<Pointing | null>(null);

  const { project, plan, roads, selection, tool, roadEditor, proposal } = $derived(workspace);
  const palette = $derived(paletteFor(theme.isDark));
  const scene = $derived(sceneOf(project, plan, workspace.atlas.fit.snapFaults));
  const { depots, tips, job } = $derived(project);
  const colourings = $derived(colouringsFor(job, plan));
  const colourBy = $derived(
    tool?.name !== 'paint' && colourings.some(([own]) => own === workspace.colourBy)
      ? workspace.colourBy
      : 'route',
  );
  const tints = $derived(
    colourBy === 'route' ? undefined : tintsOf(colourBy, project, plan, theme.isDark),
  );
  const proposed = $derived(
    typeof proposal.effect === 'string' ? undefined : proposal.effect?.paths,
  );
  const pickedRoad = $derived(roadEditor.picked?.line);
  const draftRoad = $derived(tool?.name === 'draw' ? roadEditor.draft : undefined);
  const toolName = $derived(tool?.name);
  const units = $derived(project.settings.units);
  const selectedRoute = $derived(selection.route);
  const routeAlone = $derived({ route: selectedRoute, item: null });
  // Selected streets are drawn apart, so a change among them leaves the rest of the picture alone.
  const drawnSelection = $derived(
    workspace.inspected.hasStreets || !selection.item ? routeAlone : selection,
  );
  const draggedIds = $derived(proposal.change?.kind === 'move' ? proposal.change.ids : null);
  const markedStreets = $derived.by(() => {
    if (tool?.name === 'paint')
      return draggedIds?.flatMap((id) => workspace.streets.byId.get(id) ?? []) ?? [];
    return [...workspace.inspected.streets, ...workspace.inspected.unchosen];
  });
  // Work that is left out may lie far from the routes, which then deserve a closer look.
  const hasLeftOut = $derived(Boolean(workspace.savedPlan?.unserved.length));
  const isEmpty = $derived(!project.map && depots.length === 0 && project.orders.length === 0);
  const tooltip = $derived.by(() => {
    if (!hover || tool || proposal.drag || loop) return null;
    if (job !== 'deliveries')
      return hover.pin?.tooltip ?? streetTooltip(streetUnder(workspace, hover), plan);
    const vehicle = hover.route === null ? undefined : plan?.routes.at(hover.route)?.vehicle;
    return hover.pin?.tooltip ?? (vehicle ? [vehicle] : null);
  });

  function createMap(element: HTMLElement): () => void {
    const created = new PlanMap(element, {
      onClick,
      onHover: (pointing) => (hover = pointing),
      onYardDragged,
    });
    [map, surface] = [created, element];
    workspace.proposal.aimOnMap = (under, event, ids) =>
      element.contains(under) ? aimOnMap(workspace, created, event, ids) : undefined;
    return () => created.destroy();
  }

  function onYardDragged(yards: Yards, index: number, position: LatLon): void {
    if (activity.job) map?.setDepots(depots, tips);
    else moveDepot(workspace, index, position, yards);
  }

  function onClick(pointing: Pointing): void {
    if (tool) tool.onClick(pointing.position, pointing.reachM, pointing.isAdding);
    else void selectAt(workspace, pointing);
  }

  function onEnter(pointing: Pointing): void {
    if (tool?.onEnter) tool.onEnter(pointing.position, pointing.reachM);
    else onClick(pointing);
  }

  function onPress(event: PointerEvent): void {
    const isOnMarker =
      event.target instanceof Element && event.target.closest('.leaflet-marker-icon');
    if (!map || event.button !== 0 || isOnMarker) return;
    if (tool ? tool.name === 'lasso' : event.shiftKey)
      lasso(workspace, map, event, (points) => (loop = points));
    else if (tool?.vehicleId !== undefined) paint(workspace, map, event, tool.vehicleId);
    else if (!tool && !activity.job) grabOnMap(workspace, map, event);
  }

  function fitToWork(): void {
    const places = placesOf(scene, selection);
    if (places.length === 0 && roads) {
      const [west, south, east, north] = roads.map.bounds;
      places.push([west, south] as LonLat, [east, north]);
    }
    map?.fit(selectedRoute === null ? [...places, ...[...depots, ...tips].map(lonLatOf)] : places);
  }

  $effect(() => {
    // A tool that is taken by keyboard is used on the map. A depot or an order may be typed instead.
    const needsMap = toolName !== undefined && toolName !== 'depot' && toolName !== 'order';
    if (needsMap && isUsingKeyboard()) surface?.focus();
  });
  $effect(() => map?.setUnits(units));
  $effect(() => {
    // The view is fitted when one of these changes, and is otherwise the user's.
    void [map, roads, selectedRoute, workspace.viewRequests, isEmpty, hasLeftOut];
    untrack(fitToWork);
  });
  $effect(() => map?.setRoads(roads, palette));
  $effect(() => map?.setDepots(depots, tips));
  $effect(() => map?.setZoomsOnDoubleClick(tool?.sketch === undefined));
  $effect(() =>
    map?.drawSelection({ streets: markedStreets, sketch: tool?.sketch ?? [], palette }),
  );
  $effect(() => map?.setPin(workspace.pin));
  $effect(() => map?.focus(workspace.focus));
  $effect(() => map?.reveal(selection.item?.lines.flat() ?? []));
  $effect(() => {
    map?.draw({
      scene,
      selection: drawnSelection,
      tints,
      roads,
      isDark: theme.isDark,
      job,
      roadEdits: project.roadEdits,
      pickedRoad: pickedRoad ?? [],
      draftRoad: draftRoad ?? [],
      proposed,
    });
  });
</script>

<div class="frame" class:placing={tool} class:pointing={tooltip}>
  <div
    class="map"
    role="application"
    aria-label="Map"
    style:background={palette.land}
    onpointerdowncapture={onPress}
    {@attach createMap}
  ></div>
  {#if map && surface}
    <Crosshair {map} element={surface} onPoint={(pointing) => (hover = pointing)} {onEnter} />
  {/if}
  {#if loop}<svg class="loop" aria-hidden="true"><polygon points={loop.join(' ')} /></svg>{/if}
  {#if tool}
    <ToolPrompt {workspace} {tool} />
  {:else if isEmpty}
    <NoMapYet />
  {/if}
  {#if project.streets.length > 0}<Legend
      {workspace}
      options={colourings}
      value={colourBy}
      tints={tints ?? []}
    />{/if}
  {#if roads}<SearchBox {workspace} />{/if}
  {#if !isEmpty || tool}<MapControls {workspace} onZoom={(steps) => map?.zoomBy(steps)} />{/if}
  {#if hover && tooltip}<MapTooltip x={hover.x} y={hover.y} lines={tooltip} />{/if}
  {#if project.map}<p class="credit hint">{project.map.credit}</p>{/if}
</div>

<style>
  .frame {
    position: relative;
    isolation: isolate;
    overflow: hidden;
  }
  .map {
    z-index: 0;
    height: 100%;
    font: inherit;
  }
  .pointing .map {
    cursor: pointer;
  }
  .placing .map {
    cursor: crosshair;
  }
  .loop {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    fill: color-mix(in srgb, var(--accent) 12%, transparent);
    stroke: var(--accent);
    stroke-width: 2;
    pointer-events: none;
  }
  .credit {
    position: absolute;
    right: 0;
    bottom: 0;
    padding: 1px 8px;
    border-top-left-radius: 6px;
    background: var(--surface);
    font-size: 11px;
  }
</style>
