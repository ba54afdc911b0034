<script lang="ts">
  import { formatTonnes } from '../../../shared/base/units';
  import LayerButton from '../../features/import/LayerButton.svelte';
  import LayerFaults from '../../features/import/LayerFaults.svelte';
  import GrittingSettings from '../../features/streets/GrittingSettings.svelte';
  import RefuseSettings from '../../features/streets/RefuseSettings.svelte';
  import StreetChooser from '../../features/streets/StreetChooser.svelte';
  import { totalOfStreets } from '../../features/streets/street-totals';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { PanelState } from '../../state/panel-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import Bins from './Bins.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    panel: PanelState;
    queries: ProjectQueries;
  }

  const { doc, selection, mapState, panel, queries }: Props = $props();

  const { project } = $derived(doc);
  const { job, streets } = $derived(project);
  const weight = $derived(
    formatTonnes(totalOfStreets(doc, streets, 'weightKg')),
  );
</script>

<StreetChooser {doc} {selection} {mapState} {queries} />
<LayerButton {doc} {selection} {mapState} {panel} />
<LayerFaults {doc} {selection} {mapState} {queries} />
{#if job === 'refuse'}
  <RefuseSettings {doc} />
  <Bins {doc} {selection} {mapState} {panel} {queries} />
{:else}<GrittingSettings {doc} />{/if}
{#if streets.length > 0}
  <p class="hint">
    These streets {job === 'refuse' ? `give about ${weight} of waste` : `take ${weight} of salt`}.
  </p>
{/if}
