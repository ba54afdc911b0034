<script lang="ts">
  import { groupBy } from '../../../shared/base/collections';
  import { METRES_PER_MILE } from '../../../shared/base/units';
  import type { Units } from '../../../shared/base/units';
  import { lonLatOf, parseLatLon } from '../../../shared/geometry/geo';
  import type { Settlement } from '../../../shared/roads/osm/cut';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { POSITION } from '../../ui/field-kinds';
  import type { AreaAnswer } from './area-question.svelte';

  interface Props {
    fileName: string;
    settlements: Settlement[];
    units: Units;
    answer: (answer: AreaAnswer) => void;
  }

  const { fileName, settlements, units, answer }: Props = $props();
  const id = $props.id();

  const OFFERED = 30;

  let text = $state('');
  let reach = $state(10);

  /** Places that share a name are told apart by their positions. The largest keeps the plain name. */
  const places = $derived(
    [...groupBy(settlements, ({ name }) => name).values()].flatMap((alike) =>
      alike.map(({ name, at }, rank) => ({
        at,
        name: rank === 0 ? name : `${name} (${POSITION.format({ lat: at[1], lon: at[0] })})`,
      })),
    ),
  );
  const typed = $derived(text.trim().toLowerCase());
  const offered = $derived(
    places.filter(({ name }) => name.toLowerCase().includes(typed)).slice(0, OFFERED),
  );
  const position = $derived(parseLatLon(text));
  const centre = $derived(
    position ? lonLatOf(position) : places.find(({ name }) => name.toLowerCase() === typed)?.at,
  );
  const reaches = $derived(
    [2, 5, 10, 20, 30].map((amount): [number, string] => [amount, `${amount} ${units}`]),
  );

  function submit(): void {
    if (centre) answer({ centre, reachM: reach * (units === 'km' ? 1000 : METRES_PER_MILE) });
  }
</script>

<Dialog
  title="Which part of {fileName} do you need?"
  onCancel={() => answer(null)}
  onSubmit={submit}
>
  <p class="hint">
    A smaller map opens and plans faster. Take in the depot, all the work, and the roads between
    them.
  </p>
  <div class="fields">
    <div class="field">
      <label for="{id}-centre">Around</label>
      <input
        id="{id}-centre"
        list="{id}-places"
        placeholder="A town, or latitude, longitude"
        autocomplete="off"
        bind:value={text}
      />
      <datalist id="{id}-places">
        {#each offered as { name }, index (index)}<option value={name}></option>{/each}
      </datalist>
    </div>
    <Choice
      label="In each direction"
      options={reaches}
      value={reach}
      onCommit={(amount) => (reach = amount)}
    />
  </div>
  {#snippet actions()}
    <button type="button" class="button" onclick={() => answer(null)}>Cancel</button>
    <button type="button" class="button" onclick={() => answer('whole')}>Import all of it</button>
    <button class="button primary" disabled={!centre}>Import this area</button>
  {/snippet}
</Dialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: 2fr 1fr;
    gap: 8px;
  }
</style>
