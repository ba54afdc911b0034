<script lang="ts">
  import { X } from '@lucide/svelte';
  import { groupBy } from '../../../shared/base/collections';
  import type { LonLat } from '../../../shared/geometry/geo';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import ListButton from '../../ui/ListButton.svelte';
  import { describeChange } from './describe-road';
  import type { RoadEditor } from './road-editor.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    mapState: MapState;
    queries: ProjectQueries;
    roadEditor: RoadEditor;
  }

  const { doc, selection, mapState, queries, roadEditor }: Props = $props();

  const { roadEdits, settings, streets } = $derived(doc.project);
  const { unmatchedEdits, lostStreets } = $derived(queries.fit);
  const edits = $derived([
    ...roadEdits.changes.map((change) => ({
      ...change,
      detail: describeChange(change, settings.units),
      lines: [change.line],
    })),
    ...roadEdits.turnBans.map((ban) => ({
      ...ban,
      detail: 'Turn banned',
      lines: [ban.from, ban.to],
    })),
    ...roadEdits.drawnRoads.map((road) => ({ ...road, detail: 'Drawn', lines: [road.line] })),
    ...(roadEdits.turningPlaces ?? []).map((place) => ({
      ...place,
      detail: 'Turning place',
      lines: [[place.at]],
    })),
  ]);

  function show(key: string, lines: LonLat[][]): void {
    selection.set({ route: null, item: { key, lines } });
    mapState.focus = lines.flat();
  }

  function forget(lost: { id: string }[]): void {
    const ids = new Set(lost.map(({ id }) => id));
    void doc.edit({ streets: streets.filter(({ id }) => !ids.has(id)) });
  }
</script>

{#if edits.length + lostStreets.length > 0}
  <ul aria-label="Your changes to the map">
    {#each groupBy(lostStreets, ({ name }) => name) as [name, alike] (name)}
      <li>
        <ListButton
          title={name}
          detail="Chosen, but not on this map"
          isFault
          onclick={() =>
            show(
              name,
              alike.map(({ line }) => line),
            )}
        />
        <IconButton label="Forget {name}" icon={X} onclick={() => forget(alike)} />
      </li>
    {/each}
    {#each edits as { id, name, detail, lines } (id)}
      {@const isFault = unmatchedEdits.includes(id)}
      <li>
        <ListButton
          title={name}
          detail={isFault ? `Not on this map, so it has no effect: ${detail}` : detail}
          {isFault}
          onclick={() => show(id, lines)}
        />
        <IconButton
          label="Remove the change to {name}"
          icon={X}
          onclick={() => roadEditor.remove(id)}
        />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin: 0 -8px;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
  }
</style>
