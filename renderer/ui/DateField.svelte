<script lang="ts">
  let { date = $bindable(), fault }: { date: string; fault: string | null } = $props();
</script>

<div class="field">
  <input type="date" aria-label="Date" required max="9999-12-31" bind:value={date} />
</div>
{#if fault}<p class="bad" role="alert">{fault}</p>{/if}
