<script lang="ts">
  import { Trash2 } from '@lucide/svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { JOB_ICONS } from './job-icons';
  import { library } from './library.svelte';

  const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

  let doomedId = $state<string | null>(null);
</script>

<h2>Your projects</h2>
<ul>
  {#each library.rows as { id, project, usedAt } (id)}
    {@const Icon = JOB_ICONS[project.job]}
    <li>
      <button class="open" onclick={() => library.open(project)}>
        <Icon size={17} color="var(--muted)" />
        <strong class="clipped">{project.name}</strong>
        <span class="hint">{id === doomedId ? 'This cannot be undone.' : DATE.format(usedAt)}</span>
      </button>
      {#if id === doomedId}
        <button class="button delete" onclick={() => library.delete(project)}>
          Delete for good
        </button>
        <button
          class="button"
          onclick={() => (doomedId = null)}
          {@attach (button) => button.focus()}
        >
          Keep
        </button>
      {:else}
        <IconButton label="Delete {project.name}" icon={Trash2} onclick={() => (doomedId = id)} />
      {/if}
    </li>
  {/each}
</ul>

<style>
  h2 {
    margin: 36px 0 10px;
    font-size: 14px;
  }
  ul {
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--surface);
  }
  li,
  .open {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  li {
    padding-right: 10px;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  li:hover {
    background: var(--hover);
  }
  .open {
    flex: 1;
    min-width: 0;
    height: 48px;
    padding-left: 18px;
  }
  .hint {
    flex: none;
    margin-left: auto;
  }
  .delete {
    color: var(--bad);
  }
</style>
