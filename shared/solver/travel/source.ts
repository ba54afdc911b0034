/** Straight lines between points. */
export interface Plane {
  kind: 'plane';
  /** x and y by way. */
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
  // By way: the nodes at which it is entered and left.
  enter: Int32Array;
  leave: Int32Array;
}

/** Gives cost, time and distance alike, for one network. */
export type TravelSource = Plane | Graph;
