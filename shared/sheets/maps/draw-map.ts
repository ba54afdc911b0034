import type { Canvas } from '../canvas/canvas';
import { drawBaseMap } from './base-map';
import { LabelSpace } from './label-space';
import { drawFurniture, drawInsets } from './furniture';
import type { MapPicture } from './map-picture';
import { MapMarks } from './marks';
import { drawNames } from './names';
import { drawRouteLines } from './route-lines';

/** In points from the frame's corner. `zoom` enlarges its type. Labels that are placed earlier have priority. */
export function drawMap(canvas: Canvas, picture: MapPicture, zoom: number): void {
  const { frame, index } = picture;
  const space = new LabelSpace(frame.width, frame.height);
  if (index) drawBaseMap(canvas, index, frame);
  drawRouteLines(canvas, picture, space);
  drawFurniture(canvas, picture, space);
  drawInsets(canvas, picture, space);
  const marks = new MapMarks(canvas, picture, space, zoom);
  marks.place('site');
  marks.place('stop');
  marks.place('work');
  if (index) drawNames(canvas, index, picture, space, zoom);
  marks.place('signpost');
  marks.draw();
}
