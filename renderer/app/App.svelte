<script lang="ts">
  import type Lab from '../features/lab/LabView.svelte';
  import Home from '../features/projects/Home.svelte';
  import Unsaved from '../features/projects/Unsaved.svelte';
  import { session } from '../features/projects/session.svelte';
  import { host } from '../host/host';
  import { JOB_CARDS } from '../jobs/job-views';
  import { activity } from '../state/activity.svelte';
  import { screen } from '../state/screen.svelte';
  import NoticeBar from '../ui/NoticeBar.svelte';
  import { guardDoubleClicks } from '../ui/double-click';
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

  let LabView = $state.raw<typeof Lab | null>(null);

  /** The screen that was showing stays until the Lab is there to replace it. */
  async function loadLab(): Promise<void> {
    try {
      LabView = (await import('../features/lab/LabView.svelte')).default;
    } catch (error) {
      screen.showsLab = false;
      activity.fail('The Lab was not opened', error);
    }
  }

  $effect(() => {
    if (screen.showsLab) void loadLab();
  });

  $effect(guardDoubleClicks);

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
  {#if screen.showsLab && LabView}
    <LabView doc={session.doc} onClose={() => (screen.showsLab = false)} />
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
