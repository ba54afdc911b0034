// Scripts depend on these. Add the options of each release, and never remove one.

const words = (text) => text.split(/\s+/);

const SEARCH = words(`method improve time iterations seed workers aim without heuristic coding
  population selection crossover mutation replacement restart-after first-model mutation-model
  zone-shape zone-scale factor weight-range route-shape`);

export const RELEASED_OPTIONS = {
  gaps: { values: words('data-dir port'), flags: words('browser no-open fetch-electron') },
  plan: {
    values: [
      ...words(`map service depot vehicles capacity shift area orders volume skills roads streets
        rate deadlines days crs sheet decimal break reload laden-weight height width length
        driving-side u-turns speed-factor kerbside paper units organisation logo sections pdf save`),
      ...SEARCH,
    ],
    flags: words('json swap-lat-lon fit-in large-print'),
    repeated: words('tip salt-store column export'),
  },
  solve: {
    values: [...words('rounding vehicles out stop-at start'), ...SEARCH],
    flags: words('json progress'),
  },
  audit: { values: words('rounding vehicles'), flags: ['json'] },
  inspect: {
    values: words('map area crs sheet decimal'),
    flags: words('json swap-lat-lon'),
    repeated: ['column'],
  },
  distances: { values: words('map pairs'), flags: words('shortest json') },
};

export const RELEASED_JOB_OPTIONS = {
  deliveries: words('orders volume skills'),
  gritting: words('roads streets salt-store rate deadlines'),
  refuse: words('roads streets orders tip days'),
};
