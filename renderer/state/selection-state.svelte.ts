import type { Plan } from '../../shared/model/plan';
import type { ProjectDocument } from './document.svelte';
import { inspectedIn } from './inspected';
import type { Inspected } from './inspected';
import { NOTHING_SELECTED, selectedKeys, selectionOf } from './selection';
import type { Selection } from './selection';

/** The one selection that the map, the panel and the tables share. */
export class SelectionState {
  readonly inspected: Inspected;
  private selection = $state.raw(NOTHING_SELECTED);

  constructor(private readonly doc: ProjectDocument) {
    this.inspected = $derived(inspectedIn(this.selection, doc.project, doc.draft));
    doc.observe({ beforePlanChange: (next) => this.carryOverTo(next) });
  }

  get current(): Selection {
    return this.selection;
  }

  get route(): Selection['route'] {
    return this.selection.route;
  }

  get item(): Selection['item'] {
    return this.selection.item;
  }

  get keys(): string[] {
    return selectedKeys(this.selection);
  }

  set(selection: Selection): void {
    this.selection = selection;
  }

  /** Selects by key. The map does not move to show them. */
  select(route: number | null, keys: string[]): void {
    this.set(selectionOf(route, keys));
  }

  clear(): void {
    this.set(NOTHING_SELECTED);
  }

  /** Orders and streets stay selected from plan to plan, and a route stays selected if its vehicle has one. */
  private carryOverTo(plan: Plan | null): void {
    const vehicle = this.doc.savedPlan?.routes[this.route ?? -1]?.vehicle;
    const index = plan?.routes.findIndex((own) => own.vehicle === vehicle) ?? -1;
    const route = index < 0 ? null : index;
    const keepsItems = plan && (!this.doc.job.streets || !this.inspected.isEmpty);
    this.set(keepsItems ? { ...this.selection, route, row: undefined } : { route, item: null });
  }
}
