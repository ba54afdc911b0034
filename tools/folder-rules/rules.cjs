const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** Each of `root`'s folders may import, of what is under `root`, only those listed before it. */
const inOrder = (root, folders) => [
  ...folders.map((folder, at) =>
    forbid(
      `${root}/${folder}-imports-only-earlier-folders`.replaceAll('/', '-'),
      { path: `^${root}/${folder}/` },
      { path: `^${root}/[^/]+/`, pathNot: `^${root}/(${folders.slice(0, at + 1).join('|')})/` },
    ),
  ),
  forbid(
    `${root}-lists-every-folder`.replaceAll('/', '-'),
    {},
    { path: `^${root}/[^/]+/`, pathNot: `^${root}/(${folders.join('|')})/` },
  ),
];

module.exports = { forbid, inOrder };
