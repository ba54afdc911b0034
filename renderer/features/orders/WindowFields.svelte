<script lang="ts">
  import type { TimeWindow } from '../../../shared/model/windows';
  import OptionalTime from '../../ui/OptionalTime.svelte';
  import { sharedValue } from '../../ui/shared-value';

  interface Props {
    labels: [from: string, until: string];
    /** The windows of each item that is being edited. */
    lists: TimeWindow[][];
    /** Given a change to the first window of each. */
    onCommit: (change: Partial<TimeWindow>) => unknown;
  }

  const { labels, lists, onCommit }: Props = $props();
</script>

{#each ['fromS', 'toS'] as const as end, at (end)}
  <OptionalTime
    label={labels[at]}
    {...sharedValue(
      lists.map((windows) => windows.at(0)?.[end] ?? null),
      'Any',
    )}
    onCommit={(timeS) => onCommit({ [end]: timeS })}
  />
{/each}
