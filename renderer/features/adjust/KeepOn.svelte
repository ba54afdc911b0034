<script lang="ts">
  import { withPins } from '../../../shared/planning/editing/lock-edits';
  import { editAndReroute } from '../../state/apply-change';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { ProjectQueries } from '../../state/queries.svelte';
  import Choice from '../../ui/Choice.svelte';
  import { sharedValue } from '../../ui/shared-value';
  import { vehicleOptions } from '../../ui/vehicle-options';

  interface Props {
    doc: ProjectDocument;
    queries: ProjectQueries;
    /** The ids of orders or streets. */
    ids: string[];
    /** The vehicle that now serves an id, if any. */
    vehicleIdOf: (id: string) => string | undefined;
  }

  const { doc, queries, ids, vehicleIdOf }: Props = $props();

  const FREE = '';

  const { locks } = $derived(doc.project);
  const pin = $derived.by(() => {
    const pinned = new Map(locks.pins.map(({ orderId, vehicleId }) => [orderId, vehicleId]));
    return sharedValue(ids.map((id) => pinned.get(id) ?? FREE));
  });

  /** Those on other routes are moved to the vehicle now, so that the plan agrees with its pins. */
  function pinTo(vehicleId: string): void {
    const edit = { locks: withPins(locks, ids, vehicleId === FREE ? null : vehicleId) };
    const moving =
      vehicleId === FREE ? [] : ids.filter((id) => (vehicleIdOf(id) ?? vehicleId) !== vehicleId);
    if (moving.length === 0) void doc.edit(edit);
    else void editAndReroute(doc, queries, edit, { kind: 'move', ids: moving, to: { vehicleId } });
  }
</script>

<Choice
  label="Keep on"
  options={[[FREE, `Any ${doc.job.words.fleet[0]}`], ...vehicleOptions(doc.vehicles)]}
  {...pin}
  onCommit={pinTo}
/>
