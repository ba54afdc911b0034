<script lang="ts" generics="Value">
  interface Props {
    label: string;
    options: [value: Value, text: string][];
    value: Value;
    onCommit: (value: Value) => unknown;
  }

  const { label, options, value, onCommit }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  <select
    {id}
    {value}
    onchange={(event) => onCommit(options[event.currentTarget.selectedIndex][0])}
  >
    {#each options as [option, text] (option)}<option value={option}>{text}</option>{/each}
  </select>
</div>
