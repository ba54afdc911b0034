<script lang="ts">
  import { Upload } from '@lucide/svelte';
  import { counted } from '../../shared/units';
  import type { Workspace } from '../workspace/workspace.svelte';
  import { importMap } from './imports';

  const { workspace }: { workspace: Workspace } = $props();
</script>

{#if workspace.roads}
  <p class="hint">
    {counted(workspace.roads.map.roads.length, 'road')}, kept with the project. Routes follow its
    one-way streets.
  </p>
{:else}
  <p class="hint">
    Import an OpenStreetMap extract of your town: a <b>.osm.pbf</b> or <b>.osm</b> file. They are free
    from extract.bbbike.org and download.geofabrik.de.
  </p>
  {#if workspace.project.job === 'deliveries'}
    <p class="hint">You can plan without one, but distances will be estimates.</p>
  {/if}
{/if}
<button class="button" onclick={() => importMap(workspace)}>
  <Upload size={15} />
  {workspace.project.map ? 'Replace the map' : 'Choose a map file'}
</button>
