import { SaxesParser } from 'saxes';
import { LIMITS } from '../../base/limits';
import { quoted, UserError } from '../../base/user-error';
import { UNITS_PER_DEGREE } from './handler';
import type { Member, OsmHandler } from './handler';

type Attributes = Record<string, string | undefined>;

const CHUNK_BYTES = 1 << 20;

export function looksLikeXml(bytes: Uint8Array): boolean {
  return decoderFor(bytes).decode(bytes.subarray(0, 400)).trimStart().startsWith('<');
}

export function readOsmXml(bytes: Uint8Array, handler: OsmHandler): void {
  const parser = new SaxesParser();
  const fail = (cause: string): never => {
    throw new UserError(`line ${parser.line}: ${cause}`);
  };
  const numberIn = (attributes: Attributes, name: string, limit = Infinity): number => {
    const text = attributes[name] ?? '';
    const isValid = text.trim() !== '' && Math.abs(Number(text)) <= limit;
    return isValid ? Number(text) : fail(`${quoted(text)} is not a valid ${name}.`);
  };
  const idIn = (attributes: Attributes, name: string): number => {
    const id = numberIn(attributes, name);
    return Number.isSafeInteger(id) ? id : fail(`${quoted(String(id))} is not a valid ${name}.`);
  };

  let sawRoot = false;
  let depth = 0;
  let tags = new Map<string, string>();
  let nodeIds: number[] = [];
  let members: Member[] = [];
  parser.on('error', (error) => {
    fail(`the XML is broken or cut short (${error.message.replace(/^\d+:\d+: |\.$/g, '')}).`);
  });
  parser.on('opentag', (element) => {
    const attributes: Attributes = element.attributes;
    const { type, role = '', k = '', v = '' } = attributes;
    if (!sawRoot && element.name !== 'osm') {
      fail(
        `this is XML, but not an OpenStreetMap extract: it starts with ${quoted(element.name)}.`,
      );
    }
    sawRoot = true;
    if (++depth > LIMITS.nesting) fail('the XML is nested too deeply.');
    if (element.name === 'tag') tags.set(k, v);
    else if (element.name === 'nd' && 'ref' in attributes) nodeIds.push(idIn(attributes, 'ref'));
    else if (element.name === 'member' && (type === 'node' || type === 'way')) {
      members.push({ type, id: idIn(attributes, 'ref'), role });
    } else if (['node', 'way', 'relation'].includes(element.name)) {
      [tags, nodeIds, members] = [new Map<string, string>(), [], []];
    }
  });
  parser.on('closetag', ({ name, attributes }) => {
    depth--;
    // Editors keep deleted objects in the file.
    if (attributes.action === 'delete' || attributes.visible === 'false') return;
    if (name === 'node') {
      const lon = Math.round(numberIn(attributes, 'lon', 180) * UNITS_PER_DEGREE);
      const lat = Math.round(numberIn(attributes, 'lat', 90) * UNITS_PER_DEGREE);
      handler.node(idIn(attributes, 'id'), lon, lat, tags);
    } else if (name === 'way') handler.way(idIn(attributes, 'id'), nodeIds, tags);
    else if (name === 'relation') handler.relation(members, tags);
  });

  const decoder = decoderFor(bytes);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
  }
  parser.close();
}

function decoderFor(bytes: Uint8Array): InstanceType<typeof TextDecoder> {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le');
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be');
  const declaration = new TextDecoder().decode(bytes.subarray(0, 100));
  const isLatin = /encoding=["'](iso-8859-1|latin-?1|windows-1252|cp1252)["']/i.test(declaration);
  return new TextDecoder(isLatin ? 'windows-1252' : 'utf-8');
}
