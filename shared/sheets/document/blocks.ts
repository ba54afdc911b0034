import type { Figure } from '../figures/figure-job';
import type { MapPicture } from '../maps/map-picture';

// The one model of every kind of sheet. It says what is printed, and `pdf/` says where.

export interface Text {
  text: string;
  isBold?: boolean;
  isMuted?: boolean;
}

/** In large, bold type: on one line, or else each part on its own. */
export interface Headline {
  headline: string[];
}

/** Instructions, each on a line of its own unless the table is short of room. They are then run together, in brief. */
export interface Turns {
  turns: { arrow: string; text: string; brief: string; aside: string }[];
}

/** Paragraphs, an empty box to write or tick in, or a route's number in its colour. */
export type PrintedCell =
  | string
  | Text
  | (Text | Headline | Turns)[]
  | { box: 'tick' | 'signature' }
  | { swatch: string; label: string };

export interface PrintedColumn {
  heading: string;
  /** In points at the usual size of type. Columns that have none share what is left. */
  width?: number;
  isNumber?: boolean;
}

export interface PrintedRow {
  cells: PrintedCell[];
  /** Work is shaded, and a pause, such as a tip or a break, more darkly. */
  emphasis?: 'work' | 'pause';
}

export interface PrintedTable {
  kind: 'table';
  title: string;
  columns: PrintedColumn[];
  rows: PrintedRow[];
  /** Set for a list of short rows, which is set in two columns to the page. */
  isNarrow?: boolean;
  isRoomy?: boolean;
  /** Sets it in the largest type at which it takes no more than so many pages, or else the fewest that it can. */
  fit?: { pages: number; largestSize: number; smallestSize: number; leavesMapRoom?: boolean };
  /** What follows the page that holds the rows from `first` up to `end`, on a page of its own. */
  afterPage?(first: number, end: number): Block[];
}

/** A box to write in, with any text that is known already. */
export type Blank = string | Figure;

export type Block =
  | PrintedTable
  | { kind: 'figures'; entries: Figure[] }
  | { kind: 'note' | 'caution'; text: string }
  | { kind: 'blanks'; entries: Blank[] }
  | { kind: 'map'; title: string; picture: MapPicture; key: string }
  /** Small maps of one height, side by side. */
  | { kind: 'close-ups'; maps: { title: string; picture: MapPicture }[] }
  /** It takes what is left of the page. */
  | { kind: 'filling-map'; pictureOf(height: number): MapPicture; key: string };

/** The summary, or one route's sheets. It starts a new page. */
export interface Chapter {
  title: string;
  blocks: Block[];
}

export const bold = (text: string): Text => ({ text, isBold: true });
export const muted = (text: string): Text => ({ text, isMuted: true });

export function noteIfAny(text: string | null | undefined): Block[] {
  return text ? [{ kind: 'note', text }] : [];
}
