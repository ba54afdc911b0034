<script lang="ts">
  import { sumBy } from '../../../shared/base/collections';
  import { counted } from '../../../shared/base/units';
  import { writeDayChangesCsv } from '../../../shared/io/export/day-changes-csv';
  import { changedDayNames } from '../../../shared/planning/days/day-changes';
  import type { DayChange } from '../../../shared/planning/days/day-changes';
  import { saveAs } from '../../host/host';
  import { activity } from '../../state/activity.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import ListButton from '../../ui/ListButton.svelte';

  interface Props {
    doc: ProjectDocument;
    mapState: MapState;
    changes: DayChange[];
  }

  const { doc, mapState, changes }: Props = $props();

  const { name, streets } = $derived(doc.project);
  const dayCount = $derived(doc.job.cycleDays(doc.project) ?? 0);
  const properties = (count: number): string => counted(count, 'property', 'properties');
  const hasProperties = $derived(doc.job.streets?.servesProperties ?? false);
  const moved = $derived(
    hasProperties
      ? properties(sumBy(changes, (change) => change.properties))
      : counted(changes.length, 'street'),
  );

  function describe(change: DayChange): string {
    const days = changedDayNames(change, dayCount).join(' to ');
    return hasProperties ? `${days} · ${properties(change.properties)}` : days;
  }

  function show({ streetIds }: DayChange): void {
    mapState.focus = streets.filter(({ id }) => streetIds.includes(id)).flatMap(({ line }) => line);
  }

  function save(): Promise<void> {
    return activity.run('Saving the list', 'The list was not saved', async () => {
      const { extension, bytes } = writeDayChangesCsv(changes, dayCount);
      const fileName = await saveAs(`${name} changes of day`, extension, bytes);
      if (fileName) activity.report(`Saved ${fileName}`);
    });
  }
</script>

<div class="card" role="group" aria-label="Changes of day">
  <strong>
    {changes.length === 0
      ? `No ${hasProperties ? 'household' : 'street'} changes its day`
      : `Another day for ${moved}`}
  </strong>
  {#if changes.length > 0}<p>
      <button class="link" disabled={activity.current !== null} onclick={save}>
        Save the list
      </button>
    </p>{/if}
  {#each changes as change (change)}
    <ListButton title={change.name} detail={describe(change)} onclick={() => show(change)} />
  {/each}
</div>

<style>
  .card {
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: max-content;
    gap: 0;
    max-height: 30vh;
    padding: 8px 2px;
    overflow-y: auto;
  }
  strong,
  p {
    padding: 0 8px;
  }
</style>
