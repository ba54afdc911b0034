const { forbid, inOrder } = require('./rules.cjs');

const ORDERS = {
  shared:
    'base geometry graph roads solver model streets planning cartography sheets io benchmarks jobs host',
  'shared/solver': 'kernel model evaluation moves search decomposition thesis methods',
  'shared/solver/thesis': 'routes improvers heuristics gaps',
  'shared/planning': 'network audit tasks routes problem days editing advice pipeline',
  'shared/sheets': 'figures canvas maps document pdf',
  'shared/io': 'text tables gis orders export projects',
  'shared/benchmarks': 'formats audit problems study',
};

module.exports = [
  ...Object.entries(ORDERS).flatMap(([root, folders]) => inOrder(root, folders.split(' '))),
  forbid('no-loose-files', {}, { path: '^shared/(solver/|planning/|io/|benchmarks/)?[^/]+$' }),
  forbid(
    'kernel-is-only-compiled',
    { pathNot: '^shared/solver/kernel/' },
    { path: '^shared/solver/kernel/' },
  ),
  forbid('solver-knows-no-maps', { path: '^shared/solver/' }, { path: '^shared/roads/' }),
  forbid(
    'audits-share-nothing-with-the-search',
    { path: '^shared/(planning|benchmarks)/audit/' },
    { path: '^shared/solver/' },
  ),
  forbid(
    'jobs-do-not-import-each-other',
    { path: '^shared/jobs/([^/]+)/' },
    { path: '^shared/jobs/[^/]+/', pathNot: '^shared/jobs/$1/' },
  ),
  // The window loads every definition at launch.
  forbid(
    'jobs-load-no-writers',
    { path: '^shared/jobs/jobs\\.ts$' },
    { path: 'node_modules/(jspdf|write-excel-file)/', reachable: true },
  ),
  // They may name its types, but only the pipeline puts planning together.
  forbid(
    'hosts-plan-through-the-pipeline',
    { path: '^(main|renderer)/' },
    {
      path: '^shared/planning/(audit/|problem/|editing/(?!lock-edits)|tasks/planning-context|routes/draft-router|network/(road-network|fleet-roads)|pipeline/prepared-search)',
      dependencyTypesNot: ['type-only'],
    },
  ),
];
