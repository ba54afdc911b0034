<script lang="ts">
  import { aimName } from '../../../shared/model/aims';
  import type { PlanAim } from '../../../shared/model/settings-schema';
  import type { MethodName } from '../../../shared/solver/model/method-names';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Choice from '../../ui/Choice.svelte';
  import { effortsFor } from './search-time';

  const { doc }: { doc: ProjectDocument } = $props();

  const METHODS: [MethodName, string][] = [
    ['auto', 'Best'],
    ['gaps', 'GAPS alone'],
  ];

  const { job, project } = $derived(doc);
  const { searchSeconds, method, aim } = $derived(project.settings);
  const aims = $derived([...new Map<PlanAim, string>([...job.aims, [aim, aimName(job, aim)]])]);
  const efforts = $derived(effortsFor(project));
</script>

<div class="row">
  <!-- Only the best method has aims. A project that was set to another shows that in their place. -->
  {#if method === 'auto'}
    <Choice
      label="Aim"
      options={aims}
      value={aim}
      onCommit={(chosen) => doc.editSettings({ aim: chosen })}
    />
  {:else}
    <Choice
      label="Method"
      options={METHODS}
      value={method}
      onCommit={(name) => doc.editSettings({ method: name })}
    />
  {/if}
  <Choice
    label="Search"
    options={efforts}
    value={searchSeconds}
    onCommit={(seconds) => doc.editSettings({ searchSeconds: seconds })}
  />
</div>
