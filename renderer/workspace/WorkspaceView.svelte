<script lang="ts">
  import { areaQuestion } from '../import/area-question.svelte';
  import AreaDialog from '../import/AreaDialog.svelte';
  import { importDropped } from '../import/imports';
  import MapView from '../map/MapView.svelte';
  import { activity } from '../ui/activity.svelte';
  import Drawer from './Drawer.svelte';
  import Header from './Header.svelte';
  import Panel from './Panel.svelte';
  import { NOTHING_SELECTED } from './selection';
  import type { Workspace } from './workspace.svelte';

  const { workspace, onClose }: { workspace: Workspace; onClose: () => unknown } = $props();

  $effect(() => (workspace.packedRoads ? workspace.atlas.open(workspace.packedRoads) : undefined));
  $effect(() => {
    if (workspace.packedRoads) void workspace.atlas.check(workspace.project);
  });
  $effect(() => {
    // The road tools' controls are in the Map step, and a job must not have its inputs changed.
    if (activity.job || (workspace.openStep !== 'map' && workspace.roadEditor.isActive))
      workspace.tool = null;
    if (activity.job) workspace.pin = null;
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') {
      workspace.tool = null;
      workspace.pin = null;
      workspace.selection = NOTHING_SELECTED;
    }
    // A text field has an undo of its own.
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === 'text';
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || isTyping || activity.job || !['z', 'y'].includes(key))
      return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) workspace.redo();
    else workspace.undo();
  }

  function ondrop(event: DragEvent): void {
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    void importDropped(workspace, file);
  }
</script>

<svelte:window {onkeydown} {ondrop} ondragover={(event) => event.preventDefault()} />

<div class="workspace">
  <Header {workspace} {onClose} />
  <Panel {workspace} />
  <main>
    <MapView {workspace} />
    <Drawer {workspace} />
  </main>
</div>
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
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }
</style>
