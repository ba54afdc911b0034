import { lineLengthM } from '../geometry/geo';
import { isMainRoad } from '../roads/road-classes';
import type { Project, Settings } from './project';
import type { Street, StreetSides } from './street-schema';

// What a street's details mean, for the planner, the audit and the screen alike.

/** The widest vehicle that may enter a street that is marked as narrow. */
export const NARROW_M = 2.3;

export function propertiesOf(street: Street, { propertiesPerKm }: Settings): number {
  return street.properties ?? (lineLengthM(street.line) * propertiesPerKm) / 1000;
}

/** Crews do not cross a main road with bins. A one-way road has only the one pass to offer. */
export function sidesOf({ sides, roadClass }: Street, isTwoWay = true): StreetSides {
  return sides ?? (isMainRoad(roadClass) && isTwoWay ? 'each' : 'both');
}

export function saltKg(lengthM: number, settings: Settings, widthM?: number): number {
  return (lengthM * (widthM ?? settings.spreadWidthM) * settings.spreadRateGm2) / 1000;
}

export function wasteKg(properties: number, { kgPerProperty, setOutShare }: Settings): number {
  return properties * setOutShare * kgPerProperty;
}

export function liftingS(properties: number, { liftS, setOutShare }: Settings): number {
  return properties * setOutShare * liftS;
}

/** The salt that a street takes over all its passes, or the waste that it gives. */
export function weightOfStreet(street: Street, { job, settings }: Project): number {
  if (job === 'refuse') return wasteKg(propertiesOf(street, settings), settings);
  return (street.passes ?? 1) * saltKg(lineLengthM(street.line), settings, street.widthM);
}

/** A street's first pass has the street's own id, and any other adds a slash and a number. */
export function streetIdOf(passId: string): string {
  const slash = passId.indexOf('/');
  return slash < 0 ? passId : passId.slice(0, slash);
}
