import proj4 from 'proj4';
import { quoted, UserError } from '../../../base/user-error';
import { WGS_84 } from '../../../geometry/projection';
import type { Position, Projection } from '../../../geometry/projection';
import { COMMON_GRIDS } from './common-grids';
import { definitionOf, isShifted } from './epsg-list';

/** A `.prj` names its datum but seldom gives its shift. These are the EPSG codes that do. */
const DATUMS: [name: RegExp, code: number][] = [
  [/osgb.*36|ordnancesurveyofgreatbritain/, 4277],
  [/tm65|tm75|geodeticdatumof1965/, 4299],
  [/deutscheshauptdreiecksnetz|dhdn|^potsdam|^rauenberg|deutschebahn/, 4314],
  [/^european(datum)?1950|^ed50/, 4230],
  [/^ntf|nouvelletriangulation/, 4275],
  [/montemario/, 4265],
  [/amersfoort/, 4289],
  [/belge1972/, 4313],
  [/^ch1903/, 4150],
  [/^mgi$|militargeographische/, 4312],
  [/jtsk|jednotne|unifiedtrigonometrical/, 4156],
  [/^rt(19)?90|riketskoordinatsystem/, 4124],
  [/^kkj|kartastokoordinaatti/, 4123],
  [/hungarian(datum)?1972/, 4237],
  [/^ggrs|greekgeodetic/, 4121],
  [/^lisbon(1937)?(lisbon)?$/, 4207],
  [/^datum73/, 4274],
  [/^ngo1948/, 4273],
  [/^mgi1901/, 3906],
  [/pulkovo1995/, 4200],
  [/^ukraine2000/, 5561],
  [/luxembourg/, 4181],
  [/pulkovo1942(adj19)?58/, 4179],
  [/pulkovo1942(adj19)?83/, 4178],
  [/pulkovo1942$/, 4284],
  [/australian.*1966/, 4202],
  [/australian.*1984/, 4203],
  [/newzealand.*1949/, 4272],
  [/^israel(1993)?$/, 4141],
  [/^tokyo/, 4301],
  [/hongkong1980/, 4611],
  [/northamerican.*1927/, 4267],
];
/** Any datum on these ellipsoids is within a metre or two of WGS 84. */
const MODERN_RADIUS_M = 6_378_137;
const NO_SHIFT = '+proj=longlat +datum=none';

export function projectionOfCode(code: number): Projection {
  const definition = definitionOf(code);
  if (definition === null) throw new UserError(`EPSG:${code} is not a known coordinate system.`);
  const name = COMMON_GRIDS.find(([own]) => own === code)?.[1] ?? `EPSG:${code}`;
  return {
    name,
    isInDegrees: definition.includes('longlat'),
    warnings: isShifted(definition) ? [] : [unknownDatum(`of EPSG:${code}`)],
    isInFeet: /units=(us-)?ft/.test(definition),
    toLonLat: converter(name, [definition, 'WGS84']),
  };
}

function unknownDatum(which: string): string {
  return `The datum ${which} is not known, so positions may be out by some hundreds of metres. Save the layer in WGS 84 to be sure.`;
}

export function projectionOfWkt(text: string): Projection {
  const wkt = horizontalPart(text);
  // proj4 misreads some systems in the second version of WKT, which ends with its code.
  const ownCode = /\bID\["EPSG",\s?(\d+)\]\s?\]$/.exec(wkt)?.[1];
  if (ownCode && definitionOf(Number(ownCode))) return projectionOfCode(Number(ownCode));
  const name = (/"([^"]*)"/.exec(wkt)?.[1] ?? '').replaceAll('_', ' ');
  const datum = /DATUM\s*\[\s*"(?:D_)?([^"]*)"/i.exec(wkt)?.[1] ?? '';
  const key = datum.toLowerCase().replace(/[^a-z\d]/g, '');
  const radiusM = Number(/(?:SPHEROID|ELLIPSOID)\s*\[\s*"[^"]*"\s*,\s*([\d.]+)/i.exec(wkt)?.[1]);
  const hasShift = /TOWGS84|BOUNDCRS/i.test(wkt);
  const code =
    hasShift || /^(PROJ|GEO[GD])CRS/i.test(wkt)
      ? undefined
      : DATUMS.find(([pattern]) => pattern.test(key))?.[1];
  const shifted = code && definitionOf(code);
  const isDoubtful = !hasShift && code === undefined && radiusM !== MODERN_RADIUS_M;
  return {
    name,
    isInDegrees: !/PROJC(R)?S/i.test(wkt),
    isInFeet: /UNIT\s*\[\s*"[^"]{0,20}f(oo|ee)t/i.test(wkt),
    warnings: isDoubtful ? [unknownDatum(quoted(datum))] : [],
    toLonLat: shifted
      ? converter(name, [withoutDatum(wkt), NO_SHIFT], [shifted, 'WGS84'])
      : converter(name, [wkt, 'WGS84']),
  };
}

/** Without this, proj4 would shift the few datums that it knows by name a second time. */
function withoutDatum(wkt: string): string {
  return wkt.replace(/DATUM\s*\[\s*"[^"]*"/i, 'DATUM["none"');
}

/** Esri writes a system of heights after the one for positions. */
function horizontalPart(wkt: string): string {
  return wkt.replace(/\]\s?,\s?VERTCS\[.*$/s, ']');
}

/** Czech and Slovak positions come with either sign and in either order. The southing is always the larger. */
function westAndSouth(position: Position): Position {
  const sizes = position.map(Math.abs);
  return [-Math.min(...sizes), -Math.max(...sizes)];
}

function converter(name: string, ...steps: [from: string, to: string][]): Projection['toLonLat'] {
  try {
    const converters = steps.map(([from, to]) => proj4(from, to));
    const isKrovak = /krovak/i.test(steps[0][0]);
    return (written) => {
      const position = isKrovak ? westAndSouth(written) : written;
      try {
        return WGS_84.toLonLat(
          converters.reduce((at, step) => step.forward<Position>(at), position),
        );
      } catch {
        return null;
      }
    };
  } catch {
    throw new UserError(`the coordinate system ${quoted(name)} cannot be converted.`);
  }
}
