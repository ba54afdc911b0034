<script lang="ts">
  import { counted, formatDuration } from '../../../shared/base/units';
  import { startOf } from '../../../shared/model/fleet';
  import type { ProjectVehicleType } from '../../../shared/model/project';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { MINUTES } from '../../ui/field-kinds';
  import BreakFields from './BreakFields.svelte';
  import { bindType } from './bind-type';

  const { doc, type }: { doc: ProjectDocument; type: ProjectVehicleType } = $props();

  const { project } = $derived(doc);
  const { job, depots, settings } = $derived(project);
  const bound = $derived(bindType(doc, type));
</script>

{#if job === 'refuse'}
  <p class="hint">
    A round is one lorry’s work for one day. {counted(type.count, 'round')} over
    {counted(settings.collectionDays, 'day')} would need
    {counted(Math.ceil(type.count / settings.collectionDays), 'lorry', 'lorries')} a day. A plan uses
    no more than it needs.
  </p>
{/if}
<div class="row">
  {#if job === 'refuse'}
    <Field
      label="Tipping takes (min)"
      kind={MINUTES}
      value={(type.reloadS ?? 0) / 60}
      onCommit={(minutes) => bound('reloadS').onCommit(60 * minutes)}
    />
  {:else}
    <OptionalAmount
      label="Refilling takes (min)"
      kind={MINUTES}
      size={60}
      placeholder="One load only"
      {...bound('reloadS')}
    />
  {/if}
  {#if depots.length > 1}
    <Choice
      label="Based at"
      options={depots.map(({ id, name }): [string, string] => [id, name])}
      value={startOf(type, project).id}
      onCommit={bound('startDepotId').onCommit}
    />
  {/if}
</div>
<Fold title="Break" summary={type.break ? formatDuration(type.break.durationS) : 'None'}>
  <BreakFields {doc} {type} />
</Fold>
