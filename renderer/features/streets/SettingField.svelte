<script lang="ts">
  import type { Settings } from '../../../shared/model/project';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import type { FieldKind } from '../../ui/field-kinds';

  interface Props {
    doc: ProjectDocument;
    name: {
      [Name in keyof Settings]: Settings[Name] extends number ? Name : never;
    }[keyof Settings];
    label: string;
    kind: FieldKind<number>;
    /** How many of the stored unit make one of the unit that is typed. */
    size?: number;
  }

  const { doc, name, label, kind, size = 1 }: Props = $props();
</script>

<Field
  {label}
  {kind}
  value={Number((doc.project.settings[name] / size).toFixed(1))}
  onCommit={(typed) => doc.editSettings({ [name]: typed * size })}
/>
