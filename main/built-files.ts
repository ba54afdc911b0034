import { fileURLToPath } from 'node:url';

/** The build puts every entry and chunk of `main/` into one folder, beside the renderer's. */
function built(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

export const SOLVER_ENTRY = built('solver.js');
export const PRELOAD_SCRIPT = built('../preload/preload.cjs');
export const RENDERER_FOLDER = built('../renderer');
export const PACKAGE_FOLDER = built('../..');
