import { SaxesParser } from 'saxes';
import { LIMITS } from '../../base/limits';
import { quoted, UserError } from '../../base/user-error';
import { decodeText } from './text';

export interface XmlElement {
  /** In lower case, without its prefix. */
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlElement[];
  text: string;
  line: number;
}

/** Elements that are in memory at one time. */
const MAX_HELD = 1_000_000;

/**
 * Hands over each wanted element whole, with those that it lies in, and then forgets it.
 * An element in `inline` becomes part of its parent's text, after the text that it stands for.
 */
export function readElements(
  bytes: Uint8Array,
  root: string,
  wanted: string[],
  take: (element: XmlElement, parents: XmlElement[]) => void,
  inline = new Map<string, string>(),
): void {
  const parser = new SaxesParser();
  const fail = (cause: string): never => {
    throw new UserError(`line ${parser.line}: ${cause}`);
  };
  const open: XmlElement[] = [];
  let heldCount = 0;
  const heldBefore: number[] = [];
  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  parser.on('error', ({ message }) => {
    fail(`the XML is broken or cut short (${message.replace(/^\d+:\d+: |\.$/g, '')}).`);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1).toLowerCase();
    if (open.length === 0 && name !== root)
      fail(`this is XML, but not ${root.toUpperCase()}: it starts with ${quoted(tag.name)}.`);
    if (open.length > LIMITS.nesting) fail('the XML is nested too deeply.');
    heldBefore.push(heldCount);
    if (++heldCount > MAX_HELD) fail('one part of the XML is too large.');
    open.push({ name, attributes: tag.attributes, children: [], text: '', line: parser.line });
  });
  parser.on('closetag', () => {
    const element = open.pop();
    const before = heldBefore.pop() ?? 0;
    if (!element) return;
    const standsFor = inline.get(element.name);
    if (standsFor !== undefined) addText(standsFor + element.text);
    else if (!wanted.includes(element.name)) open.at(-1)?.children.push(element);
    else {
      take(element, open);
      heldCount = before;
    }
  });
  parser.write(decodeXml(bytes).trimStart()).close();
}

function decodeXml(bytes: Uint8Array): string {
  const start = new TextDecoder().decode(bytes.subarray(0, 100));
  const label = /encoding=["'](windows-125[013-8]|iso-8859-(?:[2-9]|1[3-5]))["']/i.exec(start)?.[1];
  return label ? new TextDecoder(label).decode(bytes) : decodeText(bytes);
}

export function childText({ children }: XmlElement, name: string): string {
  return children.find((child) => child.name === name)?.text.trim() ?? '';
}

export function descendants({ children }: XmlElement, ...names: string[]): XmlElement[] {
  return children.flatMap((child) =>
    names.includes(child.name) ? [child] : descendants(child, ...names),
  );
}
