/** Markup that is ready to be written. A plain string is always text. */
export interface Markup {
  source: string;
}

type Child = Markup | string | false | Child[];

/** XML has no way to write these. */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const ENTITIES: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
  '\r': '&#13;',
};
const VOID_ELEMENTS = ['meta', 'input', 'br'];

export function escaped(text: string): string {
  return text.replace(UNWRITABLE, ' ').replace(/[<>&"\r]/g, (mark) => ENTITIES[mark]);
}

/** An element of XML or HTML. */
export function element(
  name: string,
  attributes: Record<string, string>,
  ...children: Child[]
): Markup {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  const start = `<${name}${pairs.join('')}>`;
  return {
    source: VOID_ELEMENTS.includes(name) ? start : `${start}${sourceOf(children)}</${name}>`,
  };
}

/** One with no attributes. */
export function tag(name: string, ...children: Child[]): Markup {
  return element(name, {}, children);
}

/** Each on a line of its own. */
export function lines(children: Markup[]): Markup {
  return { source: `\n${children.map(({ source }) => `${source}\n`).join('')}` };
}

export function xmlDocument(root: Markup): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.source}\n`;
}

/** Never with an exponent, which GPX and `geo:` links do not allow. */
export function degrees(value: number): string {
  return value.toFixed(7);
}

function sourceOf(child: Child): string {
  if (child === false) return '';
  if (Array.isArray(child)) return child.map(sourceOf).join('');
  return typeof child === 'string' ? escaped(child) : child.source;
}
