<script lang="ts">
  import { vehicleColour } from '../../../shared/cartography/route-style';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import Choice from '../../ui/Choice.svelte';
  import { theme } from '../../ui/theme.svelte';
  import { vehicleOptions } from '../../ui/vehicle-options';
  import { startBrush } from './street-gestures';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    queries: ProjectQueries;
    vehicleId: string;
  }

  const { doc, selection, mapState, queries, vehicleId }: Props = $props();

  const { plan, vehicles, vehicleIds } = $derived(doc);
  const route = $derived(vehicleIds.indexOf(vehicleId));
</script>

{#if plan && route >= 0}<i style:background={vehicleColour(plan, route, theme.isDark)}></i>{/if}
<Choice
  label="Paint onto"
  options={vehicleOptions(vehicles)}
  value={vehicleId}
  onCommit={(id) => startBrush(doc, selection, mapState, queries, id)}
/>

<style>
  i {
    width: 14px;
    height: 14px;
    border-radius: 50%;
  }
</style>
