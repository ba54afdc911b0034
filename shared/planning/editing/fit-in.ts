import { availableVehicles } from '../../model/fleet';
import type { Draft } from '../routes/draft';
import { LegCache } from './leg-cache';
import { Placer } from './placer';
import type { PlanEditor } from './plan-editor';

/** Of the places that the solver finds sound, the audit tries so many. */
const MOST_AUDITED = 6;

/**
 * Puts orders in one by one, each where it costs least and the audit finds no new breach. Nothing
 * else moves. Those that fit nowhere are left out.
 */
export function fitIn(
  editor: PlanEditor,
  draft: Draft,
  ids: string[],
): { draft: Draft; leftOut: string[] } {
  let result = draft;
  const legCache = new LegCache(
    editor.router,
    ids,
    draft,
    availableVehicles(editor.context.project),
  );
  const leftOut: string[] = [];
  for (const id of ids) {
    const before = result;
    const fitting = new Placer(editor.router, id, legCache)
      .places(before)
      .filter(({ addedExcess }) => addedExcess === 0)
      .slice(0, MOST_AUDITED)
      .map(({ vehicle, visits }) => new Map(before).set(vehicle.id, visits()))
      .find((after) => editor.effect(before, after).breaches.length === 0);
    if (fitting) result = fitting;
    else leftOut.push(id);
  }
  return { draft: result, leftOut };
}
