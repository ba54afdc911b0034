<script lang="ts">
  import { Pause, Play } from '@lucide/svelte';
  import { formatClock } from '../../../shared/base/units';
  import { latLonOf } from '../../../shared/geometry/geo';
  import type { PlanRoute } from '../../../shared/model/plan';
  import type { ProjectDocument } from '../../state/document.svelte';
  import type { MapState } from '../../state/map-state.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { RoutePlayer } from './route-player';
  import type { Moment } from './route-player';

  interface Props {
    doc: ProjectDocument;
    mapState: MapState;
    route: PlanRoute;
  }

  const { doc, mapState, route }: Props = $props();

  /** How long any route takes to play. */
  const WHOLE_MS = 90_000;
  const FRAME_MS = 40;

  /** Null until it is first used. */
  let elapsedS = $state<number | null>(null);
  let isPlaying = $state(false);

  const words = $derived(doc.job.words);
  const player = $derived(new RoutePlayer(route));
  const wholeS = $derived(Math.ceil(route.durationS));
  const clock = $derived(formatClock(route.startS + (elapsedS ?? 0)));
  const moment = $derived(elapsedS === null ? null : player.momentAt(route.startS + elapsedS));

  function describe({ visit, stretch }: Moment): string {
    if (visit) return visit.kind === 'break' ? 'Break' : `At ${visit.name || visit.ref}`;
    if (!stretch?.road) return 'Travelling';
    return `${stretch.isServed ? words.Serving : 'Travelling on'} ${stretch.road}`;
  }

  function toggle(): void {
    if (elapsedS === null || elapsedS >= wholeS) elapsedS = 0;
    isPlaying = !isPlaying;
  }

  $effect(() => {
    if (!isPlaying) return;
    const timer = setInterval(() => {
      elapsedS = Math.min((elapsedS ?? 0) + (wholeS * FRAME_MS) / WHOLE_MS, wholeS);
      isPlaying = elapsedS < wholeS;
    }, FRAME_MS);
    return () => clearInterval(timer);
  });
  $effect(() => {
    if (!moment) return;
    mapState.pin = { position: latLonOf(moment.at), label: clock };
    return () => (mapState.pin = null);
  });
</script>

<div role="group" aria-label="Playback">
  <IconButton
    label={isPlaying ? 'Pause' : `Play the ${words.route}`}
    icon={isPlaying ? Pause : Play}
    onclick={toggle}
  />
  <input
    type="range"
    aria-label="Time"
    aria-valuetext={clock}
    max={wholeS}
    value={elapsedS ?? 0}
    oninput={(event) => (elapsedS = event.currentTarget.valueAsNumber)}
  />
  <time>{clock}</time>
  {#if moment}<p class="hint clipped">{describe(moment)}</p>{/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 6px;
    padding: 0 8px 6px 2px;
    font-variant-numeric: tabular-nums;
  }
  input {
    accent-color: var(--accent);
  }
  p {
    grid-column: 2 / -1;
    font-size: 12px;
  }
</style>
