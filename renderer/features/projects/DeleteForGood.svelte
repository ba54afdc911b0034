<script lang="ts">
  import { Trash2 } from '@lucide/svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { deleteForGood } from './bin';

  const { id, name }: { id: string; name: string } = $props();

  let isAsking = $state(false);

  function confirm(): void {
    isAsking = false;
    void deleteForGood(id);
  }
</script>

<IconButton label="Delete {name} for good" icon={Trash2} onclick={() => (isAsking = true)} />
{#if isAsking}
  <Dialog title="Delete {name} for good?" onCancel={() => (isAsking = false)}>
    <p>Its backups go with it. This cannot be undone.</p>
    {#snippet actions()}
      <button type="button" class="button" onclick={() => (isAsking = false)}>Keep</button>
      <button type="button" class="button bad" onclick={confirm}>Delete for good</button>
    {/snippet}
  </Dialog>
{/if}
