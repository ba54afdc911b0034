import type { Point } from './polyline';

type Attributes = Record<string, string | number>;

function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** `children` is markup. Text goes through `svgText`, so that it stays text. */
export function svgElement(name: string, attributes: Attributes, children = ''): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${pairs.join('')}>${children}</${name}>`;
}

export function svgText(text: string, [x, y]: Point, attributes: Attributes): string {
  return svgElement('text', { x, y, 'text-anchor': 'middle', ...attributes }, escaped(text));
}

export function svgPath(lines: Point[][], attributes: Attributes): string {
  const d = lines
    .map((line) => `M${line.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`)
    .join('');
  const defaults = { fill: 'none', 'stroke-linejoin': 'round', 'stroke-linecap': 'round' };
  return d === '' ? '' : svgElement('path', { d, ...defaults, ...attributes });
}
