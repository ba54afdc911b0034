<script lang="ts">
  import { Check, PenLine } from '@lucide/svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import RoadCard from './RoadCard.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const editor = $derived(workspace.roadEditor);
  const tool = $derived(workspace.tool);
</script>

{#if editor.picked && tool?.name === 'road'}
  {#key editor.picked.line}<RoadCard
      {editor}
      road={editor.picked}
      units={workspace.project.settings.units}
    />{/key}
{:else}
  <p class="callout prompt" role="status">{tool?.prompt}</p>
{/if}
<div class="row">
  {#if tool?.name === 'road'}
    <button class="button" onclick={() => editor.startDrawing()}>
      <PenLine size={15} /> Draw a missing road
    </button>
    <button class="button" onclick={() => (workspace.tool = null)}><Check size={15} /> Done</button>
  {:else}
    {#if tool?.name === 'draw'}
      <button
        class="button"
        disabled={editor.draft.length < 2}
        onclick={() => editor.finishDrawing()}
      >
        <Check size={15} /> Finish the road
      </button>
    {/if}
    <button class="button" onclick={() => editor.start(editor.picked)}>Cancel</button>
  {/if}
</div>

<style>
  .prompt {
    background: var(--chosen);
    color: var(--ink);
  }
</style>
