import type { LonLat } from '../../geometry/geo';
import { degrees, element, lines, tag } from './markup';
import type { Markup } from './markup';
import type { PhoneScript } from './phone-scripts';

const STYLE = `
:root { color-scheme: light dark; font: 17px/1.35 system-ui, sans-serif; }
body { max-width: 40rem; margin: 0 auto; overflow-wrap: anywhere; }
header { position: sticky; top: 0; z-index: 1; display: flex; justify-content: space-between;
  align-items: baseline; gap: 12px; padding: 12px 16px; background: #0b5cad; color: #fff; }
h1 { margin: 0; font-size: 1.2rem; }
output { white-space: nowrap; }
body > p { margin: 10px 16px; }
ol { margin: 0; padding: 0; list-style: none; }
li { display: flex; align-items: center; gap: 10px; padding: 12px 16px; border-top: 1px solid #8885; }
label { display: flex; flex: 1; align-items: center; gap: 14px; }
input { flex: none; width: 28px; height: 28px; margin: 0; }
label span span, strong { display: block; }
a { flex: none; padding: 11px 14px; border: 1px solid #888; border-radius: 8px; color: inherit;
  text-decoration: none; }
:checked + span { opacity: 0.5; text-decoration: line-through; }
.step { display: block; padding: 0 0 10px; }
.step > * { margin: 6px 16px 0; }
.step h2 { font-size: 1.1rem; }
.step a { display: none; }
.step .action { display: flex; justify-content: space-between; align-items: baseline; margin: 0;
  padding: 4px 16px; background: #8883; }
.action b { text-transform: uppercase; }
.step .action.work { background: #ffc233; color: #111; }
.step .action.pause { background: #4a5562; color: #fff; }
body:not(.one) .now { outline: 3px solid #2f86e0; outline-offset: -3px; }
body:has(nav) { padding-bottom: 104px; }
nav:not([hidden]) { position: fixed; inset: auto 0 0; display: grid; grid-template-columns: 3fr 2fr 6fr;
  gap: 8px; max-width: 40rem; margin: auto; padding: 8px; background: Canvas; }
button { height: 84px; border: 1px solid #888; border-radius: 12px; background: none; color: inherit;
  font: 600 1.2rem system-ui, sans-serif; touch-action: manipulation; }
button:last-child { border: 0; background: #0b5cad; color: #fff; font-size: 1.8rem; }
button:disabled { opacity: 0.35; }
[aria-pressed='true'] { background: #8885; }
.one .step:not(.now, .then), .one .then .detail, .one.begun > p:not(#forgetful) { display: none; }
.one .now .action { padding: 8px 16px; }
.one .now .action b { font-size: 2rem; }
.one .now h2 { font-size: 2.1rem; line-height: 1.15; margin-top: 14px; }
.one .now > p:not(.action) { font-size: 1.4rem; }
.step .action:not(:first-child) { margin-top: 8px; }
.one .now.several .action { padding: 4px 16px; }
.one .now.several .action b, .one .now.several h2 { font-size: 1.45rem; margin-top: 8px; }
.one .now.several > p:not(.action) { font-size: 1.1rem; margin-top: 2px; }
.one .now a { display: inline-block; margin-top: 10px; }
.one .then { margin-top: 6px; }
.one .then .action b::before { content: 'Then '; font-weight: 400; text-transform: none; }
.warning { padding: 4px 8px; border-radius: 6px; background: #fdf4e1; color: #7a4c00; }
`;

/** A page that can run only its own script, and load nothing. What it remembers is kept under `key`. */
export async function phoneShell(
  title: string,
  key: string,
  script: PhoneScript,
  content: Markup[],
): Promise<string> {
  const policy = `default-src 'none'; style-src ${await hashOf(STYLE)}; script-src ${await hashOf(script.source)}; base-uri 'none'; form-action 'none'`;
  const head = [
    element('meta', { charset: 'utf-8' }),
    element('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    tag('title', title),
    tag('style', { source: STYLE }),
  ];
  const body = [
    tag('header', tag('h1', title), tag('output')),
    element('p', { id: 'forgetful', class: 'warning' }, script.forgetful),
    ...content,
    tag('script', { source: script.source }),
  ];
  const page = element(
    'html',
    { lang: 'en' },
    tag('head', lines(head)),
    element('body', { 'data-key': key }, lines(body)),
  );
  return `<!doctype html>\n${page.source}\n`;
}

async function hashOf(source: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(source));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

/** Android drops a pin only where the link has a query. */
export function mapLink([lon, lat]: LonLat): Markup {
  const position = `${degrees(lat)},${degrees(lon)}`;
  return element('a', { href: `geo:${position}?q=${position}` }, 'Map');
}

export function warning(name: string, text: string): Markup {
  return element(name, { class: 'warning' }, text);
}

export function dotted(...texts: string[]): string {
  return texts.filter(Boolean).join(' · ');
}
