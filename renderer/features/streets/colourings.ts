import { distinct, groupBy } from '../../../shared/base/collections';
import { counted, formatClock } from '../../../shared/base/units';
import { routeColour } from '../../../shared/cartography/route-style';
import type { Job } from '../../../shared/model/job';
import type { PlanRoute } from '../../../shared/model/plan';
import type { Project } from '../../../shared/model/project';
import type { Street, StreetDetails } from '../../../shared/model/street-schema';
import { FREQUENCIES } from '../../../shared/model/street-schema';
import { frequencyOf, priorityOf } from '../../../shared/model/streets';
import type { ColourGroup } from '../../map/scene';
import { coverageOf, routesOfStreet } from '../../state/chosen-streets';
import { cycleDayName } from '../../state/day-names';
import type { ProjectDocument } from '../../state/document.svelte';
import { cachedLengthM } from '../../state/line-facts';
import { dayRankOf } from '../../state/routes-by-day';
import { avoidText, FREQUENCY_LABELS, onlyText, sideOption } from './street-words';

/** From viridis, whose order the colour-blind can read too: for the light theme, then the dark. */
const RAMPS = [
  ['#d9a400', '#5bb247', '#1f968b', '#33638d', '#440154'],
  ['#fde725', '#7ad151', '#2ab7a9', '#5c9be6', '#b678e0'],
];
const PLAIN = ['#9aa3ad', '#6f7a87'];
const DENSITIES = [50, 100, 150, 250];
const TIME_STEPS_S = [5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 360, 720].map(
  (minutes) => 60 * minutes,
);

/** A street's entry in the legend: its text, and if the entries have an order, a number to sort by. Null is for the rest. */
type Band = [label: string, rank?: number] | null;

interface Colouring {
  title: string;
  /** Set if it suits only some jobs. */
  suits?: (job: Job, project: Project) => boolean;
  needsPlan?: true;
  /** What the rest are called. */
  rest?: string;
  /** Set if its colours run from less to more. */
  isScale?: true;
  bands: (doc: ProjectDocument) => (street: Street) => Band;
  /** Set if a whole route, and so its bins, falls under one entry of the legend. */
  routeLabel?: (doc: ProjectDocument, route: PlanRoute) => string;
}

const having =
  (detail: keyof StreetDetails) =>
  (job: Job): boolean =>
    job.streets?.details.includes(detail) ?? false;

const BY_DAY: Pick<Colouring, 'needsPlan' | 'routeLabel' | 'bands'> = {
  needsPlan: true,
  routeLabel: (doc, { day = 1, frequency }) => cycleDayName(doc, { day, frequency }),
  bands(doc) {
    const { plan } = doc;
    return ({ id }) => {
      // The two sides of a street may be done on different days.
      const days = routesOfStreet(plan, id)
        .flatMap((route) => plan?.routes[route] ?? [])
        .map(({ day = 1, frequency }) => ({ day, frequency }))
        .sort((a, b) => dayRankOf(a) - dayRankOf(b));
      if (days.length === 0) return null;
      return [
        distinct(days.map((day) => cycleDayName(doc, day))).join(' and '),
        dayRankOf(days[0]),
      ];
    };
  },
};

