const renderer = require('./tools/folder-rules/renderer.cjs');
const { forbid } = require('./tools/folder-rules/rules.cjs');
const shared = require('./tools/folder-rules/shared.cjs');

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('every-import-resolves', {}, { couldNotResolve: true }),
    forbid('renderer-never-imports-main', { path: '^renderer' }, { path: '^main' }),
    forbid('main-never-imports-renderer', { path: '^main' }, { path: '^renderer' }),
    forbid('shared-stands-alone', { path: '^shared' }, { path: '^(main|renderer|assets)' }),
    forbid('node-only-in-main', { pathNot: '^main' }, { dependencyTypes: ['core'] }),
    ...shared,
    ...renderer,
    // Loading it from plain Node starts a download.
    forbid(
      'electron-only-in-its-host',
      { pathNot: '^main/electron/' },
      { path: 'node_modules/electron/', dependencyTypesNot: ['type-only'] },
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
