<script lang="ts">
  import { counted, formatSpeed, SPEED_UNITS } from '../../../shared/base/units';
  import {
    MAX_PER_KM,
    MAX_WORKING_DAYS,
    sweepingSettings,
  } from '../../../shared/jobs/sweeping/settings';
  import SettingField from '../../features/streets/SettingField.svelte';
  import { FREQUENCY_OPTIONS } from '../../features/streets/street-words';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Fold from '../../ui/Fold.svelte';
  import { numberFrom } from '../../ui/field-kinds';
  import SplitField from '../common/SplitField.svelte';

  const { doc }: { doc: ProjectDocument } = $props();

  const KINDS = [
    ['mainFrequency', 'Main roads'],
    ['otherFrequency', 'Other streets'],
  ] as const;
  const RATES = [
    ['sweepingsKgPerKm', 'Sweepings (kg/km)'],
    ['waterLPerKm', 'Water (l/km)'],
  ] as const;

  const settings = $derived(sweepingSettings(doc.project));
  const { mainFrequency, otherFrequency, workingDays } = $derived(settings);
  const { units } = $derived(doc.project.settings);
  const speed = $derived(SPEED_UNITS[units]);
</script>

<Fold
  title="How often"
  summary="{[...new Set([mainFrequency, otherFrequency])].join(', ')} · {counted(
    workingDays,
    'day',
  )} a week"
>
  <div class="row">
    {#each KINDS as [name, label] (name)}
      <Choice
        {label}
        options={FREQUENCY_OPTIONS}
        value={settings[name]}
        onCommit={(often) => doc.editJobSettings({ [name]: often })}
      />
    {/each}
    <SettingField
      {doc}
      {settings}
      name="workingDays"
      label="Days a week"
      kind={numberFrom(1, MAX_WORKING_DAYS, true)}
    />
  </div>
  <p class="hint">
    Monthly is once in four weeks. Click a street to give it its own, or its parking hours.
  </p>
</Fold>
<Fold
  title="Sweeping"
  summary="{formatSpeed(
    settings.sweepingKmh,
    units,
  )} · {settings.sweepingsKgPerKm} kg and {settings.waterLPerKm} l a km"
>
  <div class="row">
    {#each RATES as [name, label] (name)}
      <SettingField {doc} {settings} {name} {label} kind={numberFrom(0, MAX_PER_KM)} />
    {/each}
  </div>
  <div class="row">
    <SettingField
      {doc}
      {settings}
      name="sweepingKmh"
      label="Sweeping ({speed.name})"
      kind={numberFrom(1, 60)}
      size={speed.kmh}
    />
    <SplitField {doc} {settings} />
  </div>
  <p class="hint">
    Rates are for one kerb. A sweeper tips and fills its tank before either runs out.
  </p>
</Fold>
