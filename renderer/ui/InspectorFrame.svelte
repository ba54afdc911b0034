<script lang="ts">
  import { ArrowLeft } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import { activity } from '../state/activity.svelte';
  import type { SelectionState } from '../state/selection-state.svelte';
  import IconButton from './IconButton.svelte';
  import { noteFocus } from './focus';

  interface Props {
    selection: SelectionState;
    title: string;
    hint?: string;
    children: Snippet;
  }

  const { selection, title, hint, children }: Props = $props();

  /** The inspector replaces the steps, so the button that opened it may have lost the focus. */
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
      onclick={() => selection.select(selection.route, [])}
    />
    <h2 class="clipped">{title}</h2>
    {#if hint}<span class="hint">{hint}</span>{/if}
  </header>
  <fieldset disabled={activity.current !== null}>{@render children()}</fieldset>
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
