export const ROUNDINGS = ['nint', 'exact', 'dimacs', 'milli'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const METRICS = ['EUC_2D', 'CEIL_2D', 'MAN_2D', 'MAX_2D', 'ATT', 'GEO', 'EXPLICIT'] as const;
export type Metric = (typeof METRICS)[number];

export interface InstanceNode {
  demand: number;
  service: number;
  window: [earliest: number, latest: number] | null;
}

/** A benchmark with work at points. Nodes count from 0, as in a `.sol` file. */
export interface NodeInstance {
  kind: 'nodes';
  name: string;
  nodes: InstanceNode[];
  depot: number;
  metric: Metric;
  /** Applies to `EUC_2D` only: the other metrics define their own. */
  rounding: Rounding;
  coordinates: [x: number, y: number][] | null;
  /** For `EXPLICIT`: the full matrix, row by row. */
  weights: Float64Array | null;
  capacity: number;
  vehicles: number | null;
  /** Limits a route's travel and service together. */
  maxDuration: number | null;
}

export interface InstanceEdge {
  from: number;
  to: number;
  cost: number;
  demand: number;
}

/** A benchmark with work along edges. Vertices keep the file's numbers. */
export interface ArcInstance {
  kind: 'arcs';
  name: string;
  required: InstanceEdge[];
  optional: InstanceEdge[];
  depot: number;
  capacity: number;
  vehicles: number | null;
}

export type Instance = NodeInstance | ArcInstance;

/**
 * Customers by node number, or required edges by their position from 1, negative when served from
 * the second vertex to the first.
 */
export type InstanceRoutes = number[][];
