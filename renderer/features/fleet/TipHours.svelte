<script lang="ts">
  import { DAY_S } from '../../../shared/base/units';
  import type { Depot } from '../../../shared/model/fleet-schema';
  import OptionalTime from '../../ui/OptionalTime.svelte';
  import OtherWindows from '../../ui/OtherWindows.svelte';

  const {
    hours,
    onCommit,
  }: { hours: Depot['hours']; onCommit: (hours: Depot['hours']) => unknown } = $props();

  const { fromS, toS } = $derived(hours.at(0) ?? { fromS: 0, toS: DAY_S });
  const set = (opensS: number, closesS: number): unknown =>
    onCommit(
      opensS === 0 && closesS === DAY_S
        ? hours.slice(1)
        : [{ fromS: opensS, toS: closesS }, ...hours.slice(1)],
    );
</script>

<div class="row">
  <OptionalTime
    label="Opens"
    placeholder="Any time"
    value={fromS === 0 ? null : fromS}
    onCommit={(opensS) => set(opensS ?? 0, toS)}
  />
  <OptionalTime
    label="Last lorry in"
    placeholder="Any time"
    value={toS === DAY_S ? null : toS}
    onCommit={(closesS) => set(fromS, closesS ?? DAY_S)}
  />
</div>
{#if toS < fromS}<p class="hint">It closes on the next day.</p>{/if}
<OtherWindows windows={hours} />
