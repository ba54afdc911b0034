import type { LonLat } from '../../shared/geo';

/** What is selected, on the map, in the panel and in the table alike. */
export interface Selection {
  /** An index into the plan's routes. */
  route: number | null;
  /** An order, a row of a route or a street: its key in the table, and its point or lines. */
  item: { key: string; lines: LonLat[][] } | null;
}

export const NOTHING_SELECTED: Selection = { route: null, item: null };
