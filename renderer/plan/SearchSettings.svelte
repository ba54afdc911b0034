<script lang="ts">
  import type { MethodName } from '../../shared/solver/method-names';
  import { counted } from '../../shared/units';
  import Choice from '../ui/Choice.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const TIMES = [3, 10, 30, 120].map((seconds): [number, string] => [
    seconds,
    seconds < 60 ? counted(seconds, 'second') : counted(seconds / 60, 'minute'),
  ]);
  const METHODS: [MethodName, string][] = [
    ['auto', 'Best'],
    ['gaps', 'GAPS alone'],
  ];

  const { searchSeconds, method } = $derived(workspace.project.settings);
</script>

<Choice
  label="Search for"
  options={TIMES}
  value={searchSeconds}
  onCommit={(seconds) => workspace.editSettings({ searchSeconds: seconds })}
/>
<Choice
  label="Method"
  options={METHODS}
  value={method}
  onCommit={(name) => workspace.editSettings({ method: name })}
/>
