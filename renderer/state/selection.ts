import type { LonLat } from '../../shared/geometry/geo';
import type { Street } from '../../shared/model/street-schema';

/** What is selected, on the map, in the panel and in the table alike. */
export interface Selection {
  /** An index into the plan's routes. */
  route: number | null;
  /** An order, a row of a route or a street: its key in the table, and its point or lines. */
  item: { key: string; lines: LonLat[][] } | null;
  /** Further orders or streets, where several are selected. */
  others?: string[];
  /** The selected streets that the project does not have. */
  offered?: Street[];
  /** The selected row of the route's table, since a street may be on several. */
  row?: string;
}

export const NOTHING_SELECTED: Selection = { route: null, item: null };

export function selectedKeys({ item, others = [] }: Selection): string[] {
  return item ? [item.key, ...others] : [];
}

/** A selection by key, which the map does not move to show. */
export function selectionOf(
  route: number | null,
  [key, ...others]: (string | undefined)[],
): Selection {
  return {
    route,
    item: key === undefined ? null : { key, lines: [] },
    others: others.filter((other) => other !== undefined),
  };
}
