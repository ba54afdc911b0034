// A Vite plugin. It writes the notices of the packages that end up in a build, and of no others.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
/** A package that was bundled before it was published keeps its parts' notices in these. */
const LEGAL_COMMENT = /\/\*[*!](?:(?!\*\/)[^])*?@license[^]*?\*\//g;
/** The compiled kernel holds parts of its compiler's standard library. */
const KERNEL = 'compiled-kernel.ts';
const COMPILER = 'node_modules/assemblyscript';
const DATA_CREDITS = {
  'proj4-list': [
    'Its definitions derive from the EPSG Geodetic Parameter Dataset, which is owned by IOGP.',
  ],
};
const RULE = `\n\n${'='.repeat(79)}\n\n`;
const INTRODUCTION = `GAPS Route Planner includes the software, fonts and data below.
An installed app also includes Electron and Chromium, whose notices are in LICENSE.electron.txt and LICENSES.chromium.html.`;

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r', '').trim();

/** `main` goes among the plugins of the build in `dist/<name>`, and `worker` among its workers'. */
export function notices(name) {
  /** The files that are used, by their package's folder. */
  const packages = new Map();

  function collect(_, bundle) {
    for (const output of Object.values(bundle)) {
      for (const id of output.moduleIds ?? output.originalFileNames) {
        const path = id
          .replace(/^\0|\?.*/g, '')
          .replaceAll('\\', '/')
          .replace(/^(\.\.\/)+/, '');
        const [folder] = path.endsWith(KERNEL) ? [COMPILER] : (PACKAGE_FOLDER.exec(path) ?? []);
        if (folder) packages.set(folder, (packages.get(folder) ?? new Set()).add(path));
      }
    }
  }

  function writeBundle() {
    const own = [...packages].map(([folder, paths]) => noticeOf(folder, paths));
    writeFileSync(join('dist', name, 'notices.json'), JSON.stringify(own));
    // The builds run one by one, and each brings the joint file up to date.
    const lists = readdirSync('dist').map((build) => join('dist', build, 'notices.json'));
    const all = lists.filter(existsSync).flatMap((path) => JSON.parse(read(path)));
    const sections = new Map(all.map(({ title }) => [title, new Set([title])]));
    for (const { title, texts } of all) for (const text of texts) sections.get(title).add(text);
    const parts = [...sections.values()].map((texts) => [...texts].join('\n\n')).sort();
    writeFileSync('dist/THIRD-PARTY-NOTICES.txt', `${[INTRODUCTION, ...parts].join(RULE)}\n`);
  }

  return {
    main: { name: 'notices', generateBundle: collect, writeBundle },
    worker: { name: 'worker-notices', generateBundle: collect },
  };
}

function noticeOf(folder, paths) {
  const { name, version, license, author } = JSON.parse(read(join(folder, 'package.json')));
  const own = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  const licences = own.map((file) => read(join(folder, file)));
  if (own.length === 0) {
    const standard = `tools/licences/${license}.txt`;
    if (!existsSync(standard))
      throw new Error(`${name} has no licence file. Put the standard terms in ${standard}.`);
    licences.push(
      `Copyright (c) ${author?.name ?? author ?? `the authors of ${name}`}`,
      read(standard),
    );
  }
  const comments = [...paths]
    .filter((path) => /\.[cm]?js$/.test(path))
    .flatMap((path) => read(path).match(LEGAL_COMMENT) ?? []);
  return {
    title: `${name} ${version} (${license})`,
    texts: [...new Set([...licences, ...comments, ...(DATA_CREDITS[name] ?? [])])],
  };
}
