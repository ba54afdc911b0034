<script lang="ts">
  import { Check, PenLine, RotateCcw } from '@lucide/svelte';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import RoadCard from './RoadCard.svelte';
  import type { RoadEditor } from './road-editor.svelte';

  interface Props {
    doc: ProjectDocument;
    mapState: MapState;
    roadEditor: RoadEditor;
  }

  const { doc, mapState, roadEditor }: Props = $props();

  const tool = $derived(mapState.tool);
</script>

{#if roadEditor.picked && tool?.name === 'road'}
  {#key roadEditor.picked.line}<RoadCard
      editor={roadEditor}
      road={roadEditor.picked}
      units={doc.project.settings.units}
    />{/key}
{:else}
  <p class="callout prompt" role="status">{tool?.prompt}</p>
{/if}
<div class="row">
  {#if tool?.name === 'road'}
    <button class="button" onclick={() => roadEditor.startDrawing()}>
      <PenLine size={15} /> Draw a missing road
    </button>
    <button class="button" onclick={() => roadEditor.startMarking()}>
      <RotateCcw size={15} /> Mark a turning place
    </button>
    <button class="button" onclick={() => (mapState.tool = null)}><Check size={15} /> Done</button>
  {:else}
    {#if tool?.name === 'draw'}
      <button
        class="button"
        disabled={roadEditor.draft.length < 2}
        onclick={() => roadEditor.finishDrawing()}
      >
        <Check size={15} /> Finish the road
      </button>
    {/if}
    <button class="button" onclick={() => roadEditor.start(roadEditor.picked)}>Cancel</button>
  {/if}
</div>

<style>
  .row {
    display: flex;
    flex-wrap: wrap;
  }
  .row > button {
    flex: 1 1 auto;
  }
  .prompt {
    background: var(--chosen);
    color: var(--ink);
  }
</style>
