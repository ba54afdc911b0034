<script lang="ts">
  import { activity } from '../ui/activity.svelte';
  import JobProgress from '../ui/JobProgress.svelte';
  import { nextAction } from './next-action';
  import Step from './Step.svelte';
  import { stepsOf } from './steps';
  import type { Workspace } from './workspace.svelte';

  const { workspace }: { workspace: Workspace } = $props();

  const action = $derived(nextAction(workspace));
  const isBusy = $derived(activity.job !== null);
</script>

<aside>
  <div class="steps">
    {#each stepsOf(workspace) as { name, body: Body, ...heading }, index (name)}
      {@const isOpen = workspace.openStep === name}
      <Step
        number={index + 1}
        {...heading}
        {isOpen}
        onToggle={() => (workspace.openStep = isOpen ? null : name)}
      >
        <!-- Routes can be looked at while they improve, but their inputs cannot be changed. -->
        <fieldset disabled={isBusy && name !== 'plan'}><Body {workspace} /></fieldset>
      </Step>
    {/each}
  </div>
  <footer>
    {#if activity.job}<JobProgress job={activity.job} />{:else}<button class="button primary" onclick={action.run}>
      <action.icon size={17} />
      {action.label}
    </button>{/if}</footer>
</aside>

<style>
  aside {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    border-right: 1px solid var(--line);
  }
  .steps {
    overflow-y: auto;
  }
  fieldset {
    display: contents;
  }
  footer {
    display: grid;
    margin-top: -1px;
    padding: 12px 16px;
    border-top: 1px solid var(--line);
  }
</style>
