/** File systems allow 255, and a date or an extension is still to come. */
const MAX_STEM_BYTES = 150;
const WINDOWS_DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)(?=\s*(\.|$))/i;

/** The user's text as the start of a file's name, which no system refuses or takes for a path. It may come out empty. */
export function fileStem(title: string): string {
  // The marks that reverse the direction of text could disguise the extension.
  const text = title.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\\/:*?"<>|\s]+/gu, ' ');
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MAX_STEM_BYTES));
  const stem = text.slice(0, read).replace(/^[ .=+@-]+|[ .]+$/g, '');
  return stem.replace(WINDOWS_DEVICES, '$1_');
}
