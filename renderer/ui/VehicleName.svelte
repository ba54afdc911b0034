<script lang="ts">
  const { name }: { name: string } = $props();

  // Vehicles of one type differ only in their number, so that is never cut off.
  const number = $derived(/ \d+$/.exec(name)?.[0] ?? '');
</script>

<span class="name" title={name}>
  <span class="clipped">{name.slice(0, name.length - number.length)}</span>{number}
</span>

<style>
  .name {
    display: flex;
    min-width: 0;
    white-space: pre;
  }
</style>
