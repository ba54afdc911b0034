export const ROUNDINGS = ['nint', 'exact', 'dimacs', 'milli'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const METRICS = ['EUC_2D', 'CEIL_2D', 'MAN_2D', 'MAX_2D', 'ATT', 'GEO', 'EXPLICIT'] as const;
export type Metric = (typeof METRICS)[number];

export interface InstanceNode {
  demand: number;
  service: number;
  window: [earliest: number, latest: number] | null;
  /** Collected after all of the route's deliveries. */
  backhaul?: number;
  /** Its trip may not set out before this time. */
  release?: number;
  /** Lost by leaving the node out, which is allowed if it is above zero. */
  prize?: number;
}

export interface InstanceVehicle {
  depot: number;
  capacity: number;
  fixedCost: number;
  /** For each unit of distance. */
  unitCost: number;
  reloadDepots: number[];
}

/** A benchmark with work at points. Nodes count from 0, as in a `.sol` file. */
export interface NodeInstance {
  kind: 'nodes';
  name: string;
  nodes: InstanceNode[];
  depot: number;
  /** Any further depots. */
  otherDepots?: number[];
  /** Where the file describes its vehicles one by one. */
  fleet?: InstanceVehicle[];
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

/** A required node is an edge that costs nothing and leads nowhere. */
export interface InstanceEdge {
  shape?: 'node' | 'arc';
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
  /** By `from,via,to`. If there are any, a turn that is not listed is banned, except at the depot. */
  turnCosts?: Map<string, number>;
  depot: number;
  capacity: number;
  vehicles: number | null;
}

export type Instance = NodeInstance | ArcInstance;

/**
 * Customers by node number, or required nodes, edges and arcs by their position from 1, negative for
 * an edge served from its second vertex to its first. A depot within a route is a reload. Where
 * vehicles differ, route i is vehicle i's, and may be empty.
 */
export type InstanceRoutes = number[][];

export function depotsOf({ depot, otherDepots = [] }: NodeInstance): number[] {
  return [depot, ...otherDepots];
}

/** The vehicle of a route, if the file has one for it. */
export function vehicleOf(instance: NodeInstance, route: number): InstanceVehicle | undefined {
  const { fleet, depot, capacity } = instance;
  return fleet ? fleet.at(route) : { depot, capacity, fixedCost: 0, unitCost: 1, reloadDepots: [] };
}
