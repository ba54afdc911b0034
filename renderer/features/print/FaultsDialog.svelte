<script lang="ts">
  import Dialog from '../../ui/Dialog.svelte';
  import { faultsOf } from './plan-faults';
  import type { Printing } from './printing.svelte';

  const { printing }: { printing: Printing } = $props();

  const { question, request } = $derived(printing);

  function answer(isYes: boolean): void {
    if (isYes) question?.goOn();
    printing.question = null;
  }
</script>

{#if question && request}
  <Dialog
    title="{question.verb} this plan as it is?"
    onCancel={() => answer(false)}
    onSubmit={() => answer(true)}
  >
    {#each faultsOf(request) as fault, index (index)}<p class="callout bad">{fault}</p>{/each}
    {#snippet actions()}
      <button type="button" class="button" onclick={() => answer(false)}>Cancel</button>
      <button class="button primary">{question.verb} anyway</button>
    {/snippet}
  </Dialog>
{/if}
