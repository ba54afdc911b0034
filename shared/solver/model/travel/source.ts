/** Straight lines between points. */
export interface Plane {
  kind: 'plane';
  /** x and y by mode. */
  points: Float64Array;
  /** A leg comes to `floor(length * scale + rounding)`. */
  scale: number;
  costRounding: number;
  timeRounding: number;
}

/** Cheapest paths over directed links. */
export interface Graph {
  kind: 'graph';
  nodeCount: number;
  // By link.
  from: Int32Array;
  to: Int32Array;
  cost: Int32Array;
  // By mode: the nodes at which it is entered and left.
  enter: Int32Array;
  leave: Int32Array;
}

/** One profile's links, on which a path's time is not its cost. */
export interface RoadLinks extends Omit<Graph, 'kind' | 'cost'> {
  cost: Float64Array;
  time: Float64Array;
}

export interface Roads {
  kind: 'roads';
  profiles: RoadLinks[];
  /** Whole multiples of this steer the choice of a path, but are no part of its cost. */
  surchargeUnit: number;
}

/** A plane or a graph gives cost, time and distance alike, for one profile. Roads give no distance. */
export type TravelSource = Plane | Graph | Roads;
