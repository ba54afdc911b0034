<script lang="ts">
  import { CircleAlert, CircleCheck, TriangleAlert, X } from '@lucide/svelte';
  import { activity } from '../state/activity.svelte';
  import IconButton from './IconButton.svelte';

  const ICONS = { error: CircleAlert, warning: TriangleAlert, done: CircleCheck };
  const DONE_SHOWN_MS = 4000;

  const { notice } = $derived(activity);

  $effect(() => {
    if (notice?.kind !== 'done') return undefined;
    const timer = setTimeout(() => (activity.notice = null), DONE_SHOWN_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if notice}
  {@const Icon = ICONS[notice.kind]}
  <div class="notice {notice.kind}" role={notice.kind === 'error' ? 'alert' : 'status'}>
    <span class="icon"><Icon size={18} /></span>
    <div class="text">
      <strong>{notice.title}</strong>
      {#each notice.lines as line, index (index)}<p class="hint">{line}</p>{/each}
    </div>
    <IconButton label="Dismiss" icon={X} onclick={() => (activity.notice = null)} />
  </div>
{/if}

<style>
  .notice {
    position: fixed;
    top: calc(var(--header-height) + 14px);
    right: 64px;
    display: flex;
    gap: 10px;
    max-width: 480px;
    padding: 4px 4px 4px 14px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .text {
    display: grid;
    gap: 4px;
    overflow-wrap: anywhere;
  }
  .text,
  .icon {
    padding-block: 7px;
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
</style>
