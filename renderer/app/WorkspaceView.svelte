<script lang="ts">
  import { untrack } from 'svelte';
  import ProposalBar from '../features/adjust/ProposalBar.svelte';
  import { proposeStreetMove } from '../features/adjust/street-gestures';
  import AreaDialog from '../features/import/AreaDialog.svelte';
  import ImportDialog from '../features/import/ImportDialog.svelte';
  import LayerDialog from '../features/import/LayerDialog.svelte';
  import { areaQuestion } from '../features/import/area-question.svelte';
  import { importDropped, importPasted } from '../features/import/dropped-files';
  import { layerDialog } from '../features/import/layer-import.svelte';
  import { orderDialog } from '../features/import/order-import.svelte';
  import { dropAbandonedOrder } from '../features/orders/order-edits';
  import CompareDialog from '../features/plan/CompareDialog.svelte';
  import { compareDialog } from '../features/plan/compare-dialog.svelte';
  import FaultsDialog from '../features/print/FaultsDialog.svelte';
  import PrintPreview from '../features/print/PrintPreview.svelte';
  import { viewOf } from '../jobs/job-views';
  import { activity } from '../state/activity.svelte';
  import Drawer from './Drawer.svelte';
  import Header from './Header.svelte';
  import MapView from './MapView.svelte';
  import Panel from './Panel.svelte';
  import type { Workspace } from './workspace';

  const { workspace, onClose }: { workspace: Workspace; onClose: () => unknown } = $props();

  // The view is made anew for each project.
  const { doc, selection, mapState, panel, queries, proposal, roadEditor, printing } = untrack(
    () => workspace,
  );

  const previewed = $derived(
    panel.openStep === 'print' && selection.inspected.isEmpty && !mapState.tool
      ? printing.request
      : null,
  );

  $effect(() => queries.open(doc.packedRoads));
  $effect(() => {
    void doc.packedRoads;
    const { project, savedPlan } = doc;
    queries.check({ project, savedPlan });
  });
  $effect(() => {
    // The road tools' controls are in the Map step, and an activity must not have its inputs changed.
    if (activity.current || (panel.openStep !== 'map' && roadEditor.isActive)) mapState.tool = null;
    if (!activity.current) return;
    mapState.pin = null;
    proposal.cancel();
  });

  $effect(() => {
    void selection.current;
    untrack(() => dropAbandonedOrder(doc, selection));
  });

  /** A text field has keys, an undo and a paste of its own. */
  function isInText({ target }: Event): boolean {
    return target instanceof HTMLInputElement && ['text', 'search'].includes(target.type);
  }

  function escape(): void {
    if (proposal.change || proposal.drag) {
      proposal.cancel();
      return;
    }
    [mapState.tool, mapState.pin] = [null, null];
    selection.clear();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (document.querySelector('dialog[open]')) return;
    if (event.key === 'Escape') escape();
    if (isInText(event) || activity.current) return;
    const key = event.key.toLowerCase();
    const isCommand = event.ctrlKey || event.metaKey;
    const ids = selection.keys.filter((id) => doc.isMovable(id));
    const mayMove = doc.savedPlan && ids.length > 0 && !(event.target instanceof HTMLSelectElement);
    if (isCommand && (key === 'y' || (key === 'z' && event.shiftKey))) doc.redo();
    else if (isCommand && key === 'z') doc.undo();
    else if (isCommand || key !== 'm' || !mayMove) return;
    else if (selection.inspected.streets.length > 0) proposeStreetMove(doc, selection, proposal);
    else proposal.proposeMove(ids);
    event.preventDefault();
  }

  function onpaste(event: ClipboardEvent): void {
    if (event.clipboardData && !isInText(event))
      importPasted(doc, selection, mapState, panel, event.clipboardData);
  }

  function ondrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void importDropped(doc, selection, mapState, panel, files);
  }
</script>

<svelte:window {onkeydown} {onpaste} {ondrop} ondragover={(event) => event.preventDefault()} />

<div class="workspace">
  <Header {doc} {selection} {mapState} {panel} {onClose} />
  <Panel {doc} {selection} {mapState} {panel} {queries} {proposal} {roadEditor} {printing} />
  <main>
    <div class="work" inert={previewed !== null}>
      <MapView {doc} {selection} {mapState} {queries} {proposal} {roadEditor} />
      <Drawer {doc} {selection} {proposal} />
    </div>
    {#if previewed}
      <PrintPreview {printing} request={previewed} onClose={() => (panel.openStep = 'plan')} />
    {/if}
  </main>
</div>
<ProposalBar {doc} {proposal} />
<FaultsDialog {printing} />
{#if orderDialog.work}<ImportDialog {doc} work={orderDialog.work} />{/if}
{#if layerDialog.work}<LayerDialog {doc} work={layerDialog.work} />{/if}
{#if compareDialog.planId !== null}
  <CompareDialog {doc} {queries} figures={viewOf(doc).figures} otherId={compareDialog.planId} />
{/if}
{#if areaQuestion.open}<AreaDialog {...areaQuestion.open} units={doc.project.settings.units} />{/if}

<style>
  .workspace {
    display: grid;
    grid-template: var(--header-height) minmax(0, 1fr) / var(--panel-width) minmax(0, 1fr);
    height: 100%;
  }
  main {
    position: relative;
  }
  /* The preview covers the map, which stays mounted to keep its view. */
  .work[inert] {
    visibility: hidden;
  }
  .work {
    display: grid;
    height: 100%;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }
</style>
