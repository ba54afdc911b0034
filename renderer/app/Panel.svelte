<script lang="ts">
  import OlderSetup from '../features/days/OlderSetup.svelte';
  import SidePanel from '../ui/SidePanel.svelte';
  import Inspector from './Inspector.svelte';
  import { nextAction } from './next-action';
  import Steps from './steps/Steps.svelte';
  import type { Workspace } from './workspace';

  const { doc, selection, mapState, panel, queries, proposal, roadEditor, printing }: Workspace =
    $props();

  const next = $derived(nextAction(doc, selection, mapState, panel, printing));
</script>

<SidePanel>
  <OlderSetup {doc} />
  {#if selection.inspected.isEmpty}
    <Steps {doc} {selection} {mapState} {panel} {queries} {proposal} {roadEditor} {printing} />
  {:else}
    <Inspector {doc} {selection} {mapState} {queries} {proposal} />
  {/if}

  {#snippet action()}
    <button class="button primary" onclick={next.run}><next.icon size={17} /> {next.label}</button>
  {/snippet}
</SidePanel>
