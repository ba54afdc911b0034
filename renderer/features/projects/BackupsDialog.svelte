<script lang="ts">
  import type { Backup } from '../../../shared/host/backups';
  import type { Project } from '../../../shared/model/project';
  import Dialog from '../../ui/Dialog.svelte';
  import BackupsFault from './BackupsFault.svelte';
  import Rows from './Rows.svelte';
  import { catalogue } from './catalogue.svelte';
  import { dateAndTime } from './date-and-time';
  import { session } from './session.svelte';

  const { project, onClose }: { project: Project; onClose: () => void } = $props();
  const backups = $derived(catalogue.backupsOf(project.id));

  const upToDate = catalogue.schedule.flush().then(() => catalogue.refresh());

  function open(backup: Backup): void {
    void session.addBackup(backup);
    onClose();
  }
</script>

<Dialog title="Backups of {project.name}" onCancel={onClose}>
  {#await upToDate}
    <p class="hint" role="status">Backing up the latest changes…</p>
  {:then}
    {#if catalogue.backupsFault !== null}
      <BackupsFault />
    {:else if backups.length === 0}
      <p class="hint">There are none yet. One is made soon after each change.</p>
    {:else}
      <p class="hint">A backup opens as a copy, and the project stays as it is.</p>
      <Rows label="Backups" items={backups}>
        {#snippet row(backup)}
          <span>{dateAndTime(backup.savedAt, 'medium')}</span>
          <button type="button" class="button" onclick={() => open(backup)}>Open a copy</button>
        {/snippet}
      </Rows>
    {/if}
  {/await}
  {#snippet actions()}
    <button type="button" class="button" onclick={onClose}>Close</button>
  {/snippet}
</Dialog>

<style>
  span {
    flex: 1;
  }
</style>
