<script lang="ts">
  import type { Settings } from '../../shared/model/project';
  import Field from '../ui/Field.svelte';
  import type { FieldKind } from '../ui/field-kinds';
  import type { Workspace } from '../workspace/workspace.svelte';

  interface Props {
    workspace: Workspace;
    name: {
      [Name in keyof Settings]: Settings[Name] extends number ? Name : never;
    }[keyof Settings];
    label: string;
    kind: FieldKind<number>;
    /** How many of the stored unit make one of the unit that is typed. */
    size?: number;
  }

  const { workspace, name, label, kind, size = 1 }: Props = $props();
</script>

<Field
  {label}
  {kind}
  value={Number((workspace.project.settings[name] / size).toFixed(1))}
  onCommit={(typed) => workspace.editSettings({ [name]: typed * size })}
/>
