<script lang="ts">
  import { CalendarCog, CalendarPlus } from '@lucide/svelte';
  import { canMoveOnTo } from '../../../shared/model/carry-over';
  import { formatDate, nextFreeDate } from '../../../shared/model/days';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { PanelState } from '../../state/panel-state.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import NewDayFields from '../../ui/NewDayFields.svelte';
  import DayDialog from './DayDialog.svelte';
  import { startDay, switchDay } from './day-actions';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    panel: PanelState;
  }

  const { doc, selection, mapState, panel }: Props = $props();

  let isAsking = $state(false);
  let isChanging = $state(false);
  let date = $state('');
  let carriesOver = $state(true);

  const { project } = $derived(doc);
  const exists = $derived(project.otherDays.some((day) => day.date === date));
  const dates = $derived(
    [project, ...project.otherDays]
      .map((day) => day.date ?? '')
      .sort()
      .reverse(),
  );

  function onchange({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const day = project.otherDays.find((other) => (other.date ?? '') === currentTarget.value);
    if (day) void switchDay(doc, selection, mapState, panel, day);
  }

  function start(): void {
    isAsking = false;
    void startDay(doc, selection, mapState, panel, date, carriesOver);
  }
</script>

<div class="field">
  <select aria-label="Day" value={project.date ?? ''} {onchange}>
    {#each dates as own (own)}<option value={own}>{formatDate(own || null)}</option>{/each}
  </select>
</div>
<IconButton
  label="Start a new day"
  icon={CalendarPlus}
  onclick={() => ([date, isAsking] = [nextFreeDate(project), true])}
/>
<IconButton
  label="Redate or delete this day"
  icon={CalendarCog}
  onclick={() => (isChanging = true)}
/>
{#if isChanging}
  <DayDialog {doc} {selection} {mapState} {panel} onClose={() => (isChanging = false)} />
{/if}
{#if isAsking}
  <Dialog title="Start a new day" onCancel={() => (isAsking = false)} onSubmit={start}>
    <p class="hint">
      A new day has its own orders and plans, and starts with the vehicles of the day before it. The
      customer book stays as it is.
    </p>
    <NewDayFields {doc} bind:date bind:carriesOver />
    {#snippet actions()}
      <button type="button" class="button" onclick={() => (isAsking = false)}>Cancel</button>
      <button class="button primary" disabled={!canMoveOnTo(project, date)}>
        {exists ? 'Open the day' : 'Start the day'}
      </button>
    {/snippet}
  </Dialog>
{/if}
