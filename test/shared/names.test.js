import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { groupBy } from '../../shared/base/collections';
import { ROOT } from '../support/data-folder.js';

test('no two files export a type of the same name', () => {
  const paths = ['assets', 'main', 'renderer', 'shared'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const declared = paths
    .filter((path) => /\.(ts|svelte)$/.test(path))
    .flatMap((path) => {
      const source = readFileSync(join(ROOT, path), 'utf8');
      const found = source.matchAll(/^ *export (?:abstract )?(?:type|interface|class) (\w+)/gm);
      return [...found].map(([, name]) => ({ name, path }));
    });
  const byName = [...groupBy(declared, ({ name }) => name).values()];
  expect(byName.length).toBeGreaterThan(100);
  expect(byName.filter(({ length }) => length > 1)).toEqual([]);
});
