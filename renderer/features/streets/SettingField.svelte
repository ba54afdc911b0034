<script lang="ts" generics="Name extends string">
  import type { ProjectDocument } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';
  import type { FieldKind } from '../../ui/field-kinds';

  interface Props {
    doc: ProjectDocument;
    /** The job's own settings, and the one that is edited. */
    settings: Record<NoInfer<Name>, number>;
    name: Name;
    label: string;
    kind: FieldKind<number>;
    /** How many of the stored unit make one of the unit that is typed. */
    size?: number;
  }

  const { doc, settings, name, label, kind, size = 1 }: Props = $props();
</script>

<Field
  {label}
  {kind}
  value={Number((settings[name] / size).toFixed(1))}
  onCommit={(typed) => doc.editJobSettings({ [name]: typed * size })}
/>
