<script lang="ts">
  import { CircleAlert } from '@lucide/svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { activity } from '../ui/activity.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import { library } from './library.svelte';
  import { saveProjectFile } from './project-files';

  const { workspace }: { workspace: Workspace } = $props();

  const stay = (): boolean => (library.isAskingToClose = false);

  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (workspace.saveState !== 'saved') event.preventDefault();
  }
</script>

<svelte:window {onbeforeunload} />

{#if workspace.saveFailure !== null}
  <fieldset role="alert" disabled={activity.job !== null}>
    <CircleAlert size={18} color="var(--bad)" />
    <p><strong>Your latest changes are not saved.</strong> {workspace.saveFailure}</p>
    <button class="button" onclick={() => workspace.saveAgain()}>Try again</button>
    <button class="button" onclick={() => saveProjectFile(workspace)}>Save a copy</button>
  </fieldset>
{/if}
{#if library.isAskingToClose}
  <Dialog title="Close without saving?" onCancel={stay}>
    <p>The project will be as it was when it was last saved.</p>
    {#snippet actions()}
      <button type="button" class="button" onclick={stay}>Keep it open</button>
      <button type="button" class="button bad" onclick={() => library.abandon()}>
        Close without saving
      </button>
    {/snippet}
  </Dialog>
{/if}

<style>
  fieldset {
    position: fixed;
    inset: auto 16px 36px calc(var(--panel-width) + 16px);
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 10px 10px 10px 14px;
    border: 1px solid var(--bad);
    border-radius: 10px;
    background: var(--bad-ground);
    box-shadow: var(--shadow);
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
