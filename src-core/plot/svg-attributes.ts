import { DASH, FONT_SIZE, HALO_WIDTH, type Box, type Paint, type Shape, type TextShape } from './drawing.ts';

export type Attributes = Record<string, string | number | undefined>;

export const boxAttributes = ({ x, y, width, height }: Box): Attributes => ({ x, y, width, height });

/** A nested `<svg>` with these clips without needing an id, so that several drawings can share a page. */
export const clipAttributes = (box: Box): Attributes => ({
  ...boxAttributes(box),
  viewBox: `${box.x} ${box.y} ${box.width} ${box.height}`,
  overflow: 'hidden',
});

const paintAttributes = ({ fill, stroke, strokeWidth, dashed, opacity, role }: Paint): Attributes => ({
  fill: fill ?? 'none',
  stroke,
  'stroke-width': strokeWidth,
  'stroke-dasharray': dashed ? DASH.join(' ') : undefined,
  opacity,
  'data-role': role,
});

const textAttributes = ({ x, y, fill, size, bold, anchor, upright, halo }: TextShape): Attributes => ({
  x,
  y,
  dy: '0.35em',
  fill,
  'font-size': size ?? FONT_SIZE,
  'font-weight': bold ? 600 : undefined,
  'text-anchor': anchor,
  transform: upright ? `rotate(-90 ${x} ${y})` : undefined,
  ...(halo === undefined ? {} : { stroke: halo, 'stroke-width': HALO_WIDTH, 'paint-order': 'stroke' }),
});

/** Of the SVG element that has the same name as the shape's kind. */
export function shapeAttributes(shape: Extract<Shape, { kind: 'path' | 'rect' | 'circle' | 'text' }>): Attributes {
  switch (shape.kind) {
    case 'path':
      return { d: shape.d, ...paintAttributes(shape) };
    case 'rect':
      return { ...boxAttributes(shape), rx: shape.radius, ...paintAttributes(shape) };
    case 'circle':
      return { cx: shape.x, cy: shape.y, r: shape.radius, ...paintAttributes(shape) };
    case 'text':
      return textAttributes(shape);
  }
}
