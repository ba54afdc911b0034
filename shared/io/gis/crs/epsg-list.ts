import list from 'proj4-list';

// The packaged list of EPSG codes, with its gaps and mistakes mended.

/** Grids of corrections are not to hand, so a datum's mean shift stands in for them. */
const NAD27 = '+ellps=clrk66 +towgs84=-8,160,176';

/** Codes that are younger than the list, in runs, with the first code of a run that is the same to a metre. */
const SAME_AS: [first: number, last: number, same: number][] = [
  [7791, 7793, 25832],
  [7794, 7794, 6875],
  [7799, 7800, 25834],
  [7803, 7803, 25834],
  [7844, 7844, 4283],
  [7848, 7858, 28348],
  [8353, 8353, 5514],
  [8682, 8682, 25834],
  [8687, 8687, 25833],
  [9391, 9391, 25835],
  [9793, 9793, 2154],
  [9794, 9794, 2154],
  [9822, 9830, 3942],
  [9842, 9850, 3942],
];
/** The list has no shift, or a wrong one, for these German and Austrian runs. Each takes that of the code beside it. */
const SHIFT_FROM: [first: number, last: number, lender: number][] = [
  [3396, 3399, 4314],
  [5666, 5669, 4314],
  [5682, 5685, 4314],
  [31251, 31253, 4312],
  [31281, 31283, 4312],
  [31288, 31290, 4312],
];
const SHIFT = /\+(towgs84|datum)=\S+/;

export function definitionOf(code: number): string | null {
  const [first, , same] = SAME_AS.find(([from, to]) => code >= from && code <= to) ?? [0, 0, 0];
  // Australia's outermost zones have no older twins.
  if ([7846, 7847, 7859].includes(code))
    return `+proj=utm +zone=${code - 7800} +south +ellps=GRS80`;
  const key = `EPSG:${same + code - first}`;
  if (!(key in list)) return null;
  const listed = list[key][1];
  const lender = SHIFT_FROM.find(([from, to]) => code >= from && code <= to)?.[2];
  const shift = lender && SHIFT.exec(list[`EPSG:${lender}`][1])?.[0];
  return (
    (shift ? `${listed.replace(SHIFT, '')} ${shift}` : listed)
      .replace('+datum=NAD27', NAD27)
      .replace(/\+nadgrids=\w\S*/, '')
      // Romania's rotations are listed with the wrong signs.
      .replace('-92.08,0.309,-0.325,-0.497', '-92.08,-0.309,0.325,0.497')
  );
}

/** Whether a definition is on WGS 84, on a datum as good, or says how to get there. */
export function isShifted(definition: string): boolean {
  return SHIFT.test(definition) || /GRS80|WGS84|\+a=6378137\b/.test(definition);
}
