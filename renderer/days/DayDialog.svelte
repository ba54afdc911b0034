<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../shared/base/units';
  import { formatDate, isFreeDate } from '../../shared/model/days';
  import Dialog from '../ui/Dialog.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import DateField from './DateField.svelte';
  import { deleteDay } from './day-actions';

  const { workspace, onClose }: { workspace: Workspace; onClose: () => unknown } = $props();

  const { project } = $derived(workspace);
  let date = $state(untrack(() => project.date ?? ''));

  function redate(): void {
    void workspace.edit({ date });
    onClose();
  }

  function remove(): void {
    void deleteDay(workspace);
    onClose();
  }
</script>

<Dialog title={formatDate(project.date)} onCancel={onClose} onSubmit={redate}>
  <p class="hint">
    Move this day, with its {counted(project.orders.length, 'order')} and its plans, to another date,
    or delete it.
  </p>
  <DateField bind:date isTaken={project.otherDays.some((day) => day.date === date)} />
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
