<script lang="ts">
  import { untrack } from 'svelte';
  import ProposalBar from '../adjust/ProposalBar.svelte';
  import CompareDialog from '../compare/CompareDialog.svelte';
  import { dropAbandonedOrder } from '../customers/order-edits';
  import AreaDialog from '../import/AreaDialog.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import { areaQuestion } from '../import/area-question.svelte';
  import { importDropped, importPasted } from '../import/dropped-files';
  import LayerDialog from '../layers/LayerDialog.svelte';
  import { layerDialog } from '../layers/layer-import.svelte';
  import MapView from '../map/MapView.svelte';
  import FaultsDialog from '../print/FaultsDialog.svelte';
  import PrintPreview from '../print/PrintPreview.svelte';
  import { pickUpStreets } from '../streets/street-tools';
  import { activity } from '../ui/activity.svelte';
  import Drawer from './Drawer.svelte';
  import Header from './Header.svelte';
  import Panel from './Panel.svelte';
  import { NOTHING_SELECTED, selectedKeys } from './selection';
  import type { Workspace } from './workspace.svelte';

  const { workspace, onClose }: { workspace: Workspace; onClose: () => unknown } = $props();

  const { printing } = $derived(workspace);
  const previewed = $derived(
    workspace.openStep === 'print' && workspace.inspected.isEmpty && !workspace.tool
      ? printing.order
      : null,
  );

  $effect(() => workspace.atlas.open(workspace.packedRoads));
  $effect(() => {
    void workspace.packedRoads;
    const { project, draft } = workspace;
    workspace.atlas.check({ project, draft, planIsStale: untrack(() => workspace.planIsStale) });
  });
  $effect(() => {
    // The road tools' controls are in the Map step, and a job must not have its inputs changed.
    if (activity.job || (workspace.openStep !== 'map' && workspace.roadEditor.isActive))
      workspace.tool = null;
    if (!activity.job) return;
    workspace.pin = null;
    workspace.proposal.cancel();
  });

  $effect(() => {
    void workspace.selection;
    untrack(() => dropAbandonedOrder(workspace));
  });

  /** A text field has keys, an undo and a paste of its own. */
  function isInText({ target }: Event): boolean {
    return target instanceof HTMLInputElement && ['text', 'search'].includes(target.type);
  }

  function escape(): void {
    if (workspace.proposal.change || workspace.proposal.drag) {
      workspace.proposal.cancel();
      return;
    }
    [workspace.tool, workspace.pin, workspace.selection] = [null, null, NOTHING_SELECTED];
  }

  function onkeydown(event: KeyboardEvent): void {
    if (document.querySelector('dialog[open]')) return;
    if (event.key === 'Escape') escape();
    if (isInText(event) || activity.job) return;
    const key = event.key.toLowerCase();
    const isCommand = event.ctrlKey || event.metaKey;
    const stops = selectedKeys(workspace.selection).filter((id) => workspace.isMovable(id));
    const mayMove =
      workspace.savedPlan && stops.length > 0 && !(event.target instanceof HTMLSelectElement);
    if (isCommand && (key === 'y' || (key === 'z' && event.shiftKey))) workspace.redo();
    else if (isCommand && key === 'z') workspace.undo();
    else if (isCommand || key !== 'm' || !mayMove) return;
    else if (workspace.inspected.streets.length > 0) pickUpStreets(workspace);
    else workspace.proposal.pickUp(stops);
    event.preventDefault();
  }

  function onpaste(event: ClipboardEvent): void {
    if (event.clipboardData && !isInText(event)) importPasted(workspace, event.clipboardData);
  }

  function ondrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    void importDropped(workspace, files);
  }
</script>

<svelte:window {onkeydown} {onpaste} {ondrop} ondragover={(event) => event.preventDefault()} />

<div class="workspace">
  <Header {workspace} {onClose} />
  <Panel {workspace} />
  <main>
    <div class="work" inert={previewed !== null}>
      <MapView {workspace} />
      <Drawer {workspace} />
    </div>
    {#if previewed}
      <PrintPreview {printing} order={previewed} onClose={() => (workspace.openStep = 'plan')} />
    {/if}
  </main>
</div>
<ProposalBar {workspace} />
<FaultsDialog {printing} />
{#if workspace.orderImport}<ImportDialog {workspace} work={workspace.orderImport} />{/if}
{#if layerDialog.work}<LayerDialog {workspace} work={layerDialog.work} />{/if}
{#if workspace.comparedId !== null}<CompareDialog {workspace} otherId={workspace.comparedId} />{/if}
{#if areaQuestion.open}<AreaDialog
    {...areaQuestion.open}
    units={workspace.project.settings.units}
  />{/if}

<style>
  .workspace {
    display: grid;
    grid-template: var(--header-height) minmax(0, 1fr) / var(--panel-width) minmax(0, 1fr);
    height: 100%;
  }
  main {
    position: relative;
  }
  /* The preview covers the map, which so keeps its view. */
  .work[inert] {
    visibility: hidden;
  }
  .work {
    display: grid;
    height: 100%;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }
</style>
