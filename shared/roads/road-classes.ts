/** The OpenStreetMap highway classes that vehicles use, largest first. Links count as their road. */
export const ROAD_CLASSES = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'unclassified',
  'residential',
  'living_street',
  'service',
] as const;

export type RoadClass = (typeof ROAD_CLASSES)[number];

export function isMainRoad(roadClass: RoadClass): boolean {
  return ROAD_CLASSES.indexOf(roadClass) <= ROAD_CLASSES.indexOf('tertiary');
}

export const ROAD_CLASS_LABELS: Record<RoadClass, string> = {
  motorway: 'Motorways',
  trunk: 'Trunk roads',
  primary: 'Primary roads',
  secondary: 'Secondary roads',
  tertiary: 'Tertiary roads',
  unclassified: 'Minor roads',
  residential: 'Residential streets',
  living_street: 'Living streets',
  service: 'Service roads',
};
