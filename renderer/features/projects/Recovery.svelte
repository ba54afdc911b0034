<script lang="ts">
  import { counted } from '../../../shared/base/units';
  import DeleteForGood from './DeleteForGood.svelte';
  import Rows from './Rows.svelte';
  import { catalogue } from './catalogue.svelte';
  import { dateAndTime } from './date-and-time';
  import { restoreLost } from './restore';

  const { fault, backupsFault, lost } = $derived(catalogue);
  const hasBackups = $derived(lost.some(({ backups }) => backups.length > 0));
</script>

<section aria-label="Recovery">
  {#if fault}
    <h2>Your projects could not be read</h2>
    <p>{fault.message}</p>
    {#if !fault.isNewer}
      <p>
        Check that the disk has room, and start GAPS again. If that does not help, the storage can
        be cleared. Whatever is not in a backup is then lost.
      </p>
    {/if}
  {:else}
    <h2>{counted(lost.length, 'project is', 'projects are')} missing or damaged</h2>
    {#if hasBackups}<p>Backups are kept apart from your projects, and are still here.</p>{/if}
  {/if}
  <!-- Nothing is cleared or deleted while it is not known what the backups hold. -->
  {#if !fault?.isNewer && backupsFault === null}
    {#if lost.length > 0}
      <Rows label="Missing or damaged" items={lost}>
        {#snippet row({ id, backups })}
          {@const newest = backups.at(0)}
          {@const name = newest?.name ?? 'A damaged project'}
          <strong class="clipped">{name}</strong>
          <span class="hint">
            {newest ? `Backed up ${dateAndTime(newest.savedAt)}` : 'No backup'}
          </span>
          {#if !fault}<DeleteForGood {id} {name} />{/if}
        {/snippet}
      </Rows>
    {/if}
    {#if fault || hasBackups}
      <button class="button primary" onclick={restoreLost}>
        {fault ? 'Clear the storage and restore' : 'Restore from backups'}
      </button>
    {/if}
  {/if}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    margin-bottom: 36px;
    padding: 18px;
    border: 1px solid var(--caution);
    border-radius: 12px;
    background: var(--caution-background);
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 16px;
  }
  button {
    justify-self: start;
  }
</style>
