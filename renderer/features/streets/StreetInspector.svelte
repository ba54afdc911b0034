<script lang="ts">
  import { Plus, Scissors, Trash2 } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import { distinct } from '../../../shared/base/collections';
  import { counted, formatLength } from '../../../shared/base/units';
  import type { Street } from '../../../shared/model/street-schema';
  import { ROAD_CLASS_LABELS, ROAD_CLASSES } from '../../../shared/roads/road-classes';
  import { lengthOfStreets } from '../../state/chosen-streets';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import Fold from '../../ui/Fold.svelte';
  import InspectorFrame from '../../ui/InspectorFrame.svelte';
  import StreetForm from './StreetForm.svelte';
  import { startSplit } from './split-tool';
  import { addStreets, byClass, removeStreets } from './street-edits';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    queries: ProjectQueries;
    /** What can be done to these streets in the plan. */
    actions: Snippet<[streets: Street[]]>;
  }

  const { doc, selection, mapState, queries, actions }: Props = $props();

  const { streets, unchosen } = $derived(selection.inspected);
  const all = $derived([...streets, ...unchosen]);
  const names = $derived(distinct(all.map(({ name }) => name)));
  const toAdd = $derived(byClass(unchosen));
  const toRemove = $derived(byClass(streets));
  const extra = $derived(streets.length === 1 ? (streets[0].extra ?? []) : []);

  const lengthOf = (some: Street[]): string =>
    formatLength(lengthOfStreets(some), doc.project.settings.units);

  /** They stay selected, so that they can be put back. */
  function remove(some: Street[]): void {
    selection.set({ ...selection.current, offered: [...unchosen, ...some] });
    void removeStreets(doc, some);
  }
</script>

{#snippet classes(verb: string, groups: typeof toAdd, act: (some: Street[]) => unknown)}
  {#each ROAD_CLASSES.filter((own) => groups.has(own)) as roadClass (roadClass)}
    {@const some = groups.get(roadClass) ?? []}
    <p class="kind">
      <button class="link" onclick={() => act(some)}>
        {verb}
        {ROAD_CLASS_LABELS[roadClass].toLowerCase()}
      </button>
      <span class="hint">{lengthOf(some)}</span>
    </p>
  {/each}
{/snippet}

<InspectorFrame
  {selection}
  title={names.length === 1 ? names[0] : counted(names.length, 'street')}
  hint="{all.length > 1 ? `${counted(all.length, 'segment')} · ` : ''}{lengthOf(all)}"
>
  {#if unchosen.length > 0}
    <div class="card">
      <p class="hint">
        {streets.length > 0 ? 'Some of this is' : 'This is'} not among the streets to be {doc.job
          .words.served}.
      </p>
      {#if toAdd.size > 1}{@render classes('Add', toAdd, (some) => addStreets(doc, some))}{/if}
      <button class="button" onclick={() => addStreets(doc, unchosen)}>
        <Plus size={15} /> Add {toAdd.size > 1 ? 'all ' : ''}{lengthOf(unchosen)}
      </button>
    </div>
  {/if}
  {#if streets.length > 0}
    {@render actions(streets)}
    <StreetForm {doc} {streets} />
    {#if extra.length > 0}
      <Fold title="From the imported layer">
        {#each extra as [heading, text], at (at)}
          <p class="kind">
            <span class="hint">{heading}</span> <span class="clipped">{text}</span>
          </p>
        {/each}
      </Fold>
    {/if}
    <div class="row">
      <button class="button" onclick={() => startSplit(doc, selection, mapState, queries)}>
        <Scissors size={15} /> Split…
      </button>
      <button class="button" onclick={() => remove(streets)}>
        <Trash2 size={15} /> Remove {lengthOf(streets)}
      </button>
    </div>
    {#if toRemove.size > 1}
      <Fold title="Remove one kind of road">{@render classes('Remove', toRemove, remove)}</Fold>
    {/if}
  {/if}
</InspectorFrame>

<style>
  .kind {
    display: flex;
    justify-content: space-between;
    gap: 8px;
  }
</style>
