<script lang="ts">
  import { X } from '@lucide/svelte';
  import { sumBy } from '../../../shared/base/collections';
  import { newId } from '../../../shared/base/ids';
  import { counted, formatLength } from '../../../shared/base/units';
  import { lineLengthM } from '../../../shared/geometry/geo';
  import type { LonLat } from '../../../shared/geometry/geo';
  import type { Street } from '../../../shared/model/street-schema';
  import type { NetworkFault } from '../../../shared/streets/layers/network-faults';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import ListButton from '../../ui/ListButton.svelte';
  import { numberFrom } from '../../ui/field-kinds';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    queries: ProjectQueries;
  }

  const { doc, selection, mapState, queries }: Props = $props();

  const MAX_LISTED = 100;

  const { map, roadEdits, settings, streets } = $derived(doc.project);
  const layerRoads = $derived(map?.isLayer ? doc.packedRoads : null);
  const unmatched = $derived(
    streets
      .filter(({ isUnmatched }) => isUnmatched)
      .map((street) => ({ street, lengthM: lineLengthM(street.line) }))
      .sort((a, b) => b.lengthM - a.lengthM),
  );
  let faults = $state.raw<NetworkFault[]>([]);
  let isChecking = $state(false);
  let limitM = $state(25);
  const islands = $derived(faults.filter(({ kind }) => kind === 'island'));
  const small = $derived(faults.filter(({ gapM }) => gapM < limitM));

  $effect(() => {
    const [roads, edits] = [layerRoads, roadEdits];
    let isCurrent = true;
    isChecking = true;
    // Waits a microtask: the effect that opens a new map in the worker may run after this one.
    void Promise.resolve()
      .then(() => roads && queries.ask((own) => own.call('networkFaults', roads, edits)))
      .then((found) => {
        if (isCurrent) [faults, isChecking] = [found ?? [], false];
      });
    return () => (isCurrent = false);
  });

  function length(metres: number): string {
    return formatLength(metres, settings.units);
  }

  function describe({ kind, gapM, lengthM }: NetworkFault): string {
    return kind === 'island'
      ? `${length(lengthM)} cut off by a gap of ${length(gapM)}`
      : `Stops ${length(gapM)} short of a road`;
  }

  function show(key: string, lines: LonLat[][], focus = lines.flat()): void {
    selection.set({ route: null, item: { key, lines } });
    mapState.focus = focus;
  }

  function mend(chosen: NetworkFault[]): void {
    const added = chosen.map(({ name, line }) => ({ id: newId(), name, line }));
    selection.clear();
    void doc.edit({
      roadEdits: { ...roadEdits, drawnRoads: [...roadEdits.drawnRoads, ...added] },
    });
  }

  function remove(isGoing: (street: Street) => unknown): void {
    selection.clear();
    void doc.edit({ streets: streets.filter((street) => !isGoing(street)) });
  }
</script>

{#if unmatched.length > 0}
  <Fold
    title="Not on the map"
    summary="{counted(unmatched.length, 'piece')}, {length(sumBy(unmatched, (own) => own.lengthM))}"
  >
    <p class="hint">No road lies under these pieces of the layer, so they cannot be served.</p>
    <ul aria-label="Pieces that are not on the map">
      {#each unmatched.slice(0, MAX_LISTED) as { street, lengthM } (street.id)}
        <li>
          <ListButton
            title={street.name}
            detail={length(lengthM)}
            onclick={() => show(street.id, [street.line])}
          />
          <IconButton
            label="Remove {street.name}"
            icon={X}
            onclick={() => remove(({ id }) => id === street.id)}
          />
        </li>
      {/each}
    </ul>
    {#if unmatched.length > MAX_LISTED}<p class="hint">These are the {MAX_LISTED} longest.</p>{/if}
    <button class="button" onclick={() => remove(({ isUnmatched }) => isUnmatched)}>
      Remove them all
    </button>
  </Fold>
{/if}
{#if faults.length > 0}
  {#if islands.length > 0}
    <p class="callout">
      {length(sumBy(islands, ({ lengthM }) => lengthM))} of streets cannot be reached from the rest until
      the gaps are mended.
    </p>
  {/if}
  <Fold
    title="Gaps in the layer"
    summary="{counted(islands.length, 'island')}, {counted(
      faults.length - islands.length,
      'dead end',
    )}"
  >
    <p class="hint">Mending draws a straight road across. Mend only where a lorry can pass.</p>
    <ul aria-label="Gaps in the layer">
      {#each faults.slice(0, MAX_LISTED) as fault, at (at)}
        <li>
          <ListButton
            title={fault.name}
            detail={describe(fault)}
            isFault={fault.kind === 'island'}
            onclick={() => show(`gap ${at}`, [fault.line, ...fault.roads], fault.line)}
          />
          <button class="link" disabled={isChecking} onclick={() => mend([fault])}>Mend</button>
        </li>
      {/each}
    </ul>
    {#if faults.length > MAX_LISTED}<p class="hint">These are the {MAX_LISTED} smallest.</p>{/if}
    <div class="row">
      <Field
        label="All gaps under (m)"
        kind={numberFrom(1, 5000)}
        value={limitM}
        onCommit={(metres) => (limitM = metres)}
      />
      <button
        class="button"
        disabled={isChecking || small.length === 0}
        onclick={() => mend(small)}
      >
        Mend {counted(small.length, 'gap')}
      </button>
    </div>
  </Fold>
{/if}

<style>
  ul {
    max-height: 230px;
    margin: 0 -8px;
    overflow-y: auto;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
  }
  .link {
    padding: 8px;
  }
  .row {
    align-items: end;
  }
</style>
