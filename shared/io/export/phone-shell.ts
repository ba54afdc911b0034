import { element, lines, tag } from './markup';
import type { Markup } from './markup';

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
.travel { display: grid; grid-template-columns: 32px 1fr max-content; padding: 6px 16px;
  background: #8881; font-size: 0.9rem; }
.travel :first-child { font-size: 1.3rem; text-align: center; }
.warning { padding: 4px 8px; border-radius: 6px; background: #fdf4e1; color: #7a4c00; }
`;

/** Some phones give a local file no storage, and the driver is then told. */
const SCRIPT = `
const boxes = [...document.querySelectorAll('input')];
const key = document.body.dataset.key;
const ticked = () => boxes.flatMap((box, at) => (box.checked ? [at] : []));
function withStorage(use) {
  try {
    use(localStorage);
    document.getElementById('forgetful').hidden = true;
  } catch {
    document.getElementById('forgetful').hidden = false;
  }
  document.querySelector('output').value = ticked().length + ' of ' + boxes.length + ' done';
}
withStorage((storage) => {
  const kept = JSON.parse(storage.getItem(key) || '[]');
  boxes.forEach((box, at) => (box.checked = kept.includes(at)));
});
addEventListener('change', () => withStorage((storage) => storage.setItem(key, JSON.stringify(ticked()))));
`;

/** A page that can run only its own script, and load nothing. Its ticks are kept under `key`. */
export async function phoneShell(title: string, key: string, content: Markup[]): Promise<string> {
  const policy = `default-src 'none'; style-src ${await hashOf(STYLE)}; script-src ${await hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`;
  const head = [
    element('meta', { charset: 'utf-8' }),
    element('meta', { 'http-equiv': 'Content-Security-Policy', content: policy }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    tag('title', title),
    tag('style', { source: STYLE }),
  ];
  const body = [
    tag('header', tag('h1', title), tag('output')),
    element('p', { id: 'forgetful', class: 'warning' }, 'Ticks are lost when this page is closed.'),
    ...content,
    tag('script', { source: SCRIPT }),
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
