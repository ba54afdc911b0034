import { fileURLToPath } from 'node:url';
import { compileModule } from 'svelte/compiler';
import { defineConfig } from 'vitest/config';

/** Under Node, Svelte's own plugin compiles runes for a server, where they are not reactive. */
const RUNES = {
  name: 'runes',
  enforce: 'post',
  transform: (code, filename) =>
    filename.endsWith('.svelte.ts')
      ? compileModule(code, { filename, generate: 'client' }).js
      : null,
};

export default defineConfig({
  // Loading the real package from plain Node would start downloading its runtime.
  resolve: {
    alias: { electron: fileURLToPath(new URL('test/support/fake-electron.js', import.meta.url)) },
  },
  test: {
    ...{ maxWorkers: '100%', testTimeout: 90_000, hookTimeout: 60_000 },
    globalSetup: 'tools/compile-kernel.js',
    projects: [
      // Pure code needs no fresh modules for each file, and runs far faster once it is warm.
      {
        extends: true,
        test: { name: 'shared', include: ['test/shared/**/*.test.js'], isolate: false },
      },
      {
        extends: true,
        plugins: [RUNES],
        test: { name: 'hosts', include: ['test/{main,renderer}/**/*.test.js'] },
      },
    ],
  },
});
