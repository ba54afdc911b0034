<script lang="ts">
  import { CircleCheck, TriangleAlert } from '@lucide/svelte';
  import { byId, distinct } from '../../../shared/base/collections';
  import { counted } from '../../../shared/base/units';
  import { progressOf } from '../../../shared/model/progress';
  import { streetIdOf } from '../../../shared/model/streets';
  import type { Change } from '../../../shared/planning/editing/changes';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { Proposal } from '../../state/proposal.svelte';
  import Choice from '../../ui/Choice.svelte';
  import { describeEffect } from '../../ui/describe-effect';
  import { noteFocus } from '../../ui/focus';
  import { destinations } from '../../ui/vehicle-options';

  const { doc, proposal }: { doc: ProjectDocument; proposal: Proposal } = $props();

  const BREACHES_SHOWN = 3;
  // These cannot clash with an id, which never has a space.
  const [BEST, END, NO_ROUTE] = ['the best', 'the end', 'no route'];

  const { project, draft, vehicles, orders } = $derived(doc);
  const { change, effect, drag, target } = $derived(proposal);
  const nameOf = (vehicleId: string): string =>
    vehicles.find(({ id }) => id === vehicleId)?.name ?? '';
  const hasStops = $derived(!doc.job.streets);
  /** Where routes have days, a vehicle's name is that of its route. */
  const possessive = $derived(
    doc.job.cycleDays(project) === null ? `’s ${doc.job.words.route}` : '',
  );
  const words = $derived(doc.job.words);
  const renewal = $derived(words.Renewal.toLowerCase());
  const streets = $derived(byId(project.streets));
  const visitName = (id: string): string => {
    const order = orders.get(id);
    if (order) return order.name || order.ref;
    return streets.get(streetIdOf(id))?.name ?? `the ${renewal}`;
  };
  const what = (ids: string[]): string => {
    if (hasStops) return ids.length === 1 ? visitName(ids[0]) : counted(ids.length, words.order);
    const [first, ...others] = distinct(ids.map(visitName));
    return others.length === 0 ? first : `${first} and ${counted(others.length, 'other')}`;
  };
  const verbs = $derived({
    move: 'Move',
    reverse: 'Reverse',
    merge: 'Merge',
    swap: 'Swap',
    reload: `Add the ${renewal}`,
    routes: 'Apply',
  });
  const vans = $derived(destinations(doc));

  function describe(own: Change): string {
    if (own.kind === 'routes') return '';
    if (own.kind === 'reload') return `${words.Renewal} before ${visitName(own.before)}`;
    if (own.kind !== 'move') return `${verbs[own.kind]} ${nameOf(own.vehicleId)}${possessive}`;
    if (!drag) return `Move ${what(own.ids)}`;
    if (!own.to) return `Take off its ${words.route}`;
    const { vehicleId, before, beside } = own.to;
    const place = beside
      ? `next to ${visitName(beside)}`
      : before
        ? `before ${visitName(before)}`
        : before === null
          ? 'at the end'
          : 'at the best place';
    return `${nameOf(vehicleId)}, ${place}`;
  }

  function placesFor(vehicleId: string, ids: string[]): [string, string][] {
    const { servers } = progressOf(project);
    const visits = (draft.get(vehicleId) ?? []).filter(
      ({ id }) => !ids.includes(id) && !servers.has(id),
    );
    return [
      [BEST, 'The best place'],
      ...visits.map(({ id }): [string, string] => [id, `Before ${visitName(id)}`]),
      [END, 'At the end'],
    ];
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void proposal.confirm();
  }

  /** Takes the focus, lets Enter confirm from a list too, and gives the focus back. */
  function takeKeys(form: HTMLFormElement): () => void {
    const giveBack = noteFocus();
    form.querySelector<HTMLElement>('select, .primary')?.focus();
    form.onkeydown = (event) => {
      if (event.key !== 'Enter' || !(event.target instanceof HTMLSelectElement)) return;
      event.preventDefault();
      form.requestSubmit();
    };
    return giveBack;
  }
