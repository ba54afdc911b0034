<script lang="ts">
  import { vehicleColour } from '../../shared/cartography/route-style';
  import { vehicleOptions } from '../fleet/vehicle-options';
  import { takeBrush } from '../streets/street-tools';
  import Choice from '../ui/Choice.svelte';
  import { theme } from '../ui/theme.svelte';
  import type { Workspace } from '../workspace/workspace.svelte';
  import type { MapTool } from './map-tool';

  const { workspace, tool }: { workspace: Workspace; tool: MapTool } = $props();

  const { plan, roadEditor } = $derived(workspace);
  const route = $derived(workspace.vehicleIds.findIndex((id) => id === tool.vehicleId));
</script>

<div class="floating prompt" role="status">
  {#if tool.vehicleId !== undefined}
    {#if plan && route >= 0}<i style:background={vehicleColour(plan, route, theme.isDark)}></i>{/if}
    <Choice
      label="Paint onto"
      options={vehicleOptions(workspace.vehicles)}
      value={tool.vehicleId}
      onCommit={(vehicleId) => takeBrush(workspace, vehicleId)}
    />
  {/if}
  <p>{tool.prompt} Esc {roadEditor.isActive || tool.name === 'paint' ? 'ends' : 'cancels'}.</p>
</div>

<style>
  .prompt {
    bottom: 28px;
    left: 50%;
    display: flex;
    align-items: center;
    gap: 10px;
    width: max-content;
    max-width: 80%;
    padding: 10px 16px;
    translate: -50%;
    font-weight: 500;
    pointer-events: none;
  }
  .prompt :global(.field) {
    grid-template-columns: auto auto;
    align-items: center;
    gap: 8px;
    margin: -4px 0;
    pointer-events: auto;
  }
  i {
    width: 14px;
    height: 14px;
    border-radius: 50%;
  }
</style>
