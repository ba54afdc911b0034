<script lang="ts">
  import { counted, formatDistance } from '../../../shared/base/units';
  import { lengthOfStreets } from '../../state/chosen-streets';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Segments from '../../ui/Segments.svelte';
  import LayerColumns from './LayerColumns.svelte';
  import SystemChoice from './SystemChoice.svelte';
  import type { LayerImport } from './layer-import.svelte';

  const { doc, work }: { doc: ProjectDocument; work: LayerImport } = $props();

  const { settings, streets: chosen } = $derived(doc.project);
  const { summary, result } = $derived(work);
  const streets = $derived(result?.streets ?? []);
  const matched = $derived(streets.filter(({ isUnmatched }) => !isUnmatched));
  const matchedM = $derived(lengthOfStreets(matched));
</script>

<Dialog
  title="Import {summary?.name ?? work.files[0].name}"
  width={760}
  onCancel={() => work.close()}
  onSubmit={() => work.finish()}
>
  {#if work.question !== null}
    {#if !summary}<p class="callout">{work.question}</p>{/if}
    <SystemChoice code={work.system} onCommit={(code) => work.setSystem(code)} />
  {/if}
  {#if summary}
    <p>
      {counted(summary.count, 'feature')}, {formatDistance(summary.lengthM, settings.units)} of lines,
      in {summary.systemName}.
    </p>
    {#if summary.examples.size > 0}<LayerColumns {work} {summary} />{/if}
    {#if chosen.length > 0}
      <div>
        <Segments
          label="The streets chosen so far"
          options={[
            [
              false,
              `Replace the ${formatDistance(lengthOfStreets(chosen), settings.units)} chosen`,
            ],
            [true, 'Add to them'],
          ]}
          value={work.adds}
          onCommit={(adds) => work.setAdds(adds)}
        />
      </div>
    {/if}
    <div class="card" role="status" class:stale={work.isWorking}>
      {#if result}
        <b>
          {#if result.mapSource}
            The layer becomes the map: {formatDistance(matchedM, settings.units)} of streets. Vehicles
            will drive on these alone.
          {:else if matched.length === 0}
            None of the layer lies on this map. Check that both are of the same place.
          {:else}
            {formatDistance(matchedM, settings.units)} of the map’s roads match the layer.
          {/if}
        </b>
        {#each result.warnings as warning, at (at)}<p class="hint">{warning}</p>{/each}
      {:else if work.isWorking}
        <p class="hint">
          {work.makesMap ? 'Joining the lines…' : 'Matching the lines to the map…'}
        </p>
      {/if}
      {#if work.fault}<p class="bad">{work.fault}</p>{/if}
    </div>
  {:else if work.fault}
    <p class="callout bad">{work.fault}</p>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={() => work.close()}>Cancel</button>
    <button class="button primary" disabled={work.isWorking || matched.length === 0}>
      Import the streets
    </button>
  {/snippet}
</Dialog>

<style>
  .card {
    gap: 4px;
  }
  .stale {
    opacity: 0.6;
  }
</style>
