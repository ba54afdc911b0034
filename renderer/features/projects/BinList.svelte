<script lang="ts">
  import Fold from '../../ui/Fold.svelte';
  import DeleteForGood from './DeleteForGood.svelte';
  import Rows from './Rows.svelte';
  import { putBack } from './bin';
  import { catalogue } from './catalogue.svelte';
  import { dateAndTime } from './date-and-time';
  import { iconOf } from './job-card';
  import type { JobCard } from './job-card';

  const { cards }: { cards: JobCard[] } = $props();
</script>

<div>
  <Fold
    title="Bin ({catalogue.binned.length})"
    summary="Deleted projects stay here until you delete them for good"
  >
    <Rows label="Bin" items={catalogue.binned}>
      {#snippet row({ id, project, binnedAt = 0 })}
        {@const Icon = iconOf(cards, project)}
        <Icon size={17} color="var(--muted)" />
        <span class="clipped">{project.name}</span>
        <span class="hint">Deleted {dateAndTime(binnedAt)}</span>
        <button class="button" onclick={() => putBack(id)}>Put back</button>
        <DeleteForGood {id} name={project.name} />
      {/snippet}
    </Rows>
  </Fold>
</div>

<style>
  div {
    margin-top: 20px;
  }
</style>
