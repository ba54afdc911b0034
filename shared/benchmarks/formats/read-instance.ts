import { checkBytes } from '../../base/limits';
import { inFile, UserError } from '../../base/user-error';
import { decodeText } from '../../io/text/text';
import { readCarp } from './carp';
import type { Instance, Rounding } from './instance';
import { filledLines } from './lines';
import type { Line } from './lines';
import { readMcgrp } from './mcgrp';
import { readSolomon } from './solomon';
import { readVrplib } from './vrplib';

/** Each dialect is known by a line that only it has. */
const DIALECTS: { mark: RegExp; read: (lines: Line[]) => Instance }[] = [
  { mark: /^(ARISTAS|EDGES)_REQ\s*:/i, read: readCarp },
  { mark: /^#Required[ -]N\s*:/i, read: readMcgrp },
  { mark: /^DIMENSION\s*:/i, read: readVrplib },
  { mark: /^NUMBER\s+CAPACITY$/i, read: readSolomon },
];

/** Judged by its start, where every dialect has its mark. */
export function looksLikeInstance(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 4000)).replace(/[\0\ufffd]/g, '');
  return filledLines(start).some(({ text }) => DIALECTS.some(({ mark }) => mark.test(text)));
}

export function readInstance(fileName: string, bytes: Uint8Array): Instance {
  return inFile(fileName, () => {
    checkBytes('benchmarkBytes', bytes.length);
    const lines = filledLines(decodeText(bytes));
    const dialect = DIALECTS.find(({ mark }) => lines.some((line) => mark.test(line.text)));
    if (!dialect) {
      throw new UserError(
        'this is not a TSPLIB, VRPLIB, Solomon, CARP or MCGRP file: it has no DIMENSION, NUMBER CAPACITY, ARISTAS_REQ or #Required N line.',
      );
    }
    return dialect.read(lines);
  });
}

/** What a file does not say. Null leaves the file's own rule. */
export interface ChosenRules {
  rounding: Rounding | null;
  /** Can only tighten a limit that the file has. */
  vehicles: number | null;
}

export function withRules(instance: Instance, { rounding, vehicles }: ChosenRules): Instance {
  const limit =
    vehicles === null ? instance.vehicles : Math.min(vehicles, instance.vehicles ?? vehicles);
  return {
    ...instance,
    vehicles: limit,
    ...(instance.kind === 'nodes' && rounding && { rounding }),
  };
}
