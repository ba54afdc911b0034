<script lang="ts">
  import { Crop, Pencil, Upload } from '@lucide/svelte';
  import LayerButton from '../../features/import/LayerButton.svelte';
  import LayerFaults from '../../features/import/LayerFaults.svelte';
  import { importMap, importPartOfMap } from '../../features/import/import-map';
  import DrivingSettings from '../../features/roads/DrivingSettings.svelte';
  import EditList from '../../features/roads/EditList.svelte';
  import EditRoads from '../../features/roads/EditRoads.svelte';
  import type { RoadEditor } from '../../features/roads/road-editor.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { PanelState } from '../../state/panel-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    panel: PanelState;
    queries: ProjectQueries;
    roadEditor: RoadEditor;
  }

  const { doc, selection, mapState, panel, queries, roadEditor }: Props = $props();
</script>

{#if roadEditor.isActive}
  <EditRoads {doc} {mapState} {roadEditor} />
  <EditList {doc} {selection} {mapState} {queries} {roadEditor} />
{:else}
  {#if doc.roads}
    <DrivingSettings {doc} mapSide={doc.roads.map.drivingSide} />
    <button class="button" onclick={() => roadEditor.start()}>
      <Pencil size={15} /> Close or change a road
    </button>
    <LayerFaults {doc} {selection} {mapState} {queries} />
    <EditList {doc} {selection} {mapState} {queries} {roadEditor} />
  {:else}
    <p class="hint">
      Import an OpenStreetMap extract: a <b>.osm.pbf</b> or <b>.osm</b> file. They are free. Draw a
      box around your town at <b>extract.bbbike.org</b> and choose Protocolbuffer (PBF), or take
      your county from <b>download.geofabrik.de</b> and import a part of it.
    </p>
    {#if !doc.job.streets}
      <p class="hint">You can plan without one, but distances will be estimates.</p>
    {:else}
      <p class="hint">Or import your own layer of streets, and it becomes the map.</p>
    {/if}
  {/if}
  <div class="row">
    <button class="button" onclick={() => importMap(doc, panel)}>
      <Upload size={15} />
      {doc.project.map ? 'Replace the map' : 'Import a map file'}
    </button>
    <button class="button" onclick={() => importPartOfMap(doc, panel)}>
      <Crop size={15} /> Import part of one
    </button>
  </div>
  {#if doc.job.streets}<LayerButton {doc} {selection} {mapState} {panel} />{/if}
{/if}
