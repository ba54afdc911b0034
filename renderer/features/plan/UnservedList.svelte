<script lang="ts">
  import { TriangleAlert } from '@lucide/svelte';
  import { groupBy, sumBy } from '../../../shared/base/collections';
  import { counted, formatLength } from '../../../shared/base/units';
  import { unservedGroups } from '../../../shared/cartography/route-parts';
  import type { Plan } from '../../../shared/model/plan';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    plan: Plan;
  }

  const { doc, selection, plan }: Props = $props();

  const MOST_LISTED = 200;

  const { units } = $derived(doc.project.settings);
  const { streets, words } = $derived(doc.job);
  const groups = $derived(unservedGroups(plan));
  const heading = $derived.by(() => {
    if (!streets) return `${counted(groups.length, words.order)} not ${words.served}`;
    const lengthM = sumBy(groups, (group) => group.lengthM);
    const orderCount = plan.unserved.filter(({ shape }) => shape.length < 2).length;
    const parts = [
      lengthM > 0 && formatLength(lengthM, units),
      orderCount > 0 && counted(orderCount, words.order),
    ];
    return `${parts.filter(Boolean).join(' and ')} not ${words.served}`;
  });
</script>

<details class="callout" open={groups.length <= 3}>
  <summary>
    <TriangleAlert size={15} /> <strong>{heading}</strong> <span class="more"></span>
  </summary>
  {#each groupBy(groups, (group) => group.message) as [message, alike] (message)}
    <p>{message}</p>
    <ul>
      {#each alike.slice(0, MOST_LISTED) as { title, lengthM, items } (items[0].id)}
        {@const item = { key: items[0].id, lines: items.map(({ shape }) => shape) }}
        <li>
          <button
            aria-pressed={selection.item?.key === item.key}
            onclick={() => selection.set({ route: null, item })}
          >
            <span class="clipped">{title}</span>
            {#if items[0].shape.length > 1}<span class="length">
                {formatLength(lengthM, units)}
              </span>{:else}<span class="length link"> What would help? </span>{/if}
          </button>
        </li>
      {/each}
    </ul>
    {#if alike.length > MOST_LISTED}<p>
        And {alike.length - MOST_LISTED} more, marked on the map.
      </p>{/if}
  {/each}
</details>

<style>
  summary,
  button {
    display: flex;
    align-items: center;
    gap: 7px;
    cursor: pointer;
  }
  .more,
  .length {
    flex: none;
    margin-left: auto;
  }
  .more::after {
    content: 'Show why';
    text-decoration: underline;
  }
  [open] .more::after {
    content: 'Hide';
  }
  p {
    margin: 8px 0 3px;
  }
  button {
    width: 100%;
    padding: 3px 8px;
    border-radius: 5px;
    color: var(--ink);
  }
  button:hover,
  button[aria-pressed='true'] {
    background: var(--surface);
  }
</style>
