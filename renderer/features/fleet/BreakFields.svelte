<script lang="ts">
  import { DAY_S } from '../../../shared/base/units';
  import { withType } from '../../../shared/model/fleet';
  import type { ProjectVehicleType } from '../../../shared/model/project';
  import { shiftOf } from '../../../shared/model/work';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { MINUTES, TIME } from '../../ui/field-kinds';

  const { doc, type }: { doc: ProjectDocument; type: ProjectVehicleType } = $props();

  const HOUR_S = 3600;

  const change = (changes: Partial<ProjectVehicleType>): unknown =>
    doc.edit(withType(doc.project, type.id, changes));

  /** A new break may start within an hour of the middle of the shift. */
  function setBreak(durationS: number | null): void {
    const { startS, endS } = shiftOf(type);
    const [fromS, toS] = [-1, 1].map(
      (hours) => ((Math.round((startS + endS) / 2 / HOUR_S) + hours) * HOUR_S + DAY_S) % DAY_S,
    );
    change({ break: durationS ? { fromS, toS, ...type.break, durationS } : null });
  }
</script>

<div class="row">
  <OptionalAmount
    label="Break (min)"
    kind={MINUTES}
    size={60}
    placeholder="None"
    value={type.break?.durationS ?? null}
    onCommit={setBreak}
  />
  {#if type.break}
    {@const rest = type.break}
    <Field
      label="Starts between"
      kind={TIME}
      value={rest.fromS}
      onCommit={(fromS) => change({ break: { ...rest, fromS } })}
    />
    <Field
      label="and"
      kind={TIME}
      value={rest.toS}
      onCommit={(toS) => change({ break: { ...rest, toS } })}
    />
  {/if}
</div>
