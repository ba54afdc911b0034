<script lang="ts">
  import { withPins } from '../../shared/planning/editing/lock-edits';
  import { vehicleOptions } from '../fleet/vehicle-options';
  import Choice from '../ui/Choice.svelte';
  import { JOB_WORDS } from '../ui/job-words';
  import { sharedValue } from '../ui/shared-value';
  import type { Workspace } from '../workspace/workspace.svelte';
  import { editAndReroute } from './apply-change';

  interface Props {
    workspace: Workspace;
    /** Of orders or streets. */
    ids: string[];
    /** Which vehicle serves one of them now, if any. */
    vehicleIdOf: (id: string) => string | undefined;
  }

  const { workspace, ids, vehicleIdOf }: Props = $props();

  const FREE = '';

  const { job, locks } = $derived(workspace.project);
  const pin = $derived.by(() => {
    const pinned = new Map(locks.pins.map(({ orderId, vehicleId }) => [orderId, vehicleId]));
    return sharedValue(ids.map((id) => pinned.get(id) ?? FREE));
  });

  /** Those on other routes go over to the vehicle now, so that the plan agrees with its pins. */
  function pinTo(vehicleId: string): void {
    const edit = { locks: withPins(locks, ids, vehicleId === FREE ? null : vehicleId) };
    const moving =
      vehicleId === FREE ? [] : ids.filter((id) => (vehicleIdOf(id) ?? vehicleId) !== vehicleId);
    if (moving.length === 0) void workspace.edit(edit);
    else void editAndReroute(workspace, edit, { kind: 'move', ids: moving, to: { vehicleId } });
  }
</script>

<Choice
  label="Keep on"
  options={[[FREE, `Any ${JOB_WORDS[job].fleet[0]}`], ...vehicleOptions(workspace.vehicles)]}
  {...pin}
  onCommit={pinTo}
/>
