<script lang="ts">
  import { formatDuration } from '../../../shared/base/units';
  import { STREET_PRIORITIES } from '../../../shared/model/street-schema';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Fold from '../../ui/Fold.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { numberFrom } from '../../ui/field-kinds';

  const { doc, deadlinesS }: { doc: ProjectDocument; deadlinesS: (number | null)[] } = $props();

  function setDeadline(priority: number, seconds: number | null): unknown {
    return doc.editJobSettings({
      deadlinesS: STREET_PRIORITIES.map((own) =>
        own === priority ? seconds : (deadlinesS.at(own - 1) ?? null),
      ),
    });
  }
</script>

<Fold
  title="Deadlines"
  summary={deadlinesS
    .flatMap((seconds) => (seconds === null ? [] : formatDuration(seconds)))
    .join(' · ') || 'None'}
>
  <div class="row">
    {#each STREET_PRIORITIES as priority (priority)}
      <OptionalAmount
        label="Priority {priority} (hours)"
        kind={numberFrom(0.1, 24)}
        size={3600}
        placeholder="None"
        value={deadlinesS.at(priority - 1) ?? null}
        onCommit={(seconds) => setDeadline(priority, seconds)}
      />
    {/each}
  </div>
  <p class="hint">
    From the start of the first shift until the last street of that priority is {doc.job.words
      .served}.
  </p>
</Fold>
