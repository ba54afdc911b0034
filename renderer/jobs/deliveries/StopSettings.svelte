<script lang="ts">
  import { formatDuration } from '../../../shared/base/units';
  import { deliverySettings } from '../../../shared/jobs/deliveries/settings';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import Fold from '../../ui/Fold.svelte';
  import Tick from '../../ui/Tick.svelte';
  import { MINUTES } from '../../ui/field-kinds';

  const { doc }: { doc: ProjectDocument } = $props();

  const { settings } = $derived(doc.project);
</script>

<Fold
  title="At each stop"
  summary={settings.parkingS > 0 ? `${formatDuration(settings.parkingS)} to park` : ''}
>
  <div class="row">
    <Field
      label="Minutes to park"
      kind={MINUTES}
      value={settings.parkingS / 60}
      onCommit={(minutes) => doc.editSettings({ parkingS: minutes * 60 })}
    />
    <Field
      label="Minutes, if none are given"
      kind={MINUTES}
      value={settings.serviceS / 60}
      onCommit={(minutes) => doc.editSettings({ serviceS: minutes * 60 })}
    />
  </div>
  <p class="hint">Both count once for all the orders at one door.</p>
  <Tick
    label="Make all deliveries before any collection"
    value={deliverySettings(doc.project).collectsLast}
    onCommit={(collectsLast) => doc.editJobSettings({ collectsLast })}
  />
</Fold>
