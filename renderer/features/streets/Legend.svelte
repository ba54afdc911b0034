<script lang="ts">
  import { formatLength } from '../../../shared/base/units';
  import type { ColourGroup } from '../../map/scene';
  import { lengthOfStreets } from '../../state/chosen-streets';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import Choice from '../../ui/Choice.svelte';
  import type { ColourBy } from './colourings';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    options: [ColourBy, string][];
    value: ColourBy;
    colourGroups: ColourGroup[];
  }

  const { doc, selection, mapState, options, value, colourGroups }: Props = $props();

  const { settings } = $derived(doc.project);
  const choices = $derived<[ColourBy, string][]>([['route', doc.job.words.Route], ...options]);
</script>

<section class="floating" aria-label="Legend">
  <Choice
    label="Colour by"
    options={choices}
    {value}
    onCommit={(next) => (mapState.colourBy = next)}
  />
  {#if colourGroups.length > 0}
    <ul>
      {#each colourGroups as { label, colour, streets }, at (at)}
        <li>
          <button
            title="Select these streets"
            onclick={() =>
              selection.select(
                null,
                streets.map(({ id }) => id),
              )}
          >
            <i style:background={colour}></i>
            <span class="clipped">{label}</span>
            <span class="hint">{formatLength(lengthOfStreets(streets), settings.units)}</span>
          </button>
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  section {
    top: 58px;
    left: 14px;
    display: grid;
    gap: 4px;
    width: 224px;
    padding: 4px 4px 4px 10px;
  }
  section :global(.field) {
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 8px;
  }
  section :global(select) {
    height: 28px;
  }
  ul {
    max-height: 200px;
    margin-left: -6px;
    overflow-y: auto;
  }
  button {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 7px;
    width: 100%;
    padding: 2px 6px;
    border-radius: 5px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  button:hover {
    background: var(--hover);
  }
  i {
    width: 16px;
    height: 5px;
    border-radius: 3px;
  }
</style>
