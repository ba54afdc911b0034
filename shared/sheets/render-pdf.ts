import { distinct, firstFew } from '../base/collections';
import { quoted, UserError } from '../base/user-error';
import { formatDate, isoDate } from '../model/days';
import { driverNameOf } from '../model/drivers';
import { isStale } from '../model/input-hash';
import type { Plan } from '../model/plan';
import { USUAL_PRINT } from '../model/print-schema';
import type { Project } from '../model/project';
import { planName } from '../model/plan-name';
import { MapIndex } from '../roads/map-index';
import type { RoadMap } from '../roads/road-map';
import { Canvas } from './canvas/canvas';
import type { Pack } from './document/pack';
import { routeChapters } from './document/route-chapter';
import type { SheetJob } from './document/sheet-job';
import { summaryChapter } from './document/summary-chapter';
import { drawChapter, drawMargins } from './pdf/draw-chapter';
import { PageFlow } from './pdf/flow';

const LARGE_PRINT = 1.4;
/** A detail map's title and key, at the usual size of type. */
const CAPTION_HEIGHT = 42;
/** Of a page's height, so that the figures and the start of a list fit with it. */
const OVERVIEW_SHARE = 0.52;
/** Of the progress bar. The rest is for packing the file. */
const DRAWING_SHARE = 0.8;
const UNPRINTABLE_SHOWN = 5;
/** The font has all of Latin up to here, so most texts need no closer look. */
const BEYOND_LATIN = /[^ -ſ]/u;

export interface PrintOptions {
  /** Indexes into the plan's routes. All of them by default. */
  routes?: number[];
  onProgress?: (fraction: number) => void;
}

/** A summary for the office, then each route's sheets. This module is large: import it on demand. */
export async function renderSheets(
  job: SheetJob,
  project: Project,
  plan: Plan,
  map: RoadMap | null,
  { routes = [...plan.routes.keys()], onProgress }: PrintOptions = {},
): Promise<Uint8Array> {
  const print = project.print ?? USUAL_PRINT;
  const canvas = new Canvas(print.paper, `${project.name}: route sheets`);
  const flow = new PageFlow(canvas, print.isLargePrint ? LARGE_PRINT : 1);
  const [height, caption] = [flow.bottom - flow.top, CAPTION_HEIGHT * flow.zoom];
  const pack: Pack<SheetJob> = {
    job,
    project,
    plan,
    isStale: isStale(plan, project),
    index: map && new MapIndex(map),
    room: {
      width: flow.width,
      overviewHeight: OVERVIEW_SHARE * height,
      halfHeight: height / 2 - caption,
      fullHeight: height - caption,
    },
    prints: (section) => !print.leftOut.includes(section),
  };
  const wanted = [...(pack.prints('summary') ? [null] : []), ...routes];
  if (wanted.length === 0)
    throw new UserError('There is nothing to print. Choose a route or the summary.');
  const chapters: { title: string; firstPage: number; pageCount: number }[] = [];
  for (const [at, route] of wanted.entries()) {
    for (const chapter of route === null ? [summaryChapter(pack)] : routeChapters(pack, route)) {
      const firstPage = canvas.pageCount + 1;
      drawChapter(flow, chapter, print);
      const pageCount = canvas.pageCount + 1 - firstPage;
      chapters.push({ title: chapter.title, firstPage, pageCount });
    }
    onProgress?.((DRAWING_SHARE * (at + 1)) / wanted.length);
    // A long pack must not keep the thread from its other work.
    await new Promise((resolve) => setTimeout(resolve));
  }

  const made = new Date(plan.createdAt);
  // Without a calendar, routes are worked again and again, so the date is the one on which they were planned.
  const date = `${job.hasCalendar ? '' : 'Planned '}${formatDate(project.date ?? isoDate(made))}`;
  const version = `Plan ${plan.id.slice(0, 6)} of ${made.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}`;
  for (const { title, firstPage, pageCount } of chapters) {
    for (let sheet = 0; sheet < pageCount; sheet++) {
      canvas.turnTo(firstPage + sheet);
      drawMargins(flow, {
        topLeft: `${title} · ${date} · Sheet ${sheet + 1} of ${pageCount}`,
        topRight: print.organisation,
        bottomLeft: `${version}${pack.isStale ? ', out of date' : ''} · ${planName(project, plan)}`,
        bottomRight: `Page ${firstPage + sheet} of ${canvas.pageCount}`,
      });
    }
  }
  return canvas.bytes();
}

/** Names the texts that have a character which the font lacks, and which is printed as a box. */
export function unprintableWarnings(project: Project, plan: Plan): string[] {
  const texts = distinct([
    project.name,
    project.print?.organisation ?? '',
    ...plan.routes.flatMap(({ vehicle, vehicleId, visits, stretches }) => [
      vehicle,
      driverNameOf(project, vehicleId),
      ...visits.flatMap(({ ref, name, address, notes, hazards = '' }) => [
        ref,
        name,
        address,
        notes,
        hazards,
      ]),
      ...stretches.map(({ road }) => road),
    ]),
    ...plan.unserved.flatMap(({ ref, name }) => [ref, name]),
  ]).filter((text) => BEYOND_LATIN.test(text));
  if (texts.length === 0) return [];
  const canvas = new Canvas(USUAL_PRINT.paper, '');
  const warnings = texts.flatMap((text) => {
    const lacked = canvas.lackedIn(text);
    return lacked.length > 0
      ? [
          `The sheets’ font lacks ${quoted(lacked.join(''))}, so boxes are printed in ${quoted(text)}.`,
        ]
      : [];
  });
  return firstFew(warnings, UNPRINTABLE_SHOWN, (count) => `And likewise in ${count} more.`);
}
