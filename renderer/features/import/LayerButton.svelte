<script lang="ts">
  import { Layers } from '@lucide/svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { PanelState } from '../../state/panel-state.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import { importLayer } from './import-layer';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    panel: PanelState;
  }

  const { doc, selection, mapState, panel }: Props = $props();
</script>

<button
  class="button"
  title="A shapefile (all its files, or a zip), GeoJSON, KML, KMZ or GPX"
  onclick={() => importLayer(doc, selection, mapState, panel)}
>
  <Layers size={15} /> Import a layer
</button>