const COLOURINGS = {
  priority: {
    ...{ title: 'Priority', suits: having('priority') },
    bands:
      ({ job, project }) =>
      (street) => {
        const priority = priorityOf(job.streets, street, project);
        return [`Priority ${priority}`, priority];
      },
  },
  frequency: {
    ...{ title: 'How often', suits: having('frequency') },
    bands:
      ({ job, project }) =>
      (street) => {
        const frequency = frequencyOf(job.streets, street, project);
        return frequency ? [FREQUENCY_LABELS[frequency], FREQUENCIES.indexOf(frequency)] : null;
      },
  },
  lanes: {
    ...{ title: 'Lanes', suits: having('lanes'), rest: 'As on the map', isScale: true },
    bands:
      () =>
      ({ lanes }) =>
        lanes ? [counted(lanes, 'lane'), lanes] : null,
  },
  width: {
    ...{ title: 'Width', suits: having('widthM'), isScale: true },
    bands({ job, project }) {
      const usualM = job.streets?.usualDetails(project).widthM ?? 0;
      return ({ widthM = usualM }) => {
        const metres = Math.round(widthM);
        return [`${metres} m`, metres];
      };
    },
  },
  passes: {
    ...{ title: 'Passes', suits: having('passes'), rest: '1 pass' },
    bands:
      () =>
      ({ passes = 1 }) =>
        passes > 1 ? [`${passes} passes`, passes] : null,
  },
  properties: {
    ...{ title: 'Properties', suits: having('properties'), rest: 'Estimated', isScale: true },
    bands:
      () =>
      ({ properties, line }) => {
        if (properties === undefined) return null;
        const band = DENSITIES.findLastIndex(
          (least) => 1000 * properties >= least * cachedLengthM(line),
        );
        return [band < 0 ? `Under ${DENSITIES[0]} a km` : `${DENSITIES[band]} a km or more`, band];
      },
  },
  sides: {
    title: 'Sides',
    suits: having('sides'),
    bands:
      ({ job }) =>
      (street) => [sideOption(job, street)[1]],
  },
  avoid: {
    ...{ title: 'Times to avoid', rest: 'Any time' },
    bands: () => (street) => (street.avoid ? [avoidText(street)] : null),
  },
  only: {
    ...{ title: 'Only between', suits: having('only'), rest: 'Any time' },
    bands: () => (street) => (street.only ? [onlyText(street)] : null),
  },
  narrow: {
    ...{ title: 'Narrow access', rest: 'Any vehicle' },
    bands:
      () =>
      ({ isNarrow }) =>
        isNarrow ? ['Narrow'] : null,
  },
  notes: {
    ...{ title: 'Notes and hazards', rest: 'Neither' },
    bands:
      () =>
      ({ notes, hazards }) =>
        hazards ? ['A hazard', 1] : notes ? ['A note', 0] : null,
  },
  present: {
    ...{ title: 'Present route', rest: 'None' },
    bands:
      () =>
      ({ presentRoute }) =>
        presentRoute ? [presentRoute] : null,
  },
  day: {
    ...{ title: 'Collection day', rest: 'Not collected', ...BY_DAY },
    suits: (job, project) => job.cycleDays(project) !== null && !having('frequency')(job),
  },
  days: {
    ...{ title: 'Days', rest: 'On no day', ...BY_DAY },
    suits: having('frequency'),
  },
  time: {
    title: 'Time reached',
    needsPlan: true,
    rest: 'Not reached',
    isScale: true,
    bands: timeBands,
  },
} satisfies Record<string, Colouring>;

export type ColourBy = 'route' | keyof typeof COLOURINGS;

export function colouringsFor({ job, project, plan }: ProjectDocument): [ColourBy, string][] {
  return Object.entries<Colouring>(COLOURINGS)
    .filter(([, own]) => (own.suits?.(job, project) ?? true) && (plan !== null || !own.needsPlan))
    .map(([name, { title }]) => [name as ColourBy, title]);
}

/** Time bands of a round length, no more of them than there are colours. */
function timeBands({ plan }: ProjectDocument): (street: Street) => Band {
  const { served } = coverageOf(plan);
  let [firstS, lastS] = [Infinity, -Infinity];
  for (const { visit } of served.values())
    [firstS, lastS] = [Math.min(firstS, visit.startS), Math.max(lastS, visit.startS)];
  const baseS = Math.floor(firstS / 900) * 900;
  const stepS = TIME_STEPS_S.find((step) => lastS - baseS < step * RAMPS[0].length) ?? 86_400;
  return ({ id }) => {
    const startS = served.get(id)?.visit.startS;
    if (startS === undefined) return null;
    const fromS = startS - ((startS - baseS) % stepS);
    return [`${formatClock(fromS)}–${formatClock(fromS + stepS)}`, fromS];
  };
}

/** The chosen streets in groups of one colour, in the order of the legend. */
export function colourGroupsOf(
  colourBy: keyof typeof COLOURINGS,
  doc: ProjectDocument,
  isDark: boolean,
): ColourGroup[] {
  const { bands, routeLabel, rest = '', isScale }: Colouring = COLOURINGS[colourBy];
  const bandOf = bands(doc);
  const groups = groupBy(doc.project.streets, (street) => bandOf(street)?.[0]);
  const ranked = [...groups]
    .flatMap(([label, streets]) =>
      label === undefined ? [] : [{ label, streets, rank: bandOf(streets[0])?.[1] ?? 0 }],
    )
    .sort((a, b) => a.rank - b.rank || a.label.localeCompare(b.label, 'en', { numeric: true }));
  const routeLabels = doc.plan?.routes.map((route) => routeLabel?.(doc, route)) ?? [];
  const ramp = RAMPS[Number(isDark)];
  const colourGroups = ranked.map(({ label, streets }, at) => ({
    label,
    streets,
    routes: [...routeLabels.keys()].filter((route) => routeLabels[route] === label),
    colour: isScale
      ? ramp[Math.round((at * (ramp.length - 1)) / Math.max(ranked.length - 1, 1))]
      : routeColour(at, isDark),
  }));
  const others = groups.get(undefined);
  return others
    ? [...colourGroups, { label: rest, streets: others, routes: [], colour: PLAIN[Number(isDark)] }]
    : colourGroups;
}
