<script lang="ts">
  import { Check, ChevronRight, Download, Redo2, Undo2 } from '@lucide/svelte';
  import logo from '../../assets/icons/icon.svg';
  import { UNITS } from '../../shared/base/units';
  import DayPicker from '../days/DayPicker.svelte';
  import { saveProjectFile } from '../projects/project-files';
  import IconButton from '../ui/IconButton.svelte';
  import LabButton from '../ui/LabButton.svelte';
  import Segments from '../ui/Segments.svelte';
  import ThemeButton from '../ui/ThemeButton.svelte';
  import { activity } from '../ui/activity.svelte';
  import type { Workspace } from './workspace.svelte';

  const { workspace, onClose }: { workspace: Workspace; onClose: () => unknown } = $props();

  const SAVE_STATES = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };

  function rename({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    input.value = input.value.trim() || workspace.project.name;
    if (input.value !== workspace.project.name) void workspace.edit({ name: input.value });
  }
</script>

<header>
  <h1 class="unseen">{workspace.project.name}</h1>
  <fieldset disabled={activity.job !== null}>
    <button class="home" onclick={onClose}>
      <img src={logo} alt="" width="26" height="26" /> Projects
    </button>
    <ChevronRight size={14} color="var(--muted)" />
    <input
      aria-label="Project name"
      value={workspace.project.name}
      onchange={rename}
      maxlength="80"
    />
    {#if workspace.project.job === 'deliveries'}<DayPicker {workspace} />{/if}
    <span class="state {workspace.saveState}" data-testid="save-state">
      {#if workspace.saveState === 'saved'}<Check size={14} />{/if}{SAVE_STATES[
        workspace.saveState
      ]}
    </span>
    <IconButton
      label="Undo"
      icon={Undo2}
      disabled={!workspace.undoStack.length}
      onclick={() => workspace.undo()}
    />
    <IconButton
      label="Redo"
      icon={Redo2}
      disabled={!workspace.redoStack.length}
      onclick={() => workspace.redo()}
    />
    <IconButton
      label="Save a copy as a file"
      icon={Download}
      onclick={() => saveProjectFile(workspace)}
    />
    <Segments
      label="Units"
      options={UNITS.map((units) => [units, units])}
      value={workspace.project.settings.units}
      onCommit={(units) => workspace.editSettings({ units })}
    />
  </fieldset>
  <LabButton /><ThemeButton />
</header>

<style>
  /* For screen readers, since the name on show is a field. */
  .unseen {
    position: absolute;
    clip-path: inset(50%);
  }
  header,
  fieldset,
  .home,
  .state {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  header {
    grid-column: 1 / -1;
    padding: 0 10px;
    border-bottom: 1px solid var(--line);
  }
  fieldset {
    flex: 1;
  }
  .home,
  input {
    height: 36px;
    padding: 0 7px;
    border: 0;
    border-radius: 7px;
    background: none;
    font-size: 14px;
  }
  .home {
    gap: 10px;
    opacity: 1;
    color: var(--muted);
  }
  .home:enabled:hover,
  input:enabled:hover {
    background: var(--hover);
  }
  input {
    field-sizing: content;
    max-width: 40vw;
    font-weight: 600;
  }
  .state {
    flex: 1;
    margin-left: 4px;
    color: var(--muted);
    font-size: 12px;
  }
  .failed {
    color: var(--bad);
  }
</style>
