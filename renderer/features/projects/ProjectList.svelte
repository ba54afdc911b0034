<script lang="ts">
  import { History, Trash2 } from '@lucide/svelte';
  import type { Project } from '../../../shared/model/project';
  import IconButton from '../../ui/IconButton.svelte';
  import BackupsDialog from './BackupsDialog.svelte';
  import Rows from './Rows.svelte';
  import { moveToBin } from './bin';
  import { catalogue } from './catalogue.svelte';
  import { dateAndTime } from './date-and-time';
  import { iconOf } from './job-card';
  import type { JobCard } from './job-card';
  import { session } from './session.svelte';

  const { cards }: { cards: JobCard[] } = $props();

  let backupsOf = $state.raw<Project | null>(null);
</script>

<h2>Your projects</h2>
<Rows label="Your projects" items={catalogue.projects}>
  {#snippet row({ id, project, usedAt })}
    {@const Icon = iconOf(cards, project)}
    <button onclick={() => session.open(project)}>
      <Icon size={17} color="var(--muted)" />
      <strong class="clipped">{project.name}</strong>
      <span class="hint">{dateAndTime(usedAt)}</span>
    </button>
    <IconButton
      label="Backups of {project.name}"
      icon={History}
      onclick={() => (backupsOf = project)}
    />
    <IconButton label="Delete {project.name}" icon={Trash2} onclick={() => moveToBin(id)} />
  {/snippet}
</Rows>
{#if backupsOf}<BackupsDialog project={backupsOf} onClose={() => (backupsOf = null)} />{/if}

<style>
  h2 {
    margin: 36px 0 10px;
    font-size: 14px;
  }
  button {
    display: flex;
    flex: 1;
    align-items: center;
    align-self: stretch;
    gap: 10px;
    min-width: 0;
    margin-left: -18px;
    padding-left: 18px;
  }
</style>
