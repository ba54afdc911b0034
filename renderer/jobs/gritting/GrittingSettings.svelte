<script lang="ts">
  import { formatSpeed, SPEED_UNITS } from '../../../shared/base/units';
  import { grittingSettings, MOST_RUN_ON_M } from '../../../shared/jobs/gritting/settings';
  import { MOST_DETOUR_M } from '../../../shared/model/job';
  import SettingField from '../../features/streets/SettingField.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Fold from '../../ui/Fold.svelte';
  import { numberFrom } from '../../ui/field-kinds';
  import SplitField from '../common/SplitField.svelte';
  import Deadlines from '../common/Deadlines.svelte';
  import RateFields from './RateFields.svelte';

  const { doc }: { doc: ProjectDocument } = $props();

  const settings = $derived(grittingSettings(doc.project));
  const { spreadRateGm2, spreadWidthM, spreadingKmh, deadlinesS } = $derived(settings);
  const { units } = $derived(doc.project.settings);
  const speed = $derived(SPEED_UNITS[units]);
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
  title="For drivers"
  summary={settings.runOnM > 0
    ? `Spreader on through ${settings.runOnM} m`
    : 'Spreader off at every gap'}
>
  <SettingField
    {doc}
    {settings}
    name="runOnM"
    label="Spreader stays on through gaps up to (m)"
    kind={numberFrom(0, MOST_RUN_ON_M)}
  />
  <p class="hint">
    That salt is counted. Unless the aim is Cheapest, a lorry also drives further to switch on and
    off less, and to keep a street to itself.
  </p>
  <div class="row">
    <SettingField
      {doc}
      {settings}
      name="switchM"
      label="Detour to save a spread (m)"
      kind={numberFrom(0, MOST_DETOUR_M)}
    />
    <SplitField {doc} {settings} />
  </div>
</Fold>
<Deadlines {doc} {deadlinesS} />
