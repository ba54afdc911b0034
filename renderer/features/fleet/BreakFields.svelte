<script lang="ts">
  import { DAY_S, formatDuration, HOUR_S } from '../../../shared/base/units';
  import { withType } from '../../../shared/model/fleet';
  import type { ProjectVehicleType, ShiftBreak } from '../../../shared/model/fleet-schema';
  import { formatWindows } from '../../../shared/model/windows';
  import { shiftOf } from '../../../shared/model/work';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { MINUTES, TIME } from '../../ui/field-kinds';

  const { doc, type }: { doc: ProjectDocument; type: ProjectVehicleType } = $props();

  const rest = $derived(type.breaks.at(0));
  const others = $derived(type.breaks.slice(1));

  const setFirst = (first: ShiftBreak | null): unknown =>
    doc.edit(withType(doc.project, type.id, { breaks: first ? [first, ...others] : others }));

  /** A new break may start within an hour of the middle of the shift. */
  function setBreak(durationS: number | null): void {
    const { startS, endS } = shiftOf(type);
    const [fromS, toS] = [-1, 1].map(
      (hours) => ((Math.round((startS + endS) / 2 / HOUR_S) + hours) * HOUR_S + DAY_S) % DAY_S,
    );
    setFirst(durationS ? { fromS, toS, ...rest, durationS } : null);
  }
</script>

<div class="row">
  <OptionalAmount
    label="Break (min)"
    kind={MINUTES}
    size={60}
    placeholder="None"
    value={rest?.durationS ?? null}
    onCommit={setBreak}
  />
  {#if rest}
    <Field
      label="Starts between"
      kind={TIME}
      value={rest.fromS}
      onCommit={(fromS) => setFirst({ ...rest, fromS })}
    />
    <Field
      label="and"
      kind={TIME}
      value={rest.toS}
      onCommit={(toS) => setFirst({ ...rest, toS })}
    />
  {/if}
</div>
{#each others as other, at (at)}
  <p class="hint">Also {formatDuration(other.durationS)}, starting {formatWindows([other])}.</p>
{/each}
