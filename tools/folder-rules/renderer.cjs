/** A folder may import only those before it. */
const FOLDERS = ['host', 'storage', 'worker', 'state', 'ui', 'map', 'features', 'jobs', 'app'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = [
  ...FOLDERS.map((folder, at) =>
    forbid(
      `renderer-${folder}-imports-only-earlier-folders`,
      { path: `^renderer/${folder}/` },
      { path: '^renderer/', pathNot: `^renderer/(${FOLDERS.slice(0, at + 1).join('|')})/` },
    ),
  ),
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