</script>

{#snippet outcome()}
  <div role="status" aria-label="Effect">
    {#if typeof effect === 'string'}<p class="bad">{effect}</p>
    {:else if effect}
      <p class="figures">{describeEffect(effect, project.settings)}</p>
      {#each effect.notes as note (note)}<p class="callout">{note}</p>{/each}
      {#each effect.breaches.slice(0, BREACHES_SHOWN) as message, at (at)}
        <p class="bad"><TriangleAlert size={13} /> {message}</p>
      {:else}
        <p class="good">
          <CircleCheck size={13} /> Breaks no new rule{effect.mendedCount > 0
            ? `, and mends ${effect.mendedCount}`
            : ''}.
        </p>
      {/each}
      {#if effect.breaches.length > BREACHES_SHOWN}<p class="bad">
          And {effect.breaches.length - BREACHES_SHOWN} more.
        </p>{/if}
    {:else}<p class="hint">Working it out…</p>{/if}
  </div>
{/snippet}

{#if drag}
  <p class="ghost clipped" style:translate="{drag.x + 12}px {drag.y + 10}px">{what(drag.ids)}</p>
  <div class="bar passive">
    {#if change}<strong class="clipped">{describe(change)}</strong>{@render outcome()}
    {:else}<p class="hint">
        Drop it on {hasStops ? 'a stop or a route' : `another ${words.route}`}: on the map, in the
        table or on the timeline. Esc cancels.
      </p>{/if}
  </div>
{:else if change}
  <form class="bar" aria-label="Change the routes" {onsubmit} {@attach takeKeys}>
    <strong class="clipped">{describe(change)}</strong>
    {#if change.kind === 'move'}
      <div class="row">
        <Choice
          label="To"
          options={[...vans, [NO_ROUTE, `No ${words.route}`]]}
          value={target?.vehicleId ?? NO_ROUTE}
          onCommit={(vehicleId) =>
            proposal.propose({ ...change, to: vehicleId === NO_ROUTE ? null : { vehicleId } })}
        />
        {#if target && hasStops}
          <Choice
            label="Place"
            options={placesFor(target.vehicleId, change.ids)}
            value={target.before === undefined ? BEST : (target.before ?? END)}
            onCommit={(place) =>
              proposal.propose({
                ...change,
                to: {
                  vehicleId: target.vehicleId,
                  before: place === BEST ? undefined : place === END ? null : place,
                },
              })}
          />
        {/if}
      </div>
    {:else if change.kind === 'merge' || change.kind === 'swap'}
      <Choice
        label={change.kind === 'merge' ? 'Into' : 'With'}
        options={vans.filter(([id]) => id !== change.vehicleId)}
        value={change.otherId}
        onCommit={(otherId) => proposal.propose({ ...change, otherId })}
      />
    {/if}
    {@render outcome()}
    <div class="row">
      <button type="button" class="button" onclick={() => proposal.cancel()}>Cancel</button>
      <button class="button primary" disabled={typeof effect === 'string'}>
        {verbs[change.kind]}
      </button>
    </div>
  </form>
{/if}

<style>
  .bar {
    position: fixed;
    z-index: 2;
    bottom: 10px;
    left: 10px;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    width: calc(var(--panel-width) - 21px);
    padding: 12px;
    border: 1px solid var(--accent);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .passive,
  .ghost {
    pointer-events: none;
  }
  [role='status'] {
    min-height: 42px;
  }
  .figures {
    font-size: 15px;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .button.primary {
    height: 32px;
    font-size: 13px;
  }
  .ghost {
    position: fixed;
    z-index: 3;
    top: 0;
    left: 0;
    max-width: 220px;
    padding: 3px 9px;
    border-radius: 6px;
    background: var(--ink);
    color: var(--surface);
    font-weight: 500;
  }
</style>
