<script lang="ts">
  import type { PlanRoute, Visit } from '../../../shared/model/plan';
  import { isTransferSite } from '../../../shared/model/progress';
  import { periodsOf } from '../../../shared/model/windows';
  import { workingHours } from '../../../shared/model/work';
  import { TRANSFER_LETTER } from '../../../shared/sheets/document/pack';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { Proposal } from '../../state/proposal.svelte';
  import type { SelectionState } from '../../state/selection-state.svelte';
  import { breakdownTimeOf } from '../../state/under-way';
  import type { VisitStatus } from '../../state/under-way';
  import { dragVisits } from '../../ui/drag-visits';
  import type { RowMarks } from '../../ui/row-marks';
  import { describeVisit, keyOf, loadOutline, waitOf } from './lanes';
  import type { TimeScale } from './lanes';

  interface Props {
    doc: ProjectDocument;
    selection: SelectionState;
    proposal: Proposal;
    /** Set for a lane of the whole route. */
    route: PlanRoute | null;
    visits: Visit[];
    scale: TimeScale;
    marks: Map<string, RowMarks>;
    statuses: Map<string, VisitStatus>;
    selected: Set<string>;
    onPick: (visit: Visit, event: MouseEvent) => void;
  }

  const {
    doc,
    selection,
    proposal,
    route,
    visits,
    scale,
    marks,
    statuses,
    selected,
    onPick,
  }: Props = $props();

  const windowed = $derived(
    visits.filter(
      ({ id, windows }) =>
        windows.length > 0 && (!route || (selected.size === 1 && selected.has(id))),
    ),
  );
  const dropId = $derived(proposal.target?.before);
  const { progress } = $derived(doc.project);
  const brokeAtS = $derived(breakdownTimeOf(doc.project, route?.vehicleId ?? ''));

  function labelOf({ kind, depotId }: Visit): string {
    if (kind === 'renewal')
      return isTransferSite(depotId) ? TRANSFER_LETTER : doc.job.words.Renewal;
    return kind === 'break' ? 'Break' : '';
  }
</script>

<div class="lane" class:whole={route}>
  {#if route}
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <path d={loadOutline(route, scale)} />
    </svg>
    <i class="drive" style={scale.over(route.startS, route.startS + route.durationS)}></i>
  {/if}
  {#each windowed as visit (visit.id)}
    {#each periodsOf(visit.windows, workingHours(doc.project)) as { startS, endS }, at (at)}<i
        class="window"
        style={scale.over(startS, endS)}
      ></i>{/each}
  {/each}
  {#each visits as visit, at (at)}
    {@const label = labelOf(visit)}
    {#if waitOf(visit) > 30}<i
        class="wait"
        style={scale.over(visit.startS - waitOf(visit), visit.startS)}
      ></i>{/if}
    <button
      tabindex="-1"
      class={visit.kind}
      class:fault={marks.get(visit.id)?.fault}
      class:fixed={statuses.has(visit.id)}
      class:drop={visit.id === dropId}
      aria-pressed={selected.has(keyOf(visit))}
      title={marks.get(visit.id)?.fault ?? describeVisit(visit, statuses.get(visit.id))}
      data-stop={route && visit.kind !== 'break' ? visit.id : undefined}
      style={scale.over(visit.startS, visit.endS ?? visit.startS)}
      onpointerdown={(event) => dragVisits(doc, selection, proposal, visit.id, event)}
      onclick={(event) => onPick(visit, event)}
    >
      {#if label}<span class="word">{label}</span><span class="initial">{label[0]}</span>{/if}
    </button>
  {/each}
  {#if progress}<i class="now" style:left="{scale.percent(progress.nowS)}%"></i>{/if}
  {#if brokeAtS !== null}<span class="bad" style:left="{scale.percent(brokeAtS)}%">
      Broke down
    </span>{/if}
</div>

<style>
  .lane {
    position: relative;
    background: linear-gradient(to right, var(--line) 1px, transparent 0) 0 0 / var(--hour) 100%;
  }
  /* The load takes the lower half. */
  .whole {
    --top: 2px;
  }
  .lane > * {
    position: absolute;
    top: var(--top, 8px);
    height: 14px;
  }
  .lane > svg {
    top: 18px;
    width: 100%;
    height: 12px;
    opacity: 0.4;
    fill: var(--route);
  }
  .lane > .drive {
    top: 8px;
    height: 2px;
    background: var(--route);
  }
  .wait {
    background: var(--waiting);
  }
  .lane > .window {
    top: calc(var(--top, 8px) - 2px);
    height: 18px;
    border: 1px solid var(--good);
    border-radius: 4px;
    background: color-mix(in srgb, var(--good) 10%, transparent);
  }
  button {
    min-width: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--route);
    font-size: 9px;
    line-height: 1;
    text-align: center;
    cursor: grab;
    touch-action: none;
  }
  .street {
    min-width: 1px;
    border-radius: 0;
  }
  .break,
  .renewal {
    container-type: inline-size;
    border: 1px solid var(--muted);
    background: var(--surface);
  }
  .renewal {
    background: var(--ink);
    color: var(--surface);
  }
  /* A label is shown whole, as its initial, or not at all. */
  button span {
    display: none;
  }
  @container (6px <= width < 32px) {
    button .initial {
      display: inline;
    }
  }
  @container (width >= 32px) {
    button .word {
      display: inline;
    }
  }
  .fixed {
    border: 1px solid var(--route);
    background: color-mix(in srgb, var(--route) 20%, var(--surface));
    color: var(--muted);
    cursor: default;
  }
  .lane > .now {
    top: 0;
    height: 30px;
    border-left: 2px solid var(--ink);
    pointer-events: none;
  }
  .bad {
    padding-left: 6px;
    font-size: 11px;
    line-height: 14px;
    white-space: nowrap;
    pointer-events: none;
  }
  .lane > .fault {
    top: 1px;
    height: 26px;
    background: var(--bad);
  }
  [aria-pressed='true'] {
    z-index: 1;
    outline: 2px solid var(--ink);
  }
  .drop {
    box-shadow: -4px 0 var(--ink);
  }
</style>
