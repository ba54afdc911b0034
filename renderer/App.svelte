<script lang="ts">
  import { host } from './host/host';
  import DesktopLink from './projects/DesktopLink.svelte';
  import Home from './projects/Home.svelte';
  import Unsaved from './projects/Unsaved.svelte';
  import { library } from './projects/library.svelte';
  import NoticeBar from './ui/NoticeBar.svelte';
  import { activity } from './ui/activity.svelte';
  import { screen } from './ui/screen.svelte';
  import { theme } from './ui/theme.svelte';
  import WorkspaceView from './workspace/WorkspaceView.svelte';

  $effect(() => {
    document.documentElement.dataset.theme = theme.isDark ? 'dark' : 'light';
  });
</script>

<svelte:window
  onunhandledrejection={(event) => activity.fail('Something went wrong', event.reason)}
/>

{#await library.start() then}
  {#if screen.showsLab}
    {#await import('./lab/LabView.svelte') then { default: LabView }}
      <LabView workspace={library.workspace} onClose={() => (screen.showsLab = false)} />
    {/await}
  {:else if library.workspace}
    {#key library.workspace}
      <WorkspaceView workspace={library.workspace} onClose={() => library.close()} />
    {/key}
  {:else}
    <Home />
  {/if}
  {#if host.desktop}<DesktopLink desktop={host.desktop} />{/if}
{/await}
{#if library.workspace}<Unsaved workspace={library.workspace} />{/if}
<NoticeBar />
