/** The settings of the plain search were chosen on these, so their gaps flatter it. */
const TUNED_ON = {
  ORTEC: 'n214 n247 n276 n314 n338 n432',
  X: 'n214 n251 n289 n327 n384 n459 n548 n599 n716 n783 n856 n936',
  egl: 'e4-C s2-C s3-C s4-C',
  'egl-large': 'g1-A g1-E',
  VRPTW: 'C1_10_1 R1_10_1 R2_10_1 RC1_10_1',
  XXL: 'Leuven1 Ghent1',
};

export function isTunedOn({ set, instance }) {
  return TUNED_ON[set]?.split(' ').some((part) => `-${instance}-`.includes(`-${part}-`)) ?? false;
}
