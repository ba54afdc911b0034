<script lang="ts">
  import { CircleAlert, CircleCheck, TriangleAlert, X } from '@lucide/svelte';
  import { activity } from './activity.svelte';
  import IconButton from './IconButton.svelte';

  const ICONS = { error: CircleAlert, warning: TriangleAlert, done: CircleCheck };
  const DONE_SHOWN_MS = 5000;

  const { job, notice } = $derived(activity);

  $effect(() => {
    if (notice?.kind !== 'done') return undefined;
    const timer = setTimeout(() => (activity.notice = null), DONE_SHOWN_MS);
    return () => clearTimeout(timer);
  });
</script>

<div class="bar">
  {#if job}
    <div class="card job" role="status">
      <div class="text">
        <strong>{job.label}</strong>
        {#if job.progress === null}
          <progress aria-label={job.label}></progress>
        {:else}
          <progress aria-label={job.label} value={job.progress}></progress>
        {/if}
      </div>
      {#if job.stop}
        <button class="button" onclick={job.stop}>Stop</button>
      {:else}
        <button class="button" onclick={() => job.engine.close()}>Cancel</button>
      {/if}
    </div>
  {/if}
  {#if notice}
    {@const Icon = ICONS[notice.kind]}
    <div class="card notice {notice.kind}" role={notice.kind === 'error' ? 'alert' : 'status'}>
      <span class="icon"><Icon size={18} /></span>
      <div class="text">
        <strong>{notice.title}</strong>
        {#each notice.lines as line, index (index)}<p>{line}</p>{/each}
      </div>
      <IconButton label="Dismiss" icon={X} onclick={() => (activity.notice = null)} />
    </div>
  {/if}
</div>

<style>
  .bar {
    position: fixed;
    z-index: 2000;
    top: calc(var(--header-height) + 14px);
    left: calc(50% + var(--panel-width) / 2);
    translate: -50%;
    display: grid;
    gap: 8px;
    width: min(480px, 50vw);
  }
  .card {
    display: flex;
    gap: 12px;
    padding: 10px 10px 10px 14px;
    background: var(--surface);
    border: 1px solid var(--line);
    border-radius: 10px;
    box-shadow: var(--shadow);
  }
  .job {
    align-items: center;
  }
  .text {
    flex: 1;
    display: grid;
    gap: 5px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .notice .text,
  .icon {
    padding-block: 6px;
  }
  .icon {
    display: flex;
    color: var(--good);
  }
  .warning .icon {
    color: var(--caution);
  }
  .error .icon {
    color: var(--bad);
  }
  p {
    color: var(--muted);
  }
  progress {
    width: 100%;
    height: 8px;
    accent-color: var(--accent);
  }
</style>
