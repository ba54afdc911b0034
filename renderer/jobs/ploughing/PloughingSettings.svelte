<script lang="ts">
  import { formatSpeed, SPEED_UNITS } from '../../../shared/base/units';
  import { ploughingSettings } from '../../../shared/jobs/ploughing/settings';
  import SettingField from '../../features/streets/SettingField.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Fold from '../../ui/Fold.svelte';
  import { numberFrom } from '../../ui/field-kinds';
  import Deadlines from '../common/Deadlines.svelte';
  import SplitField from '../common/SplitField.svelte';

  const { doc }: { doc: ProjectDocument } = $props();

  const SPEEDS = [
    ['ploughingKmh', 'Ploughing'],
    ['freeRunningKmh', 'Free running'],
  ] as const;

  const settings = $derived(ploughingSettings(doc.project));
  const { units } = $derived(doc.project.settings);
  const speed = $derived(SPEED_UNITS[units]);
</script>

<Fold title="Ploughing" summary={formatSpeed(settings.ploughingKmh, units)}>
  <div class="row">
    {#each SPEEDS as [name, label] (name)}
      <SettingField
        {doc}
        {settings}
        {name}
        label="{label} ({speed.name})"
        kind={numberFrom(3, 100)}
        size={speed.kmh}
      />
    {/each}
  </div>
  <div class="row">
    <SettingField
      {doc}
      {settings}
      name="runOnM"
      label="Blade down for gaps (m)"
      kind={numberFrom(0, 2000)}
    />
    <SplitField {doc} {settings} />
  </div>
  <p class="hint">
    Each lane takes a pass. Primary roads and above are priority 1, secondary and tertiary roads 2,
    and the rest 3. Click a street to change its priority or its lanes.
  </p>
</Fold>
<Deadlines {doc} deadlinesS={settings.deadlinesS} />
