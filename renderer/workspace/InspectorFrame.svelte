<script lang="ts">
  import { ArrowLeft } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { activity } from '../ui/activity.svelte';
  import { noteFocus } from '../ui/focus';
  import { selectionOf } from './selection';
  import type { Workspace } from './workspace.svelte';

  interface Props {
    workspace: Workspace;
    title: string;
    hint?: string;
    children: Snippet;
  }

  const { workspace, title, hint, children }: Props = $props();

  /** It takes the place of the steps, and so of whichever of their buttons opened it. */
  function takeFocus(section: HTMLElement): () => void {
    if (document.activeElement === document.body) section.focus();
    return noteFocus();
  }
</script>

<section aria-label="Selection" tabindex="-1" {@attach takeFocus}>
  <header>
    <IconButton
      label="Back to the steps"
      icon={ArrowLeft}
      onclick={() => (workspace.selection = selectionOf(workspace.selection.route, []))}
    />
    <h2 class="clipped">{title}</h2>
    {#if hint}<span class="hint">{hint}</span>{/if}
  </header>
  <fieldset disabled={activity.job !== null}>{@render children()}</fieldset>
</section>

<style>
  section {
    outline: 0;
  }
  header {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 42px;
    padding: 0 16px 0 8px;
  }
  h2 {
    flex: 1;
    font-size: 14px;
  }
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 0 16px 16px;
  }
</style>
