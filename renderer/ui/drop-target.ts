import type { DropTarget } from '../state/proposal.svelte';

/**
 * Where stops would go if dropped on the page here. An element with `data-vehicle` takes them. If it
 * is a row with `data-stop`, they go above or below it; if it holds such elements, between those;
 * and otherwise wherever is best.
 */
export function dropTargetAt(element: Element | null, x: number, y: number): DropTarget {
  const holder = element?.closest<HTMLElement>('[data-vehicle]');
  if (!holder) return undefined;
  const { vehicle: vehicleId, stop, next } = holder.dataset;
  if (!vehicleId) return null;
  if (stop !== undefined) {
    const { top, height } = holder.getBoundingClientRect();
    const before = y < top + height / 2 ? stop : next;
    return { vehicleId, before: before === '' ? null : before };
  }
  const stops = [...holder.querySelectorAll<HTMLElement>('[data-stop]')];
  if (stops.length === 0) return { vehicleId };
  const following = stops.find((own) => {
    const { left, width } = own.getBoundingClientRect();
    return x < left + width / 2;
  });
  return { vehicleId, before: following?.dataset.stop ?? null };
}
