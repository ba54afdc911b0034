<script lang="ts">
  import { Check, ChevronRight, Download, Redo2, Undo2 } from '@lucide/svelte';
  import logo from '../../assets/icons/icon.svg';
  import { UNITS } from '../../shared/units';
  import { saveProjectFile } from '../projects/project-files';
  import { activity } from '../ui/activity.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import LabButton from '../ui/LabButton.svelte';
  import ThemeButton from '../ui/ThemeButton.svelte';
  import type { Workspace } from './workspace.svelte';

  const { workspace, onClose }: { workspace: Workspace; onClose: () => unknown } = $props();

  const SAVE_STATES = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };

  function rename({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    input.value = input.value.trim() || workspace.project.name;
    if (input.value !== workspace.project.name) void workspace.edit({ name: input.value });
  }
</script>

<header>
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
    <div class="units" role="group" aria-label="Units">
      {#each UNITS as units (units)}
        <button
          aria-pressed={units === workspace.project.settings.units}
          onclick={() => workspace.editSettings({ units })}
        >
          {units}
        </button>
      {/each}
    </div>
  </fieldset>
  <LabButton /><ThemeButton />
</header>

<style>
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
  .units {
    display: flex;
    margin: 0 6px;
    padding: 2px;
    border-radius: 7px;
    background: var(--hover);
  }
  .units button {
    padding: 3px 10px;
    border-radius: 5px;
    color: var(--muted);
    font-size: 12px;
  }
  .units [aria-pressed='true'] {
    background: var(--surface);
    color: var(--ink);
    font-weight: 600;
  }
</style>
