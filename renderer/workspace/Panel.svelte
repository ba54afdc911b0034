<script lang="ts">
  import OrderInspector from '../customers/OrderInspector.svelte';
  import StreetInspector from '../streets/StreetInspector.svelte';
  import SidePanel from '../ui/SidePanel.svelte';
  import { activity } from '../ui/activity.svelte';
  import Step from './Step.svelte';
  import { nextAction } from './next-action';
  import { stepsOf } from './steps';
  import type { Workspace } from './workspace.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const next = $derived(nextAction(workspace));
</script>

<SidePanel>
  {#if workspace.inspected.hasStreets}
    {#key workspace.selection.item?.key}<StreetInspector {workspace} />{/key}
  {:else if !workspace.inspected.isEmpty}
    {#key workspace.selection.item?.key}<OrderInspector {workspace} />{/key}
  {/if}
  {#each workspace.inspected.isEmpty ? stepsOf(workspace) : [] as { name, body: Body, ...heading }, index (name)}
    {@const isOpen = workspace.openStep === name}
    <Step
      number={index + 1}
      {...heading}
      {isOpen}
      onToggle={() => (workspace.openStep = isOpen ? null : name)}
    >
      <!-- Routes can be looked at while they improve, but their inputs cannot be changed. -->
      <fieldset disabled={activity.job !== null && name !== 'plan'}><Body {workspace} /></fieldset>
    </Step>
  {/each}
  {#snippet action()}
    <button class="button primary" onclick={next.run}><next.icon size={17} /> {next.label}</button>
  {/snippet}
</SidePanel>

<style>
  fieldset {
    display: contents;
  }
  /* A long plan would push the Print step out of sight. */
  :global(aside [aria-label='Plan']:has(h2 > [aria-expanded='true']) + [aria-label='Print']) {
    position: sticky;
    bottom: 0;
    background: var(--surface);
    box-shadow: 0 -1px var(--line);
  }
</style>
