import type { Canvas } from '../pdf/canvas';
import { drawBaseMap } from './base-map';
import { Clearing } from './clearing';
import { drawFurniture, drawInsets } from './furniture';
import type { MapPicture } from './map-picture';
import { MapMarks } from './marks';
import { drawNames } from './names';
import { drawRouteLines } from './route-lines';

/** In points from the frame's corner. `zoom` enlarges its type. What takes its room first keeps it. */
export function drawMap(canvas: Canvas, picture: MapPicture, zoom: number): void {
  const { frame, index } = picture;
  const clearing = new Clearing(frame.width, frame.height);
  if (index) drawBaseMap(canvas, index, frame);
  drawRouteLines(canvas, picture, clearing);
  drawFurniture(canvas, picture, clearing);
  drawInsets(canvas, picture, clearing);
  const marks = new MapMarks(canvas, picture, clearing, zoom);
  marks.place('site');
  marks.place('stop');
  marks.place('work');
  if (index) drawNames(canvas, index, picture, clearing, zoom);
  marks.place('signpost');
  marks.draw();
}
