<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import { countOf, startOf } from '../../../shared/model/fleet';
  import type { ProjectVehicleType } from '../../../shared/model/fleet-schema';
  import { hasLoad } from '../../../shared/model/job';
  import { STANDARD_MEASURES } from '../../../shared/model/loads';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { MINUTES } from '../../ui/field-kinds';
  import BreakFields from './BreakFields.svelte';
  import CapacityFields from './CapacityFields.svelte';
  import { bindType } from './bind-type';
  import { describeBreaks } from './describe-breaks';

  const { doc, type }: { doc: ProjectDocument; type: ProjectVehicleType } = $props();

  const { job, project } = $derived(doc);
  const { depots } = $derived(project);
  const count = $derived(countOf(project, type));
  const dayCount = $derived(job.cycleDays(project));
  const bound = $derived(bindType(doc, type));
</script>

{#if job.streets?.details.includes('frequency')}<p class="hint">
    A {job.words.route} is one vehicle’s work for one day, and is driven daily, weekly or monthly. A plan
    uses no more than it needs, and says how many vehicles they take.
  </p>
{:else if dayCount !== null}<p class="hint">
    A {job.words.route} is one lorry’s work for one day. {counted(count, job.words.route)} over
    {counted(dayCount, 'day')} would need
    {counted(Math.ceil(count / dayCount), 'lorry', 'lorries')} a day. A plan uses no more than it needs.
  </p>
{/if}
<div class="row">
  {#if job.usesTips}
    <Field
      label="Tipping takes (min)"
      kind={MINUTES}
      value={(type.reloadS ?? 0) / 60}
      onCommit={(minutes) => bound('reloadS').onCommit(60 * minutes)}
    />
  {:else if hasLoad(job)}
    <OptionalAmount
      label="Refilling takes (min)"
      kind={MINUTES}
      size={60}
      placeholder="One load only"
      {...bound('reloadS')}
    />
  {/if}
  <CapacityFields {doc} {type} from={STANDARD_MEASURES.length} />
  {#if depots.length > 1}
    <Choice
      label="Based at"
      options={depots.map(({ id, name }): [string, string] => [id, name])}
      value={startOf(type, project).id}
      onCommit={bound('startDepotId').onCommit}
    />
  {/if}
</div>
<Fold title="Break" summary={describeBreaks(type) || 'None'}>
  <BreakFields {doc} {type} />
</Fold>
