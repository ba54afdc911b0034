// Bundled and run by sheets.js. Prints a saved project's plan in a fresh process, and gives its figures.
import { readFileSync, writeFileSync } from 'node:fs';
import { readProjectFile } from '../../shared/io/projects/project-file';
import { jobOf, JOBS } from '../../shared/jobs/jobs';
import { servedCount } from '../../shared/model/plan-figures';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { renderSheets } from '../../shared/sheets/render-pdf';

const [path, pdfPath] = process.argv.slice(2);
const { project, plans, mapSource } = readProjectFile(path, readFileSync(path), JOBS);
const plan = plans.find(({ id }) => id === project.planId);
const map = readRoadMap(path, mapSource);
const started = performance.now();
const pdf = await renderSheets(jobOf(project), project, plan, map);
const seconds = (performance.now() - started) / 1000;
writeFileSync(pdfPath, pdf);
console.log(
  JSON.stringify({ seconds, served: servedCount(plan), megabytes: pdf.length / 2 ** 20 }),
);
