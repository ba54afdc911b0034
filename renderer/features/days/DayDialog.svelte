<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../../shared/base/units';
  import { formatDate, isFreeDate } from '../../../shared/model/days';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { PanelState } from '../../state/panel-state.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import DateField from '../../ui/DateField.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { deleteOpenDay } from './day-actions';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    panel: PanelState;
    onClose: () => unknown;
  }

  const { doc, selection, mapState, panel, onClose }: Props = $props();

  const { project } = $derived(doc);
  let date = $state(untrack(() => project.date ?? ''));
  const isTaken = $derived(project.otherDays.some((day) => day.date === date));

  function redate(): void {
    void doc.edit({ date });
    onClose();
  }

  function remove(): void {
    void deleteOpenDay(doc, selection, mapState, panel);
    onClose();
  }
</script>

<Dialog title={formatDate(project.date)} onCancel={onClose} onSubmit={redate}>
  <p class="hint">
    Move this day, with its {counted(project.orders.length, 'order')} and its plans, to another date,
    or delete it.
  </p>
  <DateField bind:date fault={isTaken ? `There is already a day for ${formatDate(date)}.` : null} />
  {#snippet actions()}
    <button type="button" class="button bad" onclick={remove}>Delete the day</button>
    <button type="button" class="button" onclick={onClose}>Cancel</button>
    <button class="button primary" disabled={!isFreeDate(project, date)}>Change the date</button>
  {/snippet}
</Dialog>

<style>
  .bad {
    margin-right: auto;
  }
</style>
