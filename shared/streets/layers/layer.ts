import { sumBy } from '../../base/collections';
import { surveyedLengthM } from '../../geometry/ellipsoid';
import type { Position } from '../../geometry/projection';

export interface LayerFile {
  name: string;
  bytes: Uint8Array;
}

export interface Feature {
  lines: Position[][];
  points: Position[];
  /** Set if it is, or holds, a polygon. Those are not read. */
  isArea?: boolean;
  /** By column. */
  values: Map<string, string>;
}

/** A file's features, in its own coordinates. */
export interface RawLayer {
  features: Feature[];
  /** An EPSG code or a `.prj` text, if the file gives one. */
  system: string | null;
  warnings: string[];
}

/** `sidecar` finds the file of the same name with another extension. */
export type LayerReader = (
  bytes: Uint8Array,
  sidecar: (extension: string) => Uint8Array | undefined,
) => RawLayer;

/** Its positions are WGS 84 longitudes and latitudes. */
export interface Layer {
  name: string;
  columns: string[];
  features: Feature[];
  systemName: string;
  isInFeet: boolean;
  warnings: string[];
}

export function emptyFeature(): Feature {
  return { lines: [], points: [], values: new Map() };
}

export function featureLengthM({ lines }: Feature): number {
  return sumBy(lines, surveyedLengthM);
}

export function hasLines({ features }: { features: Feature[] }): boolean {
  return features.some(({ lines }) => lines.length > 0);
}
