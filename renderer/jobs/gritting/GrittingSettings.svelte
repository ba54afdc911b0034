<script lang="ts">
  import { formatDuration, formatSpeed, SPEED_UNITS } from '../../../shared/base/units';
  import { grittingSettings } from '../../../shared/jobs/gritting/settings';
  import { STREET_PRIORITIES } from '../../../shared/model/street-schema';
  import SettingField from '../../features/streets/SettingField.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Fold from '../../ui/Fold.svelte';
  import OptionalAmount from '../../ui/OptionalAmount.svelte';
  import { numberFrom } from '../../ui/field-kinds';
  import RateFields from './RateFields.svelte';

  const { doc }: { doc: ProjectDocument } = $props();

  const settings = $derived(grittingSettings(doc.project));
  const { spreadRateGm2, spreadWidthM, spreadingKmh, deadlinesS } = $derived(settings);
  const { units } = $derived(doc.project.settings);
  const speed = $derived(SPEED_UNITS[units]);

  function setDeadline(priority: number, seconds: number | null): unknown {
    return doc.editJobSettings({
      deadlinesS: STREET_PRIORITIES.map((own) =>
        own === priority ? seconds : (deadlinesS.at(own - 1) ?? null),
      ),
    });
  }
</script>

<Fold
  title="Spreading"
  summary="{spreadRateGm2} g/m² · {spreadWidthM} m · {formatSpeed(spreadingKmh, units)}"
>
  <RateFields {doc} />
  <div class="row">
    <SettingField
      {doc}
      {settings}
      name="spreadWidthM"
      label="Usual width (m)"
      kind={numberFrom(1, 30)}
    />
  </div>
  <div class="row">
    <SettingField
      {doc}
      {settings}
      name="spreadingKmh"
      label="Spreading ({speed.name})"
      kind={numberFrom(3, 100)}
      size={speed.kmh}
    />
    <SettingField
      {doc}
      {settings}
      name="freeRunningKmh"
      label="Free running ({speed.name})"
      kind={numberFrom(3, 120)}
      size={speed.kmh}
    />
  </div>
</Fold>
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
    From the start of the first shift until the last street of that priority is treated.
  </p>
</Fold>
