import * as z from 'zod';

// Otherwise zod probes for `eval`, which the content security policy reports.
z.config({ jitless: true });

export { z };

/** The place and cause of the first thing wrong, for a message. */
export function firstIssue(error: z.ZodError): string {
  const [{ path, message }] = error.issues;
  return path.length > 0 ? `${path.join('.')}: ${message}` : message;
}

/** Whether something is missing or of another type, rather than only out of range. */
export function hasWrongType({ issues }: z.ZodError): boolean {
  return issues.some(({ code }) => code === 'invalid_type');
}
