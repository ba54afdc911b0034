import { carpText } from './instances.js';

/** Figure 5.1: its edges and costs, with demands of 1 and a capacity of 4. */
export const FIGURE_5_1 = carpText(
  '1-2-13 1-5-23 1-7-17 2-3-2 2-5-9 3-4-14 3-5-16 4-5-5 4-6-10 5-6-3 5-7-4 6-7-8'
    .split(' ')
    .map((edge) => [...edge.split('-').map(Number), 1]),
  4,
);

// Figure 4.1 survives only as the distances of figure 4.2. These demands give every load that
// figures 4.5 and 4.7 print, and the points are fitted to the distances, for the sweep's angles.
const DEMANDS_4_1 = [0, 11, 5, 8, 7, 6, 8, 7, 6, 9, 8, 9, 7];
const POINTS_4_1 =
  '0,0 23,-9 -3,-47 -5,-14 -14,-21 -30,-20 -29,-5 -16,1 -37,15 -15,17 -4,28 12,16 13,5';
const DISTANCES_4_1 = `25  47 46  15 29 33  25 39 28 11  36 54 38 25 15  29 52 50 25 22 15
  15 40 50 18 22 25 14  40 65 71 42 43 36 21 25  22 46 65 32 38 40 25 15 22
  29 47 76 42 50 55 41 30 35 15  20 28 65 35 46 55 46 32 49 26 20
  14 18 55 26 38 50 43 29 50 30 29 11`;

export const FIGURE_4_1 = [
  'DIMENSION : 13\nCAPACITY : 19\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : LOWER_ROW',
  `EDGE_WEIGHT_SECTION\n${DISTANCES_4_1}\nDISPLAY_DATA_SECTION`,
  ...POINTS_4_1.split(' ').map((point, node) => `${node + 1} ${point.replace(',', ' ')}`),
  'DEMAND_SECTION',
  ...DEMANDS_4_1.map((demand, node) => `${node + 1} ${demand}`),
  'DEPOT_SECTION\n1\n-1',
].join('\n');
