<script lang="ts">
  import { jobOf } from '../../../shared/jobs/jobs';
  import { routeDayName } from '../../../shared/planning/days/collection-days';
  import { routesByDay } from '../../state/routes-by-day';
  import Fold from '../../ui/Fold.svelte';
  import Tick from '../../ui/Tick.svelte';
  import type { Printing, PrintRequest } from './printing.svelte';

  const { printing, request }: { printing: Printing; request: PrintRequest } = $props();

  const { project, plan, routes } = $derived(request);
  const all = $derived([...plan.routes.keys()]);
  const days = $derived(routesByDay(plan));

  function tick(own: number[], isOn: boolean): void {
    printing.choose(all.filter((at) => (own.includes(at) ? isOn : routes.includes(at))));
  }
</script>

<Fold title={jobOf(plan).words.Routes} summary={printing.choiceText || 'All'}>
  <div class="links">
    <button class="link" onclick={() => printing.choose(all)}>All</button>
    <button class="link" onclick={() => printing.choose([])}>None</button>
  </div>
  {#each days as [day, own] (day)}
    {#if day > 0}
      <strong>
        <Tick
          label={routeDayName(jobOf(plan), project, plan.routes[own[0]])}
          value={own.every((at) => routes.includes(at))}
          onCommit={(isOn) => tick(own, isOn)}
        />
      </strong>
    {/if}
    <div class="ticks" class:under={day > 0}>
      {#each own as at (at)}
        <Tick
          label={plan.routes[at].vehicle}
          value={routes.includes(at)}
          onCommit={(isOn) => tick([at], isOn)}
        />
      {/each}
    </div>
  {/each}
</Fold>

<style>
  .links {
    display: flex;
    gap: 14px;
  }
  .ticks {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 5px 8px;
    overflow-wrap: anywhere;
  }
  .under {
    padding-left: 20px;
  }
</style>
