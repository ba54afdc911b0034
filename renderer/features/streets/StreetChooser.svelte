<script lang="ts">
  import { Lasso, Pentagon, Spline } from '@lucide/svelte';
  import { formatLength } from '../../../shared/base/units';
  import { ROAD_CLASS_LABELS, ROAD_CLASSES } from '../../../shared/roads/road-classes';
  import type { RoadClass } from '../../../shared/roads/road-classes';
  import { startLasso, startPath, startPolygon } from '../../map/area-tools';
  import { selectFound } from '../../map/select-streets';
  import { lengthOfStreets } from '../../state/chosen-streets';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import { addClass, byClass, lengthsByClass, removeStreets } from './street-edits';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    queries: ProjectQueries;
  }

  const { doc, selection, mapState, queries }: Props = $props();

  /** A class counts as chosen whole if no more than this is missing. */
  const ROUNDING_M = 1;

  let name = $state('');
  let unknownName = $state<string | null>(null);
  /** The class whose streets are being fetched. Its box is shown ticked meanwhile. */
  let adding = $state<RoadClass | null>(null);

  const { project } = $derived(doc);
  const { settings, streets } = $derived(project);
  const lengths = $derived(doc.roads && lengthsByClass(doc.roads.map));
  const chosen = $derived(byClass(streets));

  async function tick(roadClass: RoadClass, isTicked: boolean): Promise<void> {
    if (!isTicked) return removeStreets(doc, chosen.get(roadClass) ?? []);
    adding = roadClass;
    await addClass(doc, mapState, roadClass);
    adding = null;
  }

  async function findByName(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const text = name.trim();
    if (text === '') return;
    unknownName = (await selectFound(doc, selection, queries, { kind: 'name', text }))
      ? null
      : text;
    const { streets: found, unchosen } = selection.inspected;
    mapState.focus = [...found, ...unchosen].flatMap(({ line }) => line);
  }
</script>

{#if lengths}
  <p class="hint">Tick whole kinds of road, or pick streets on the map.</p>
  <ul>
    {#each ROAD_CLASSES.filter((own) => lengths.has(own)) as roadClass (roadClass)}
      {@const allM = lengths.get(roadClass) ?? 0}
      {@const chosenM = lengthOfStreets(chosen.get(roadClass) ?? [])}
      {@const isWhole = adding === roadClass || (chosenM > 0 && chosenM >= allM - ROUNDING_M)}
      {@const isPartly = chosenM > 0 && !isWhole}
      <li>
        <label>
          <input
            type="checkbox"
            checked={isWhole}
            indeterminate={isPartly}
            onchange={(event) => tick(roadClass, event.currentTarget.checked)}
          />
          <span>{ROAD_CLASS_LABELS[roadClass]}</span>
          <span class="hint">
            {isPartly ? `${formatLength(chosenM, settings.units)} of ` : ''}{formatLength(
              allM,
              settings.units,
            )}
          </span>
        </label>
      </li>
    {/each}
  </ul>
  <div class="tools">
    <button class="button" onclick={() => startLasso(doc, selection, mapState, queries)}>
      <Lasso size={15} /> Lasso
    </button>
    <button class="button" onclick={() => startPolygon(doc, selection, mapState, queries)}>
      <Pentagon size={15} /> Area
    </button>
    <button class="button" onclick={() => startPath(doc, selection, mapState, queries)}>
      <Spline size={15} /> Here to there
    </button>
  </div>
  <form class="field" onsubmit={findByName}>
    <input
      aria-label="Select by name or number"
      placeholder="Select by name or number, then press Enter"
      autocomplete="off"
      bind:value={name}
    />
    {#if unknownName !== null}<span class="bad" role="alert">
        No road on the map is called “{unknownName}”.
      </span>{/if}
  </form>
{:else}
  <p class="hint">Import a map to choose streets from, or your own layer of them.</p>
{/if}

<style>
  label {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 9px;
    height: 25px;
    margin: 0 -8px;
    padding: 0 8px;
    border-radius: 6px;
    font-variant-numeric: tabular-nums;
  }
  label:hover {
    background: var(--raised);
  }
  label input {
    width: 15px;
    height: 15px;
    accent-color: var(--accent);
  }
  .tools {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: 8px;
  }
</style>
