const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** No folder under `root` may import one that is listed after it. */
const inOrder = (root, folders) =>
  folders
    .slice(0, -1)
    .map((folder, at) =>
      forbid(
        `${root}/${folder}-imports-only-earlier-folders`.replaceAll('/', '-'),
        { path: `^${root}/${folder}/` },
        { path: `^${root}/(${folders.slice(at + 1).join('|')})/` },
      ),
    );

const SHARED = [
  ...['base', 'geometry', 'graph', 'roads', 'solver', 'model', 'streets', 'planning'],
  ...['cartography', 'sheets', 'io', 'benchmarks', 'jobs', 'host'],
];

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('every-import-resolves', {}, { couldNotResolve: true }),
    forbid('renderer-never-imports-main', { path: '^renderer' }, { path: '^main' }),
    forbid('main-never-imports-renderer', { path: '^main' }, { path: '^renderer' }),
    forbid('shared-stands-alone', { path: '^shared' }, { path: '^(main|renderer|assets)' }),
    forbid('node-only-in-main', { pathNot: '^main' }, { dependencyTypes: ['core'] }),
    ...inOrder('shared', SHARED),
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    ...require('./tools/folder-rules/renderer.cjs'),
    forbid('solver-knows-no-maps', { path: '^shared/solver/' }, { path: '^shared/roads/' }),
    // Loading it from plain Node starts a download.
    forbid(
      'electron-only-in-its-host',
      { pathNot: '^main/electron/' },
      { path: 'node_modules/electron/', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'audit-shares-nothing-with-the-search',
      { path: '^shared/(planning|benchmarks)/audit/' },
      { path: '^shared/(solver/|planning/(editing|advice)/|benchmarks/problems/)' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'svelte', 'browser', 'types', 'default'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
