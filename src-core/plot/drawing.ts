// A picture as plain data, in CSS pixels from the top left. The window, SVG files and PNG files all draw from it.

export const FONT_FAMILY = "'Inter Variable', Inter, system-ui, sans-serif";
export const FONT_SIZE = 11;

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

/** Rows from the top. Each pixel is four bytes in the order red, green, blue, alpha. */
export interface Raster extends Size {
  pixels: Uint32Array<ArrayBuffer>;
}

export interface Paint {
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dashed?: boolean;
  opacity?: number;
  /** Becomes the attribute `data-role`, by which a page or an SVG editor can find the shape. */
  role?: string;
}

export interface TextShape {
  kind: 'text';
  /** `y` is the middle of the line. */
  x: number;
  y: number;
  text: string;
  fill: string;
  size?: number;
  bold?: boolean;
  anchor?: 'start' | 'middle' | 'end';
  /** Reads from bottom to top. */
  upright?: boolean;
  /** An outline in this colour keeps the text readable over data. */
  halo?: string;
}

export type Shape =
  | ({ kind: 'path'; d: string } & Paint)
  | ({ kind: 'rect'; radius?: number } & Box & Paint)
  | ({ kind: 'circle'; x: number; y: number; radius: number } & Paint)
  | TextShape
  | ({ kind: 'raster'; raster: Raster; smooth?: boolean } & Box)
  /** Clips its shapes to the box. They keep the coordinates of the group's parent. */
  | { kind: 'clip'; box: Box; shapes: Shape[] }
  | { kind: 'shift'; x: number; y: number; shapes: Shape[] };

export interface Drawing extends Size {
  title?: string;
  background?: string;
  shapes: Shape[];
}

export const DASH = [5, 4];
export const HALO_WIDTH = 3;

export const createRaster = (width: number, height: number): Raster => ({
  width,
  height,
  pixels: new Uint32Array(width * height),
});

export const containsPoint = (box: Box, x: number, y: number): boolean =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;

/** A fair guess, since portable code cannot measure a font. */
export const textWidth = (text: string, size = FONT_SIZE): number => text.length * size * 0.57;

export function shortenToFit(text: string, width: number, size = FONT_SIZE): string {
  const room = Math.max(1, Math.floor(width / textWidth('n', size)));
  return text.length <= room ? text : `${text.slice(0, room - 1)}…`;
}

const rounded = (pixels: number) => Math.round(pixels * 100) / 100;

/** Path data through the points. One that is not finite breaks the line. */
export function polyline(points: Iterable<readonly [number, number]>): string {
  let d = '';
  let command = 'M';
  for (const [x, y] of points) {
    const isFinitePoint = Number.isFinite(x + y);
    if (isFinitePoint) d += `${command}${rounded(x)} ${rounded(y)}`;
    command = isFinitePoint ? 'L' : 'M';
  }
  return d;
}

export const segment = (x1: number, y1: number, x2: number, y2: number): string =>
  polyline([
    [x1, y1],
    [x2, y2],
  ]);

/** The middle of a pixel, where a line one pixel wide is sharp. */
export const crisp = (position: number): number => Math.floor(position) + 0.5;

/** Several drawings as one figure, row by row. */
export function arrangeDrawings(rows: readonly (readonly Drawing[])[], background?: string): Drawing {
  const figure: Drawing = { width: 0, height: 0, background, shapes: [] };
  for (const row of rows) {
    let x = 0;
    for (const { width, shapes } of row) {
      figure.shapes.push({ kind: 'shift', x, y: figure.height, shapes });
      x += width;
    }
    figure.width = Math.max(figure.width, x);
    figure.height += Math.max(0, ...row.map(({ height }) => height));
  }
  return figure;
}
