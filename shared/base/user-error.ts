/** A fault in the user's input rather than in the program: its message is shown as it stands. */
export class UserError extends Error {
  override name = 'UserError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `read`, and puts the file's name in front of any complaint about its contents. */
export function inFile<T>(fileName: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`${fileName}: ${error.message}`);
    throw error;
  }
}

/** The same, for a reading that waits. */
export async function inFileLater<T>(fileName: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    return inFile(fileName, () => {
      throw error;
    });
  }
}

/** A short, printable excerpt of the user's text for a message. */
export function quoted(text: string): string {
  const printable = text
    .slice(0, 1000)
    .replace(/\p{Cc}/gu, ' ')
    .trim();
  return `"${printable.length > 40 ? `${printable.slice(0, 40)}…` : printable}"`;
}

/** For a question that is asked unbidden, where input that is not ready for it is no failure. */
export function orUserError<Answer>(question: () => Answer): Answer | UserError {
  try {
    return question();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}
