<script lang="ts">
  import { SPEED_FACTORS } from '../../../shared/model/settings-schema';
  import type { Settings } from '../../../shared/model/settings-schema';
  import type { DrivingSide } from '../../../shared/roads/vehicle';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import Field from '../../ui/Field.svelte';
  import { numberFrom } from '../../ui/field-kinds';

  const { doc, mapSide }: { doc: ProjectDocument; mapSide: DrivingSide } = $props();

  const U_TURNS: [Settings['uTurns'], string][] = [
    ['avoid', 'Avoided'],
    ['allow', 'Allowed at junctions'],
    ['ban', 'Only at dead ends'],
  ];
  const KERBSIDE: [Settings['kerbside'], string][] = [
    ['never', 'Need not'],
    ['main-roads', 'On main roads'],
    ['always', 'Always'],
  ];

  const { settings } = $derived(doc.project);
  const sides = $derived<[Settings['drivingSide'], string][]>([
    [null, `As mapped (${mapSide})`],
    ['left', 'Left'],
    ['right', 'Right'],
  ]);
</script>

<div class="row">
  <Choice
    label="Traffic keeps"
    options={sides}
    value={settings.drivingSide}
    onCommit={(drivingSide) => doc.editSettings({ drivingSide })}
  />
  <Choice
    label="U-turns"
    options={U_TURNS}
    value={settings.uTurns}
    onCommit={(uTurns) => doc.editSettings({ uTurns })}
  />
</div>
<div class="row">
  <Field
    label="Speed (% of usual)"
    kind={numberFrom(100 * SPEED_FACTORS.least, 100 * SPEED_FACTORS.most, true)}
    value={Math.round(100 * settings.speedFactor)}
    onCommit={(percent) => doc.editSettings({ speedFactor: percent / 100 })}
  />
  {#if !doc.job.streets}
    <Choice
      label="Stop on the door’s side"
      options={KERBSIDE}
      value={settings.kerbside}
      onCommit={(kerbside) => doc.editSettings({ kerbside })}
    />
  {/if}
</div>
