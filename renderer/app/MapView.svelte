<script lang="ts">
  import type { PagePoint } from '../../shared/cartography/polyline';
  import { lonLatOf } from '../../shared/geometry/geo';
  import type { LatLon, LonLat } from '../../shared/geometry/geo';
  import BrushChoice from '../features/adjust/BrushChoice.svelte';
  import { dragOnMap } from '../features/adjust/map-gestures';
  import { paint } from '../features/adjust/street-gestures';
  import { moveDepot } from '../features/fleet/depot';
  import type { RoadEditor } from '../features/roads/road-editor.svelte';
  import Legend from '../features/streets/Legend.svelte';
  import { colourGroupsOf, colouringsFor } from '../features/streets/colourings';
  import { viewOf } from '../jobs/job-views';
  import Crosshair from '../map/Crosshair.svelte';
  import MapControls from '../map/MapControls.svelte';
  import MapTooltip from '../map/MapTooltip.svelte';
  import NoMapYet from '../map/NoMapYet.svelte';
  import SearchBox from '../map/SearchBox.svelte';
  import ToolPrompt from '../map/ToolPrompt.svelte';
  import { lasso } from '../map/area-tools';
  import type { DepotKind } from '../map/depot-kind';
  import { paletteFor } from '../map/palette';
  import { PlanMap } from '../map/plan-map';
  import type { MapPointer } from '../map/plan-map';
  import { placesOf, sceneOf } from '../map/scene';
  import { selectAt } from '../map/select-at';
  import { activity } from '../state/activity.svelte';
  import type { ProjectDocument } from '../state/document.svelte';
  import type { MapState } from '../state/map-state.svelte';
  import type { Proposal } from '../state/proposal.svelte';
  import type { ProjectQueries } from '../state/queries.svelte';
  import type { SelectionState } from '../state/selection-state.svelte';
  import { isUsingKeyboard } from '../ui/focus';
  import { theme } from '../ui/theme.svelte';
  import { untrack } from 'svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    queries: ProjectQueries;
    proposal: Proposal;
    roadEditor: RoadEditor;
  }

  const { doc, selection, mapState, queries, proposal, roadEditor }: Props = $props();

  let map = $state.raw<PlanMap>();
  let surface = $state.raw<HTMLElement>();
  let loop = $state.raw<PagePoint[] | null>(null);
  let hover = $state.raw<MapPointer | null>(null);

  const { job, project, plan, roads } = $derived(doc);
  const { gestures } = $derived(viewOf(doc));
  const { tool } = $derived(mapState);
  const palette = $derived(paletteFor(theme.isDark));
  const scene = $derived(sceneOf(project, plan, queries.fit.snapFaults));
  const { depots, tips } = $derived(project);
  const colourings = $derived(colouringsFor(doc));
  const colourBy = $derived(
    tool?.name === 'paint'
      ? 'route'
      : (colourings.find(([own]) => own === mapState.colourBy)?.[0] ?? 'route'),
  );
  const colourGroups = $derived(
    colourBy === 'route' ? undefined : colourGroupsOf(colourBy, doc, theme.isDark),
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
    selection.inspected.hasStreets || !selection.item ? routeAlone : selection.current,
  );
  const draggedIds = $derived(proposal.change?.kind === 'move' ? proposal.change.ids : null);
  const markedStreets = $derived.by(() => {
    if (tool?.name === 'paint')
      return draggedIds?.flatMap((id) => doc.streets.byId.get(id) ?? []) ?? [];
    return [...selection.inspected.streets, ...selection.inspected.unchosen];
  });
  // Unserved work may lie far from the routes, so the view is fitted again when there is some.
  const hasLeftOut = $derived(Boolean(doc.savedPlan?.unserved.length));
  const isEmpty = $derived(!project.map && depots.length === 0 && project.orders.length === 0);
  const tooltip = $derived.by(() => {
    if (!hover || tool || proposal.drag || loop) return null;
    return hover.pin?.tooltip ?? gestures.tooltip(doc, hover);
  });

  function createMap(element: HTMLElement): () => void {
    const created = new PlanMap(element, {
      onClick,
      onHover: (pointer) => (hover = pointer),
      onDepotDragged,
    });
    [map, surface] = [created, element];
    proposal.dropTargetOnMap = (under, event, ids) =>
      element.contains(under) ? gestures.dropTarget(doc, created.pointerAt(event), ids) : undefined;
    return () => created.destroy();
  }

  function onDepotDragged(kind: DepotKind, index: number, position: LatLon): void {
    if (activity.current) map?.setDepots(depots, tips);
    else moveDepot(doc, mapState, index, position, kind);
  }

  function onClick(pointer: MapPointer): void {
    if (tool) tool.onClick(pointer.position, pointer.reachM, pointer.isAdding);
    else void selectAt(doc, selection, queries, pointer);
  }

  function onEnter(pointer: MapPointer): void {
    if (tool?.onEnter) tool.onEnter(pointer.position, pointer.reachM);
    else onClick(pointer);
  }

  function onPress(event: PointerEvent): void {
    const isOnMarker =
      event.target instanceof Element && event.target.closest('.leaflet-marker-icon');
    if (!map || event.button !== 0 || isOnMarker) return;
    if (tool ? tool.name === 'lasso' : event.shiftKey)
      lasso(doc, selection, mapState, queries, map, event, (points) => (loop = points));
    else if (tool?.vehicleId !== undefined)
      paint(doc, selection, proposal, map, event, tool.vehicleId);
    else if (!tool && !activity.current) dragOnMap(doc, selection, proposal, map, event);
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
    // A tool started by keyboard moves the focus to the map, unless its position can be typed instead.
    const needsMap = toolName !== undefined && toolName !== 'depot' && toolName !== 'order';
    if (needsMap && isUsingKeyboard()) surface?.focus();
  });
  $effect(() => map?.setUnits(units));
  $effect(() => {
    // The view is fitted when one of these changes, and is otherwise the user's.
    void [map, roads, selectedRoute, mapState.fitCount, isEmpty, hasLeftOut];
    untrack(fitToWork);
  });
  const isSearching = $derived(doc.livePlan !== null);
  $effect(() => {
    // Routes reach further than their stops.
    void isSearching;
    untrack(() => map?.isFitted && fitToWork());
  });
  $effect(() => map?.setRoads(roads, palette));
  $effect(() => map?.setDepots(depots, tips));
  $effect(() => map?.setZoomsOnDoubleClick(tool?.sketch === undefined));
  $effect(() =>
    map?.drawSelection({ streets: markedStreets, sketch: tool?.sketch ?? [], palette }),
  );
  $effect(() => map?.setPin(mapState.pin));
  $effect(() => map?.focus(mapState.focus));
  $effect(() => map?.reveal(selection.item?.lines.flat() ?? []));
  $effect(() => {
    // A write takes several turns of the thread, and drawing would come between each.
    if (doc.saveState === 'saving') return;
    map?.draw({
      scene,
      selection: drawnSelection,
      colourGroups,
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
    <Crosshair {map} element={surface} onPoint={(pointer) => (hover = pointer)} {onEnter} />
  {/if}
  {#if loop}<svg class="loop" aria-hidden="true"><polygon points={loop.join(' ')} /></svg>{/if}
  {#if tool}
    <ToolPrompt text={tool.prompt} isOngoing={roadEditor.isActive || tool.name === 'paint'}>
      {#if tool.vehicleId !== undefined}
        <BrushChoice {doc} {selection} {mapState} {queries} vehicleId={tool.vehicleId} />
      {/if}
    </ToolPrompt>
  {:else if isEmpty}
    <NoMapYet />
  {/if}
  {#if project.streets.length > 0}
    <Legend
      {doc}
      {selection}
      {mapState}
      options={colourings}
      value={colourBy}
      colourGroups={colourGroups ?? []}
    />
  {/if}
  {#if roads}<SearchBox {mapState} {queries} />{/if}
  {#if !isEmpty || tool}
    <MapControls onZoom={(steps) => map?.zoomBy(steps)} onFit={() => mapState.fitToWork()}>
      <gestures.Tools {doc} {selection} {mapState} {queries} />
    </MapControls>
  {/if}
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
