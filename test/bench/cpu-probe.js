// Preloaded by speed.js into any build. In the solver's process, it writes to standard error the
// processor time between the first plan and the last, which leaves out starting up and reading.
import { writeSync } from 'node:fs';

const send = process.send?.bind(process);
let atFirstPlan;

if (send) {
  process.send = (message, ...rest) => {
    atFirstPlan ??= process.cpuUsage();
    if (message.kind === 'done') {
      const { user, system } = process.cpuUsage(atFirstPlan);
      writeSync(2, `cpu seconds: ${(user + system) / 1e6}\n`);
    }
    return send(message, ...rest);
  };
}
