const named = (names) => (row) => names.split(/\s+/).includes(row.instance);

/** Each suite picks rows of best-known.csv, and may have a target for their mean gap. */
export const SUITES = {
  x: {
    title: 'The ten X',
    target: 0.9,
    includes: named(`X-n120-k6 X-n167-k10 X-n214-k11 X-n261-k13 X-n308-k13 X-n367-k17 X-n459-k26
      X-n573-k30 X-n716-k35 X-n895-k37`),
  },
  egl: {
    title: 'The eight egl',
    target: 0.4,
    includes: named('egl-e2-C egl-e4-A egl-s2-A egl-s3-C egl-s4-C egl-g1-A egl-g1-C egl-g1-E'),
  },
};

export const DEFAULT_SUITES = ['x', 'egl'];

/** A name that is no suite is taken as a set's folder, or as one instance. */
export function suiteNamed(name) {
  return (
    SUITES[name] ?? { title: name, includes: (row) => row.set === name || row.instance === name }
  );
}
