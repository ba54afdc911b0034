import { compile } from 'svelte/compiler';

export default {
  entry: [
    'main/cli/main.ts',
    'main/solving/child.ts',
    'main/electron/{main,preload}.ts',
    'renderer/main.ts',
    'shared/solver/kernel/{index,heap.d}.ts',
    'test/bench/*-probe.js',
    'test/e2e/*.js',
    'test/support/parent-port.js',
    'tools/icons.js',
  ],
  // Knip's own reading of a component misses what its markup imports on demand, and compiling drops types.
  compilers: {
    svelte: (source) =>
      [...(source.match(/^ *import type [^;]+;/gm) ?? []), compile(source, {}).js.code].join('\n'),
  },

  ignoreExportsUsedInFile: true,
};
