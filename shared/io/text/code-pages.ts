export type Decode = (bytes: Uint8Array) => string;

/** By a dBase header's language byte. Western Windows is left out, as many write it whatever they mean. */
// prettier-ignore
const PAGE_OF_LANGUAGE: Partial<Record<number, number>> = {
  0x01: 437, 0x02: 850, 0x08: 865, 0x0a: 850, 0x0e: 850, 0x0f: 437, 0x10: 850, 0x12: 850,
  0x13: 932, 0x14: 850, 0x16: 850, 0x19: 437, 0x1a: 850, 0x1b: 437, 0x1d: 850, 0x1f: 852,
  0x22: 852, 0x23: 852, 0x25: 850, 0x26: 866, 0x37: 850, 0x4d: 936, 0x4e: 949, 0x4f: 950,
  0x50: 874, 0x64: 852, 0x65: 866, 0x66: 865, 0x78: 950, 0x79: 949, 0x7a: 936, 0x7b: 932,
  0x7c: 874, 0x7d: 1255, 0x7e: 1256, 0xc8: 1250, 0xc9: 1251, 0xca: 1254, 0xcb: 1253,
  0xcc: 1257,
};
const LABELS: Partial<Record<string, string>> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};
/** The upper halves of the DOS pages, which `TextDecoder` lacks. */
const DOS_PAGES: Partial<Record<string, string>> = {
  437: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  850: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  852: 'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
  865: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø₧ƒáíóúñÑªº¿⌐¬½¼¡«¤░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
};

/** By the `.cpg` file, or else the language byte, or else as UTF-8 if it is valid, and Windows-1252 if not. */
export function decoderFor(cpg: string, language: number): Decode {
  const named = cpg.trim().replace(/^(ansi|oem|cp|ibm|windows)[ _-]?/i, '');
  return decoderOf(named) ?? decoderOf(String(PAGE_OF_LANGUAGE[language])) ?? decodeByTrial;
}

export function decoderOf(page: string): Decode | null {
  const upperHalf = /^\d+$/.test(page) && DOS_PAGES[page];
  if (upperHalf) return (bytes) => decodeWith(upperHalf, bytes);
  const label = /^\d/.test(page)
    ? (LABELS[page] ??
      (page.startsWith('8859') ? page.replace(/8859-?/, 'iso-8859-') : `windows-${page}`))
    : page;
  try {
    const decoder = new TextDecoder(label);
    // Files often claim one of these two wrongly, so the text itself decides.
    if (['utf-8', 'windows-1252'].includes(decoder.encoding)) return decodeByTrial;
    return (bytes) => decoder.decode(bytes);
  } catch {
    return null;
  }
}

/** What Windows-1252 puts at 0x80 to 0x9F, where some runtimes' decoders give control codes. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const WINDOWS_1252 = Array.from(
  { length: 128 },
  (_, at) => WINDOWS_EXTRAS.at(at) ?? String.fromCharCode(128 + at),
).join('');
const UTF_16 = new TextDecoder('utf-16le');

export function decodeWindows1252(bytes: Uint8Array): string {
  return decodeWith(WINDOWS_1252, bytes);
}

function decodeWith(upperHalf: string, bytes: Uint8Array): string {
  const codes = new Uint16Array(bytes);
  for (let at = 0; at < codes.length; at++)
    if (codes[at] >= 128) codes[at] = upperHalf.charCodeAt(codes[at] - 128);
  return UTF_16.decode(codes);
}

const UTF_8 = new TextDecoder();

function decodeByTrial(bytes: Uint8Array): string {
  const text = UTF_8.decode(bytes);
  // A column's width can cut the last letter of UTF-8 in two.
  const whole = /[^\p{ASCII}\ufffd]/u.test(text) ? text.replace(/\ufffd$/, '') : text;
  return whole.includes('\ufffd') ? decodeWindows1252(bytes) : whole;
}
