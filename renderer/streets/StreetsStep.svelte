<script lang="ts">
  import { Lasso, Pentagon, Spline } from '@lucide/svelte';
  import { sumBy } from '../../shared/base/collections';
  import { formatLength, formatTonnes } from '../../shared/base/units';
  import { weightOfStreet } from '../../shared/model/streets';
  import { ROAD_CLASS_LABELS, ROAD_CLASSES } from '../../shared/roads/road-classes';
  import type { RoadClass } from '../../shared/roads/road-classes';
  import LayerButton from '../layers/LayerButton.svelte';
  import LayerFaults from '../layers/LayerFaults.svelte';
  import { takeLasso, takePolygon } from '../map/area-tools';
  import type { Workspace } from '../workspace/workspace.svelte';
  import GrittingSettings from './GrittingSettings.svelte';
  import RefuseSettings from './RefuseSettings.svelte';
  import { lengthOfStreets } from './chosen-streets';
  import { addClass, byClass, lengthsByClass, removeStreets, selectFound } from './street-choice';
  import { takePath } from './street-tools';

  const { workspace }: { workspace: Workspace } = $props();

  /** A class counts as chosen whole if no more than this is missing. */
  const ROUNDING_M = 1;

  let name = $state('');
  let unknownName = $state<string | null>(null);
  /** Its tick runs ahead of the project while its streets are being fetched. */
  let adding = $state<RoadClass | null>(null);

  const { project } = $derived(workspace);
  const { job, settings, streets } = $derived(project);
  const lengths = $derived(workspace.roads && lengthsByClass(workspace.roads.map));
  const chosen = $derived(byClass(streets));
  const weight = $derived(
    formatTonnes(sumBy(streets, (street) => weightOfStreet(street, project))),
  );

  async function tick(roadClass: RoadClass, isTicked: boolean): Promise<void> {
    if (!isTicked) return removeStreets(workspace, chosen.get(roadClass) ?? []);
    adding = roadClass;
    await addClass(workspace, roadClass);
    adding = null;
  }

  async function findByName(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const text = name.trim();
    if (text === '') return;
    unknownName = (await selectFound(workspace, { kind: 'name', text })) ? null : text;
    const { streets: found, unchosen } = workspace.inspected;
    workspace.focus = [...found, ...unchosen].flatMap(({ line }) => line);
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
    <button class="button" onclick={() => takeLasso(workspace)}><Lasso size={15} /> Lasso</button>
    <button class="button" onclick={() => takePolygon(workspace)}>
      <Pentagon size={15} /> Area
    </button>
    <button class="button" onclick={() => takePath(workspace)}>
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
<LayerButton {workspace} />
<LayerFaults {workspace} />
{#if job === 'refuse'}<RefuseSettings {workspace} />{:else}<GrittingSettings {workspace} />{/if}
{#if streets.length > 0}
  <p class="hint">
    These streets {job === 'refuse' ? `give about ${weight} of waste` : `take ${weight} of salt`}.
  </p>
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
