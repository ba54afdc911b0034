<script lang="ts">
  import { on } from 'svelte/events';
  import type { PagePoint } from '../../shared/cartography/polyline';
  import { isUsingKeyboard } from '../ui/focus';
  import type { MapPointer, PlanMap } from './plan-map';

  interface Props {
    map: PlanMap;
    element: HTMLElement;
    onPoint: (pointer: MapPointer | null) => void;
    onEnter: (pointer: MapPointer) => void;
  }

  const { map, element, onPoint, onEnter }: Props = $props();

  const STEP_PIXELS = { usual: 80, fine: 8 };
  const DIRECTIONS: Partial<Record<string, PagePoint>> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };

  /** Only while the map is worked by keyboard. */
  let isShown = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (event.target !== element || event.altKey || (!direction && event.key !== 'Enter')) return;
    // Leaflet would pan as well.
    event.stopPropagation();
    event.preventDefault();
    if (direction) {
      const step = STEP_PIXELS[event.shiftKey ? 'fine' : 'usual'];
      map.panBy([step * direction[0], step * direction[1]]);
      onPoint(map.pointerAt(event));
    } else if (isShown) onEnter(map.pointerAt(event));
    isShown = true;
  }

  function hide(): void {
    if (isShown) onPoint(null);
    isShown = false;
  }

  $effect(() => {
    const listeners = [
      on(element, 'keydown', onkeydown),
      on(element, 'focus', () => (isShown = isUsingKeyboard())),
      on(element, 'blur', hide),
      on(element, 'pointerdown', hide),
    ];
    return () => listeners.forEach((remove) => remove());
  });
</script>

{#if isShown}
  <svg viewBox="-14 -14 28 28" aria-hidden="true">
    {#each ['halo', 'ink'] as stroke (stroke)}
      <path class={stroke} d="M-12 0h8M4 0h8M0-12v8M0 4v8" />
    {/each}
  </svg>
  <p class="hint">Arrows move the map, finely with Shift. Enter clicks at the cross.</p>
{/if}

<style>
  svg {
    position: absolute;
    top: 50%;
    left: 50%;
    width: 28px;
    translate: -50% -50%;
    stroke-linecap: round;
    pointer-events: none;
  }

  .halo {
    stroke: var(--surface);
    stroke-width: 5;
  }

  .ink {
    stroke: var(--ink);
    stroke-width: 2;
  }

  p {
    position: absolute;
    bottom: 0;
    left: 50%;
    width: max-content;
    padding: 2px 10px;
    border-radius: 6px 6px 0 0;
    background: var(--surface);
    translate: -50%;
    pointer-events: none;
  }
</style>
