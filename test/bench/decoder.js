import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { instancesNamed } from './best-known.js';
import { startTable } from './table.js';

/** The speed of GAPS's whole step: crossover, mutation, savings, 2-opt and scoring. */
export async function decoder() {
  const outDir = mkdtempSync(join(tmpdir(), 'gaps-bench-'));
  try {
    const ssr = fileURLToPath(new URL('decoder-probe.js', import.meta.url));
    const rolldownOptions = { output: { entryFileNames: 'probe.mjs' } };
    await build({
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: { ssr, outDir, rolldownOptions },
    });
    const print = startTable('The decoder', ['Instance', 'Customers', 'Children/s', 'Bytes/child']);
    for (const row of instancesNamed('A-n61-k9 P-n60-k10 B-n63-k10 E-n101-k14 X-n895-k37')) {
      const { perSecond, bytesEach } = JSON.parse(
        execFileSync(process.execPath, [join(outDir, 'probe.mjs'), row.path]),
      );
      print(row.instance, row.size, perSecond.toFixed(0), bytesEach);
    }
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
