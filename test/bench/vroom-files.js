import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes a VRPLIB file with windows and a full matrix as VROOM's JSON, and returns its path. */
export function writeVroomProblem(file, folder) {
  const text = readFileSync(file, 'utf8');
  const figure = (name) => Number(new RegExp(`${name}\\s*:\\s*(\\d+)`).exec(text)[1]);
  const rows = (name) =>
    new RegExp(`${name}_SECTION([\\d\\s]+)`)
      .exec(text)[1]
      .trim()
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number));
  const [demands, services] = [rows('DEMAND'), rows('SERVICE_TIME')];
  const [shift, ...windows] = rows('TIME_WINDOW').map((row) => row.slice(1));
  const vehicles = Array.from({ length: figure('VEHICLES') }, (_, id) => ({
    ...{ id, start_index: 0, end_index: 0 },
    ...{ capacity: [figure('CAPACITY')], time_window: shift },
  }));
  const jobs = windows.map((window, at) => ({
    ...{ id: at + 1, location_index: at + 1, time_windows: [window] },
    ...{ delivery: [demands[at + 1][1]], service: services[at + 1][1] },
  }));
  const path = join(folder, 'problem.json');
  const matrices = { car: { durations: rows('EDGE_WEIGHT') } };
  writeFileSync(path, JSON.stringify({ vehicles, jobs, matrices }));
  return path;
}

/** Rewrites VROOM's routes as a solution that our audit reads. */
export function translateVroomSolution(from, to) {
  const lines = JSON.parse(readFileSync(from, 'utf8')).routes.map(({ steps }, at) => {
    const jobs = steps.filter(({ type }) => type === 'job').map(({ id }) => id);
    return `Route #${at + 1}: ${jobs.join(' ')}\n`;
  });
  writeFileSync(to, lines.join(''));
}
