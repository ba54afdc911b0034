import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';

const CAN_PIN = !spawnSync('taskset', ['--version']).error;
const MEMORY_POLL_MS = 250;

/** Runs a command, kept to one core unless `core` is null, so that a runtime's own threads count too. */
export async function runOn(core, command) {
  const [program, ...args] = (
    CAN_PIN && core !== null ? ['taskset', '-c', core, ...command] : command
  ).map(String);
  const started = performance.now();
  const running = promisify(execFile)(program, args, { maxBuffer: 2 ** 28 });
  let childMegabytes = 0;
  const poll = setInterval(
    () => (childMegabytes = Math.max(childMegabytes, largestChild(running.child.pid))),
    MEMORY_POLL_MS,
  );
  const { stdout } = await running.finally(() => clearInterval(poll));
  return { output: stdout, seconds: (performance.now() - started) / 1000, childMegabytes };
}

/** The peak memory of a process's largest child so far, where the system tells, as Linux does. */
function largestChild(pid) {
  try {
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    const peakOf = (child) =>
      /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child}/status`, 'utf8'))[1] / 1024;
    return Math.max(0, ...children.map(peakOf));
  } catch {
    return 0;
  }
}
