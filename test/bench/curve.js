import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { instancesNamed } from './best-known.js';
import { TEN_X } from './gaps-of.js';
import { PEERS } from './peers.js';
import { mean } from './runner.js';
import { startTable } from './table.js';

/** Annealing is paced by its limit, so each point is a run of its own. */
const SECONDS = [1, 3, 10];
const COLOURS = ['#0072b2', '#d55e00', '#6b7280'];
const FRAME = { left: 60, right: 520, top: 40, bottom: 290 };

/** Gap against time, beside the peers. With `--save` it is also drawn. */
export async function curve(runner) {
  const series = {};
  for (const time of SECONDS) {
    const results = await runner.measure(
      instancesNamed(TEN_X),
      { time },
      { peers: ['ails', 'hgs'] },
    );
    (series['GAPS auto'] ??= []).push(mean(results.map(({ gap }) => gap)));
    for (const peer of Object.keys(results[0].peers))
      (series[PEERS[peer].name] ??= []).push(mean(results.map(({ peers }) => peers[peer].gap)));
  }
  const print = startTable(`The ten X: ${runner.describe({})}`, [
    'Gap %',
    ...SECONDS.map((time) => `${time} s`),
  ]);
  for (const [name, gaps] of Object.entries(series)) print(name, ...gaps);
  if (runner.folder) writeFileSync(join(runner.folder, 'gap-against-time.svg'), plot(series));
}

export function plot(series) {
  const { left, right, top, bottom } = FRAME;
  const most = Math.ceil(Math.max(...Object.values(series).flat().filter(Number.isFinite)));
  const x = (time) =>
    Math.round(left + 20 + ((right - left - 20) * Math.log(time)) / Math.log(SECONDS.at(-1)));
  const y = (gap) => Math.round(bottom - ((bottom - top) * gap) / most);
  const text = (atX, atY, words, style = '') =>
    `<text x="${atX}" y="${atY}" ${style}>${words}</text>`;
  const grid = Array.from({ length: most + 1 }, (_, gap) => [
    `<path d="M${left} ${y(gap)}H${right}" stroke="#e5e7eb"/>`,
    text(left - 8, y(gap) + 4, `${gap}%`, 'text-anchor="end"'),
  ]);
  let labelY = Infinity;
  const lowestFirst = Object.entries(series)
    .map((line, at) => [...line, COLOURS[at]])
    .sort((a, b) => a[1].at(-1) - b[1].at(-1));
  const lines = lowestFirst.map(([name, gaps, colour]) => {
    const points = gaps.flatMap((gap, at) =>
      Number.isFinite(gap) ? [[x(SECONDS[at]), y(gap)]] : [],
    );
    labelY = Math.min(y(gaps.at(-1)) + 4, labelY - 16);
    return [
      `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      ...points.map(([atX, atY]) => `<circle cx="${atX}" cy="${atY}" r="4" fill="${colour}"/>`),
      text(right + 12, labelY, `${name} ${gaps.at(-1).toFixed(2)}%`, `fill="${colour}"`),
    ];
  });
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" width="680" height="330" font-family="sans-serif" font-size="13" fill="#374151">',
    '<rect width="680" height="330" fill="white"/>',
    text(
      left - 30,
      22,
      'Mean gap on the ten X against the time limit, on one core',
      'font-weight="bold"',
    ),
    ...grid.flat(),
    ...SECONDS.map((time) => text(x(time), bottom + 22, `${time} s`, 'text-anchor="middle"')),
    ...lines.flat(),
    '</svg>\n',
  ].join('\n');
}
