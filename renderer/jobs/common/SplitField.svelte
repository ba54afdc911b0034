<script lang="ts">
  import { MOST_DETOUR_M } from '../../../shared/model/job';
  import SettingField from '../../features/streets/SettingField.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import { numberFrom } from '../../ui/field-kinds';

  const { doc, settings }: { doc: ProjectDocument; settings: { splitM: number } } = $props();
</script>

<SettingField
  {doc}
  {settings}
  name="splitM"
  label="Detour to keep a street (m)"
  kind={numberFrom(0, MOST_DETOUR_M)}
/>
