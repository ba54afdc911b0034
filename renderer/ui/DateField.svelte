<script lang="ts">
  import { formatDate } from '../../shared/model/days';

  let { date = $bindable(), isTaken }: { date: string; isTaken: boolean } = $props();
</script>

<div class="field">
  <input type="date" aria-label="Date" required max="9999-12-31" bind:value={date} />
</div>
{#if isTaken}<p class="bad" role="alert">There is already a day for {formatDate(date)}.</p>{/if}
