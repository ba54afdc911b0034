export const LOST_LINK =
  'This window has lost its link to the planner. Close the window and start GAPS again.';

export const NOT_LOADED = `Part of GAPS could not be loaded. ${LOST_LINK}`;

/** How Chromium and Firefox, Safari, and Vite word it. None gives the error a type of its own. */
const LOAD_FAILURE = /dynamically imported module|importing a module script|unable to preload/i;

/** Code that is loaded on demand comes from the host. Any other failure keeps its message. */
export function plainLoadFailure(message: string): string {
  return LOAD_FAILURE.test(message) ? NOT_LOADED : message;
}
