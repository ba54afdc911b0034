import type { Load } from '../model/loads';
import type { CloseMethod, StreetPiece } from '../model/plan';
import type { Frequency, Street } from '../model/street-schema';
import type { Placing } from './map-streets';
import type { StreetTimes } from './street-times';

/** One drive along a street, or a piece of it, that does its work. */
export interface Pass extends Placing, StreetTimes {
  id: string;
  street: Street;
  /** The edge that has the side to be served on its kerb. Null for both sides at once. */
  kerbEdge: number | null;
  /** The same, unless no vehicle can drive that way, so that the crew has to cross the road. In a close, it leads in. */
  edge: number | null;
  /** Set unless it is the whole length of its street. */
  piece?: StreetPiece;
  close?: Close;
  properties: number;
  weightKg: number;
  /** That weight, and its other measures. */
  load: Load;
  /** Time spent standing, besides the drive. */
  handlingS: number;
  /** When it must be done. */
  dueS: number;
  priority: number;
  /** From 0. Set if the job goes by priority. */
  stage?: number;
  frequency?: Frequency;
}

/** A dead end that is not simply driven into. */
export interface Close {
  method: CloseMethod;
  lengthM: number;
  /** The edges at whose end a vehicle can stand for it. None if it is reversed into. */
  stands: number[];
}
