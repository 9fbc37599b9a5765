import { DASH, FONT_FAMILY, FONT_SIZE, HALO_WIDTH } from '../../src-core/plot/drawing.ts';
import type { Drawing, Paint, Raster, Shape, TextShape } from '../../src-core/plot/drawing.ts';

type Context = OffscreenCanvasRenderingContext2D;

export function toImageData({ width, height, pixels }: Raster): ImageData {
  return new ImageData(new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, 4 * width * height), width, height);
}

function createContext(width: number, height: number): Context {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw new RangeError(`no canvas of ${width} x ${height} pixels could be made`);
  return context;
}

function paintPath(context: Context, path: Path2D, { fill, stroke, strokeWidth = 1, dashed, opacity = 1 }: Paint) {
  context.globalAlpha = opacity;
  if (fill) {
    context.fillStyle = fill;
    context.fill(path);
  }
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = strokeWidth;
    context.setLineDash(dashed ? DASH : []);
    context.stroke(path);
  }
}

function paintText(context: Context, { x, y, text, fill, size = FONT_SIZE, bold, anchor, upright, halo }: TextShape) {
  context.translate(x, y);
  if (upright) context.rotate(-Math.PI / 2);
  context.font = `${bold ? 600 : 400} ${size}px ${FONT_FAMILY}`;
  context.textAlign = anchor === 'middle' ? 'center' : (anchor ?? 'start');
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = HALO_WIDTH;
    context.strokeText(text, 0, 0.35 * size);
  }
  context.fillStyle = fill;
  context.fillText(text, 0, 0.35 * size);
}

function paintShape(context: Context, shape: Shape): void {
  const path = new Path2D(shape.kind === 'path' ? shape.d : undefined);
  switch (shape.kind) {
    case 'path':
      return paintPath(context, path, shape);
    case 'rect':
      path.roundRect(shape.x, shape.y, shape.width, shape.height, shape.radius ?? 0);
      return paintPath(context, path, shape);
    case 'circle':
      path.arc(shape.x, shape.y, shape.radius, 0, 2 * Math.PI);
      return paintPath(context, path, shape);
    case 'text':
      return paintText(context, shape);
    case 'raster': {
      const source = createContext(shape.raster.width, shape.raster.height);
      source.putImageData(toImageData(shape.raster), 0, 0);
      context.imageSmoothingEnabled = shape.smooth ?? false;
      return context.drawImage(source.canvas, shape.x, shape.y, shape.width, shape.height);
    }
    case 'clip':
      path.rect(shape.box.x, shape.box.y, shape.box.width, shape.box.height);
      context.clip(path);
      return paintShapes(context, shape.shapes);
    case 'shift':
      context.translate(shape.x, shape.y);
      return paintShapes(context, shape.shapes);
  }
}

function paintShapes(context: Context, shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    context.save();
    paintShape(context, shape);
    context.restore();
  }
}

/** The bytes of a PNG file, with `scale` pixels to each of the drawing's. */
export async function drawingToPng(drawing: Drawing, scale = 2): Promise<Uint8Array> {
  const { width, height, background, shapes } = drawing;
  const context = createContext(Math.round(width * scale), Math.round(height * scale));
  context.scale(scale, scale);
  context.lineJoin = 'round';
  paintShapes(context, [{ kind: 'rect', x: 0, y: 0, width, height, fill: background }, ...shapes]);
  const blob = await context.canvas.convertToBlob({ type: 'image/png' });
  return new Uint8Array(await blob.arrayBuffer());
}
