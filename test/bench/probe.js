import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

/** Bundles a script that imports the source. `use` gets a function that runs it afresh and reads its JSON, and a folder. */
export async function withProbe(script, use) {
  const outDir = mkdtempSync(join(tmpdir(), 'gaps-bench-'));
  try {
    const ssr = fileURLToPath(new URL(script, import.meta.url));
    const rolldownOptions = { output: { entryFileNames: 'probe.mjs' } };
    await build({
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: { ssr, outDir, rolldownOptions },
    });
    use(
      (...args) => JSON.parse(execFileSync(process.execPath, [join(outDir, 'probe.mjs'), ...args])),
      outDir,
    );
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
