import { encode } from 'fast-png';
import { FONT_FAMILY, type Drawing, type Raster, type Shape } from './drawing.ts';
import { boxAttributes, clipAttributes, shapeAttributes, type Attributes } from './svg-attributes.ts';
import { toBase64 } from '../model/bytes.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const FORBIDDEN_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Safe in XML and HTML, as content or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]).replace(FORBIDDEN_IN_XML, '\ufffd');
}

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escapeMarkup(value)}"`;
  });
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

export function rasterToPng({ width, height, pixels }: Raster): Uint8Array {
  return encode({ width, height, data: new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.byteLength) });
}

function serialise(shape: Shape): string {
  switch (shape.kind) {
    case 'text':
      return element('text', shapeAttributes(shape), escapeMarkup(shape.text));
    case 'raster':
      return element('image', {
        ...boxAttributes(shape),
        preserveAspectRatio: 'none',
        'image-rendering': shape.smooth ? undefined : 'optimizeSpeed',
        href: `data:image/png;base64,${toBase64(rasterToPng(shape.raster))}`,
      });
    case 'clip':
      return element('svg', clipAttributes(shape.box), serialiseAll(shape.shapes));
    case 'shift':
      return element('g', { transform: `translate(${shape.x} ${shape.y})` }, serialiseAll(shape.shapes));
    default:
      return element(shape.kind, shapeAttributes(shape));
  }
}

const serialiseAll = (shapes: readonly Shape[]) => `\n${shapes.map(serialise).join('\n')}\n`;

/** A whole SVG file, which may also stand inside an HTML page. */
export function toSvg({ width, height, title, background, shapes }: Drawing): string {
  const backdrop: Shape[] = background ? [{ kind: 'rect', x: 0, y: 0, width, height, fill: background }] : [];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': FONT_FAMILY,
    'stroke-linejoin': 'round',
  };
  const heading = title ? element('title', {}, escapeMarkup(title)) : '';
  return `${element('svg', attributes, heading + serialiseAll([...backdrop, ...shapes]))}\n`;
}
