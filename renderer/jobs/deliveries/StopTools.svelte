<script lang="ts">
  import { startLasso } from '../../map/area-tools';
  import IconButton from '../../ui/IconButton.svelte';
  import type { WorkProps } from '../common/job-view';
  import { Lasso } from '@lucide/svelte';

  const { doc, selection, mapState, queries }: Omit<WorkProps, 'panel'> = $props();
</script>

{#if doc.project.orders.length > 1}
  <IconButton
    label="Select stops with a lasso"
    icon={Lasso}
    onclick={() => startLasso(doc, selection, mapState, queries)}
  />
{/if}
