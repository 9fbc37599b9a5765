import { interpolateBrBG, interpolateMagma, interpolateRainbow, interpolateRdBu, interpolateViridis, rgb } from 'd3';

const INTERPOLATORS = {
  'red-blue': (fraction: number) => interpolateRdBu(1 - fraction),
  'brown-teal': (fraction: number) => interpolateBrBG(1 - fraction),
  /** Peaks are black, as on a paper section. */
  grey: (fraction: number) => rgb(255 * (1 - fraction), 255 * (1 - fraction), 255 * (1 - fraction)).formatRgb(),
  viridis: interpolateViridis,
  magma: interpolateMagma,
  /** Its ends meet, for directions over 180 degrees. */
  cyclic: interpolateRainbow,
};
export type ColourMapName = keyof typeof INTERPOLATORS;

/** Odd, so that zero amplitude has a colour of its own in the very middle. */
export const COLOUR_LEVELS = 255;

/** A CSS colour as one pixel of a `Raster`. */
export function toPixel(colour: string, alpha = 255): number {
  const { r, g, b } = rgb(colour);
  return new Uint32Array(Uint8ClampedArray.of(r, g, b, alpha).buffer)[0];
}

const tables = new Map<ColourMapName, Uint32Array>();

/** `COLOUR_LEVELS` pixels, from the least value to the greatest. */
export function colourTable(name: ColourMapName): Uint32Array {
  const table =
    tables.get(name) ??
    Uint32Array.from({ length: COLOUR_LEVELS }, (_, level) => toPixel(colourAt(name, level / (COLOUR_LEVELS - 1))));
  tables.set(name, table);
  return table;
}

/** A CSS colour, for `fraction` from 0 to 1. */
export const colourAt = (name: ColourMapName, fraction: number): string => INTERPOLATORS[name](fraction);
