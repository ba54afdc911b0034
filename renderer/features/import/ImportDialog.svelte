<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import { whyUnplaceable } from '../../../shared/io/orders/layout';
  import { canMoveOnTo } from '../../../shared/model/carry-over';
  import { formatDate } from '../../../shared/model/days';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NewDayFields from '../../ui/NewDayFields.svelte';
  import Segments from '../../ui/Segments.svelte';
  import Tick from '../../ui/Tick.svelte';
  import ClashQuestions from './ClashQuestions.svelte';
  import ImportPreview from './ImportPreview.svelte';
  import ImportQuestions from './ImportQuestions.svelte';
  import type { OrderImport } from './order-import.svelte';

  const { doc, work }: { doc: ProjectDocument; work: OrderImport } = $props();

  const { project } = $derived(doc);
  const { orders, warnings, system } = $derived(work.reading);
  const noun = $derived(doc.job.words.order);
  const { heldRows, clashes, addedCount, updatedCount, absent } = $derived(work.preview);
  const isUnplaceable = $derived(whyUnplaceable(work.open.layout) !== null);
  const isReady = $derived(
    !isUnplaceable && orders.length > 0 && (!work.startsNewDay || canMoveOnTo(project, work.date)),
  );

  $effect(() => work.loadDay());
</script>

<Dialog
  title="Import {work.fileName}"
  width={1240}
  onCancel={() => work.close()}
  onSubmit={() => work.finish()}
>
  <div class="line">
    <p class="hint">
      Check what each column holds. Your corrections are remembered for the next file.
    </p>
    {#if work.sheets.length > 1}
      <Choice
        label="Sheet"
        options={work.sheets.map(({ sheet }, at) => [at, sheet.name])}
        value={work.sheets.findIndex(({ sheet }) => sheet.name === work.open.sheet.name)}
        onCommit={(at) => work.reopen(work.sheets[at])}
      />
    {/if}
  </div>
  <ImportPreview {work} />
  {#if isUnplaceable}
    <p class="callout bad">
      Choose the column that holds the Address or the Position, or both of those that hold Latitude
      and Longitude.
    </p>
  {:else if orders.length + work.reading.heldRows.length === 0 && !system?.question}
    <p class="callout bad">There are no {noun}s below the headings.</p>
  {/if}
  <ImportQuestions {work} />
  {#if heldRows.length > 0}
    <p class="callout">
      {counted(heldRows.length, 'row needs', 'rows need')} mending. Type over the red cells now, or import
      the rest and mend them afterwards.
    </p>
  {/if}
  {#if warnings.length > 0}<p class="hint">{warnings.join(' ')}</p>{/if}
  {#if project.orders.length > 0}
    <div class="line">
      {#if doc.job.hasCalendar}
        <Segments
          label="Import into"
          options={[
            [false, `Into ${formatDate(project.date)}`],
            [true, 'Into a new day'],
          ]}
          value={work.startsNewDay}
          onCommit={(isNew) => (work.startsNewDay = isNew)}
        />
      {/if}
      {#if work.startsNewDay}
        <NewDayFields {doc} bind:date={work.date} bind:carriesOver={work.carriesOver} />
      {/if}
      {#if !work.startsNewDay || updatedCount > 0}
        <p>{addedCount} new, and {updatedCount} there already that will be updated.</p>
      {/if}
      {#if !work.startsNewDay && absent.length > 0}
        <Tick
          label="Remove the {counted(absent.length, noun)} not in this file"
          value={work.removesAbsent}
          onCommit={(removes) => (work.removesAbsent = removes)}
        />
      {/if}
    </div>
  {/if}
  <ClashQuestions
    {clashes}
    measures={project.measures}
    onAnswer={(answers) => (work.clashAnswers = { ...work.clashAnswers, ...answers })}
  />
  {#each work.preview.warnings as line, at (at)}<p class="hint">{line}</p>{/each}
  {#snippet actions()}
    <button type="button" class="button" onclick={() => work.close()}>Cancel</button>
    <!-- svelte-ignore a11y_autofocus (a sound file goes in with Enter) -->
    <button class="button primary" autofocus disabled={!isReady}>
      Import {counted(orders.length, noun)}
    </button>
  {/snippet}
</Dialog>

<style>
  .line {
    display: flex;
    align-items: center;
    gap: 16px;
  }
  .line .hint {
    flex: 1;
  }
</style>
