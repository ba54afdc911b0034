import type { Units } from '../../base/units';
import type { LonLat } from '../../geometry/geo';
import type { MapIndex } from '../../roads/map-index';
import type { MapFrame } from './map-frame';

export interface MapLine {
  line: LonLat[];
  colour: string;
  isDashed: boolean;
  /** Set for a street that is not driven: it is done on foot, or left out. */
  isDotted?: boolean;
  /** 0 keeps to the middle of the road. From 1 it keeps to its own side, further out for each earlier drive in this direction. */
  lane: number;
}

export interface MapMark {
  label: string;
  colour: string;
  /** The places that it may point at, best first. */
  spots: LonLat[];
  /** A stop is always shown, a row of work where there is room near by, and a signpost only on its line. */
  kind: 'site' | 'stop' | 'work' | 'signpost';
}

/** What one printed map shows. */
export interface MapPicture {
  frame: MapFrame;
  index: MapIndex | null;
  keepsLeft: boolean;
  lines: MapLine[];
  marks: MapMark[];
  /** The outlines of detail maps. */
  insets: { letter: string; frame: MapFrame }[];
  /** The names of the roads that are driven, which are written first. */
  roadNames: Set<string>;
  units: Units;
  credit: string;
}
