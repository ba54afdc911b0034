export type Tags = ReadonlyMap<string, string>;

export interface Member {
  type: 'node' | 'way' | 'relation';
  id: number;
  role: string;
}

/** OpenStreetMap stores degrees as whole multiples of 1e-7, and so do we. */
export const UNITS_PER_DEGREE = 1e7;

export const NO_TAGS: Tags = new Map();

/** Receives a file's objects one at a time, so that a reader never has to hold them all. */
export interface OsmHandler {
  node(id: number, lon: number, lat: number, tags: Tags): void;
  way(id: number, nodeIds: number[], tags: Tags): void;
  relation(members: Member[], tags: Tags): void;
}
