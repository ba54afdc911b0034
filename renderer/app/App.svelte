<script lang="ts">
  import Home from '../features/projects/Home.svelte';
  import Unsaved from '../features/projects/Unsaved.svelte';
  import { session } from '../features/projects/session.svelte';
  import { host } from '../host/host';
  import { JOB_CARDS } from '../jobs/job-views';
  import { activity } from '../state/activity.svelte';
  import { screen } from '../state/screen.svelte';
  import NoticeBar from '../ui/NoticeBar.svelte';
  import { noteFocus } from '../ui/focus';
  import { theme } from '../ui/theme.svelte';
  import DesktopLink from './DesktopLink.svelte';
  import WorkspaceView from './WorkspaceView.svelte';
  import { createWorkspace } from './workspace';
  import { untrack } from 'svelte';

  // Held here, so that the selection and the open step outlive a visit to the Lab.
  const workspace = $derived.by(() => {
    const { doc } = session;
    return doc && untrack(() => createWorkspace(doc));
  });

  // An activity disables the controls, which takes the focus from them.
  $effect.pre(() => (activity.current ? noteFocus() : undefined));

  $effect(() => {
    document.documentElement.dataset.theme = theme.isDark ? 'dark' : 'light';
  });
</script>

<svelte:window
  onunhandledrejection={(event) => activity.fail('Something went wrong', event.reason)}
/>

{#await session.start() then}
  {#if screen.showsLab}
    {#await import('../features/lab/LabView.svelte') then { default: LabView }}
      <LabView doc={session.doc} onClose={() => (screen.showsLab = false)} />
    {/await}
  {:else if workspace}
    {#key workspace}
      <WorkspaceView {workspace} onClose={() => session.close()} />
    {/key}
  {:else}
    <Home cards={JOB_CARDS} />
  {/if}
  {#if host.desktop}<DesktopLink desktop={host.desktop} {workspace} />{/if}
{/await}
{#if session.doc}<Unsaved doc={session.doc} />{/if}
<NoticeBar />
