<script lang="ts">
  import { CircleAlert } from '@lucide/svelte';
  import { activity } from '../../state/activity.svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { saveProjectFile } from './project-files';
  import { session } from './session.svelte';

  const { doc }: { doc: ProjectDocument } = $props();

  const stay = (): boolean => (session.isAskingToClose = false);

  function onbeforeunload(event: BeforeUnloadEvent): void {
    if (doc.saveState !== 'saved') event.preventDefault();
  }
</script>

<svelte:window {onbeforeunload} />

{#if doc.saveFailure !== null}
  <fieldset role="alert" disabled={activity.current !== null}>
    <CircleAlert size={18} color="var(--bad)" />
    <p><strong>Your latest changes are not saved.</strong> {doc.saveFailure}</p>
    <button class="button" onclick={() => doc.saveAgain()}>Try again</button>
    <button class="button" onclick={() => saveProjectFile(doc)}>Save a copy</button>
  </fieldset>
{/if}
{#if session.isAskingToClose}
  <Dialog title="Close without saving?" onCancel={stay}>
    <p>The project will be as it was when it was last saved.</p>
    {#snippet actions()}
      <button type="button" class="button" onclick={stay}>Keep it open</button>
      <button type="button" class="button bad" onclick={() => session.abandon()}>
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
    background: var(--bad-background);
    box-shadow: var(--shadow);
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
