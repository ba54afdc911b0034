const { forbid, inOrder } = require('./rules.cjs');

module.exports = [
  ...inOrder('renderer', 'host storage worker state ui map features jobs app'.split(' ')),
  forbid(
    'features-do-not-import-each-other',
    { path: '^renderer/features/([^/]+)/' },
    { path: '^renderer/features/', pathNot: '^renderer/features/$1/' },
  ),
  forbid(
    'steps-do-not-import-the-rest-of-the-app',
    { path: '^renderer/app/steps/' },
    { path: '^renderer/app/[^/]+$' },
  ),
  // Tests drive it in plain Node.
  forbid(
    'document-needs-no-window',
    { path: '^renderer/state/document\\.svelte\\.ts$' },
    { path: '^renderer/(host|worker)/', reachable: true },
  ),
];
