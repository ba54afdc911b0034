<script lang="ts">
  import { Search } from '@lucide/svelte';
  import { latLonOf, lonLatOf, parseLatLon } from '../../shared/geometry/geo';
  import type { Suggestion } from '../../shared/roads/addresses/geocoder';
  import type { MapState } from '../state/map-state.svelte';
  import type { ProjectQueries } from '../state/queries.svelte';
  import { focusOn, isUsingKeyboard } from '../ui/focus';

  const { mapState, queries }: { mapState: MapState; queries: ProjectQueries } = $props();
  const id = $props.id();

  let text = $state('');
  /** Null while the list is closed. */
  let results = $state.raw<Suggestion[] | null>(null);
  let active = $state(0);
  let searching = Promise.resolve();

  async function search(asked: string): Promise<void> {
    const position = parseLatLon(asked);
    const found = position
      ? [{ at: lonLatOf(position), label: asked }]
      : await queries.ask((worker) => worker.call('suggestPlaces', asked));
    if (asked !== text) return;
    if (!mapState.pin?.onMove) mapState.pin = null;
    results = asked.trim() === '' ? null : found;
    active = 0;
  }

  function choose({ at, label }: Suggestion): void {
    const position = latLonOf(at);
    results = null;
    mapState.focus = [at];
    // While something is being placed, finding a place is as good as clicking it.
    if (mapState.tool?.name === 'order' || mapState.tool?.name === 'depot') {
      mapState.tool.onClick(position, 0);
      text = '';
    } else {
      mapState.pin = { position, label };
      if (mapState.tool && isUsingKeyboard()) void focusOn('[role=application]');
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter')
      void searching.then(() => results?.length && choose(results[active]));
    else if (step && results?.length) active = (active + step + results.length) % results.length;
    else if (event.key === 'Escape' && results) results = null;
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<div class="floating search">
  <label>
    <Search size={16} />
    <input
      type="text"
      role="combobox"
      aria-label="Search the map"
      aria-controls={id}
      aria-expanded={results !== null}
      aria-activedescendant={results?.length ? `${id}-${active}` : undefined}
      placeholder="Find an address or place"
      autocomplete="off"
      bind:value={text}
      oninput={(event) => (searching = search(event.currentTarget.value))}
      onblur={() => (results = null)}
      {onkeydown}
    />
  </label>
  <ul {id} role="listbox" aria-label="Places" hidden={!results?.length}>
    {#each results ?? [] as result, index (index)}
      <li
        id="{id}-{index}"
        role="option"
        class="clipped"
        aria-selected={index === active}
        onmousedown={() => choose(result)}
      >
        {result.label}
      </li>
    {/each}
  </ul>
  {#if results?.length === 0}<p class="hint" role="status">
      Nothing like that is on this map.
    </p>{/if}
</div>

<style>
  .search {
    top: 14px;
    left: 14px;
    width: 290px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    padding-left: 11px;
    border-radius: 9px;
    color: var(--muted);
  }
  label:focus-within {
    outline: 2px solid var(--accent);
  }
  input {
    flex: 1;
    height: 36px;
    border: 0;
    outline: 0;
    background: none;
    color: var(--ink);
  }
  ul,
  p {
    padding: 6px 4px 4px;
  }
  li,
  p {
    padding: 6px 10px;
    border-radius: 6px;
  }
  li:hover {
    background: var(--hover);
    cursor: pointer;
  }
  li[aria-selected='true'] {
    background: var(--chosen);
    box-shadow: var(--chosen-bar);
  }
</style>
