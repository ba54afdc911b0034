const LIGHT = {
  land: '#ebece7',
  green: '#d8e5d1',
  water: '#bdd7e8',
  building: '#dfdfd9',
  buildingEdge: '#cfcfc8',
  railway: '#c4c5c8',
  walk: '#f7f7f4',
  oneWay: '#7c8590',
  minorRoad: '#ffffff',
  mainRoad: '#ffffff',
  motorway: '#f7ecd2',
  minorCasing: '#d6d7d1',
  mainCasing: '#c2c3bc',
  label: '#5f6873',
  halo: '#fafaf8',
  /** Around routes, and the numbers on stops. */
  paper: '#ffffff',
  ink: '#1b2430',
  work: '#0b5cad',
  unserved: '#c5221f',
  doubt: '#b86e00',
  edit: '#7b3fb5',
  highlight: '#ffc93c',
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  land: '#20252c',
  green: '#222e2a',
  water: '#15293b',
  building: '#292f38',
  buildingEdge: '#343b46',
  railway: '#414852',
  walk: '#2d343d',
  oneWay: '#a3aebc',
  minorRoad: '#363d47',
  mainRoad: '#4a535f',
  motorway: '#5b5a55',
  minorCasing: '#2b313a',
  mainCasing: '#20252c',
  label: '#a3aebc',
  halo: '#1b2026',
  paper: '#14181d',
  ink: '#e8ecf1',
  work: '#6cb2f7',
  unserved: '#ff7166',
  doubt: '#f0bd5e',
  edit: '#c39bf0',
  highlight: '#fff3b8',
};

export function paletteFor(isDark: boolean): Palette {
  return isDark ? DARK : LIGHT;
}
