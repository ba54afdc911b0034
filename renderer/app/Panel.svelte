<script lang="ts">
  import OlderSetup from '../features/days/OlderSetup.svelte';
  import type { Printing } from '../features/print/printing.svelte';
  import type { RoadEditor } from '../features/roads/road-editor.svelte';
  import type { ProjectDocument } from '../state/document.svelte';
  import type { MapState } from '../state/map-state.svelte';
  import type { PanelState } from '../state/panel-state.svelte';
  import type { Proposal } from '../state/proposal.svelte';
  import type { ProjectQueries } from '../state/queries.svelte';
  import type { SelectionState } from '../state/selection-state.svelte';
  import SidePanel from '../ui/SidePanel.svelte';
  import Inspector from './Inspector.svelte';
  import { nextAction } from './next-action';
  import Steps from './steps/Steps.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    panel: PanelState;
    queries: ProjectQueries;
    proposal: Proposal;
    roadEditor: RoadEditor;
    printing: Printing;
  }

  const { doc, selection, mapState, panel, queries, proposal, roadEditor, printing }: Props =
    $props();

  const next = $derived(nextAction(doc, selection, mapState, panel, printing));
</script>

<SidePanel>
  <OlderSetup {doc} />
  {#if selection.inspected.isEmpty}
    <Steps {doc} {selection} {mapState} {panel} {queries} {proposal} {roadEditor} {printing} />
  {:else}
    <Inspector {doc} {selection} {mapState} {queries} {proposal} />
  {/if}

  {#snippet action()}
    <button class="button primary" onclick={next.run}><next.icon size={17} /> {next.label}</button>
  {/snippet}
</SidePanel>
