<script lang="ts">
  import { counted, SPEED_UNITS } from '../../../shared/base/units';
  import { refuseSettings } from '../../../shared/jobs/refuse/settings';
  import { MAX_COLLECTION_DAYS } from '../../../shared/model/street-schema';
  import SettingField from '../../features/streets/SettingField.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Fold from '../../ui/Fold.svelte';
  import { numberFrom } from '../../ui/field-kinds';

  const { doc }: { doc: ProjectDocument } = $props();

  const settings = $derived(refuseSettings(doc.project));
  const speed = $derived(SPEED_UNITS[doc.project.settings.units]);
</script>

<Fold
  title="Collecting"
  summary="{settings.kgPerProperty} kg · {settings.liftS} s a lift · {counted(
    settings.collectionDays,
    'day',
  )}"
>
  <div class="row">
    <SettingField
      {doc}
      {settings}
      name="kgPerProperty"
      label="Weight in a bin (kg)"
      kind={numberFrom(0, 1000)}
    />
    <SettingField
      {doc}
      {settings}
      name="setOutShare"
      label="Bins put out (%)"
      kind={numberFrom(0, 100)}
      size={0.01}
    />
  </div>
  <div class="row">
    <SettingField {doc} {settings} name="liftS" label="Seconds a lift" kind={numberFrom(0, 3600)} />
    <SettingField
      {doc}
      {settings}
      name="collectingKmh"
      label="Between bins ({speed.name})"
      kind={numberFrom(1, 60)}
      size={speed.kmh}
    />
  </div>
  <div class="row">
    <SettingField
      {doc}
      {settings}
      name="propertiesPerKm"
      label="Properties a km, if unknown"
      kind={numberFrom(0, 5000)}
    />
    <SettingField
      {doc}
      {settings}
      name="collectionDays"
      label="Collection days"
      kind={numberFrom(1, MAX_COLLECTION_DAYS, true)}
    />
  </div>
</Fold>
