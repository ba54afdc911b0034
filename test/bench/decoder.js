import { instancesNamed } from './best-known.js';
import { withProbe } from './probe.js';
import { startTable } from './table.js';

/** The speed of GAPS's whole step: crossover, mutation, savings, 2-opt and scoring. */
export function decoder() {
  return withProbe('decoder-probe.js', (probe) => {
    const print = startTable('The decoder', ['Instance', 'Customers', 'Children/s', 'Bytes/child']);
    for (const row of instancesNamed('A-n61-k9 P-n60-k10 B-n63-k10 E-n101-k14 X-n895-k37')) {
      const { perSecond, bytesEach } = probe(row.path);
      print(row.instance, row.size, perSecond.toFixed(0), bytesEach);
    }
  });
}
