<script lang="ts">
  import { Check, ChevronRight, Download, Redo2, Undo2 } from '@lucide/svelte';
  import logo from '../../assets/icons/icon.svg';
  import { UNITS } from '../../shared/base/units';
  import DayPicker from '../features/days/DayPicker.svelte';
  import { saveProjectFile } from '../features/projects/project-files';
  import { renameProject } from '../features/projects/rename';
  import { activity } from '../state/activity.svelte';
  import type { ProjectDocument } from '../state/document.svelte';
  import type { MapState } from '../state/map-state.svelte';
  import type { PanelState } from '../state/panel-state.svelte';
  import type { SelectionState } from '../state/selection-state.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import LabButton from '../ui/LabButton.svelte';
  import Segments from '../ui/Segments.svelte';
  import ThemeButton from '../ui/ThemeButton.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    panel: PanelState;
    onClose: () => unknown;
  }

  const { doc, selection, mapState, panel, onClose }: Props = $props();

  const SAVE_STATES = {
    saved: 'Saved',
    saving: 'Saving…',
    searching: 'Not saved until the search ends',
    failed: 'Not saved',
  };

  function rename({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    renameProject(doc, input.value.trim());
    input.value = doc.project.name;
  }
</script>

<header>
  <h1 class="unseen">{doc.project.name}</h1>
  <fieldset disabled={activity.current !== null}>
    <button class="home" onclick={onClose}>
      <img src={logo} alt="" width="26" height="26" /> Projects
    </button>
    <ChevronRight size={14} color="var(--muted)" />
    <input aria-label="Project name" value={doc.project.name} onchange={rename} maxlength="80" />
    {#if doc.job.hasCalendar}<DayPicker {doc} {selection} {mapState} {panel} />{/if}
    <span class="state {doc.saveState}" data-testid="save-state">
      {#if doc.saveState === 'saved'}<Check size={14} />{/if}{SAVE_STATES[doc.saveState]}
    </span>
    <IconButton label="Undo" icon={Undo2} disabled={!doc.canUndo} onclick={() => doc.undo()} />
    <IconButton label="Redo" icon={Redo2} disabled={!doc.canRedo} onclick={() => doc.redo()} />
    <IconButton
      label="Save a copy as a file"
      icon={Download}
      onclick={() => saveProjectFile(doc)}
    />
    <Segments
      label="Units"
      options={UNITS.map((units) => [units, units])}
      value={doc.project.settings.units}
      onCommit={(units) => doc.editSettings({ units })}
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
