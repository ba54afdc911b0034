<script lang="ts">
  import { counted, SPEED_UNITS } from '../../../shared/base/units';
  import { MOST_CLOSE_M, refuseSettings } from '../../../shared/jobs/refuse/settings';
  import { MOST_DETOUR_M } from '../../../shared/model/job';
  import { MAX_COLLECTION_DAYS } from '../../../shared/model/street-schema';
  import SettingField from '../../features/streets/SettingField.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Fold from '../../ui/Fold.svelte';
  import Tick from '../../ui/Tick.svelte';
  import { numberFrom } from '../../ui/field-kinds';
  import SplitField from '../common/SplitField.svelte';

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
<Fold title="For crews" summary="Walk {settings.walkedM} m · reverse {settings.reversedM} m">
  <div class="row">
    <SettingField
      {doc}
      {settings}
      name="walkedM"
      label="Walk out closes up to (m)"
      kind={numberFrom(0, MOST_CLOSE_M)}
    />
    <SettingField
      {doc}
      {settings}
      name="reversedM"
      label="Reverse into up to (m)"
      kind={numberFrom(0, MOST_CLOSE_M)}
    />
  </div>
  <Tick
    label="Do not enter dead ends with no bins"
    value={settings.skipsEmptyCloses}
    onCommit={(skipsEmptyCloses) => doc.editJobSettings({ skipsEmptyCloses })}
  />
  <p class="hint">
    Unless the aim is Cheapest, a round drives further to keep a street to itself, and not to leave
    one half done for an hour.
  </p>
  <div class="row">
    <SplitField {doc} {settings} />
    <SettingField
      {doc}
      {settings}
      name="absenceM"
      label="Detour to finish one (m)"
      kind={numberFrom(0, MOST_DETOUR_M)}
    />
  </div>
</Fold>
