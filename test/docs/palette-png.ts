import { decode, encode } from 'fast-png';

const MOST_COLOURS = 256;
const CHANNELS = [0, 1, 2];

/** A group of colours, with its mean and the channel along which it is most spread. */
function boxOf(colours) {
  const total = (value) => colours.reduce((sum, colour) => sum + colour.weight * value(colour), 0);
  const mean = CHANNELS.map((channel) => total(({ rgb }) => rgb[channel]) / total(() => 1));
  const errors = CHANNELS.map((channel) => total(({ rgb }) => (rgb[channel] - mean[channel]) ** 2));
  const error = Math.max(...errors);
  return { colours, mean, error, channel: errors.indexOf(error) };
}

/** The same picture in 256 colours and about a third of the bytes, by splitting the worst group at its mean. */
export function toPalettePng(png) {
  const { width, height, channels, data } = decode(png);
  const seen = new Map();
  const pixels = Array.from({ length: width * height }, (_, pixel) => {
    const rgb = CHANNELS.map((channel) => data[pixel * channels + channel]);
    const key = (rgb[0] << 16) | (rgb[1] << 8) | rgb[2];
    if (!seen.has(key)) seen.set(key, { rgb, weight: 0, index: 0 });
    seen.get(key).weight++;
    return seen.get(key);
  });

  const boxes = [boxOf([...seen.values()])];
  while (boxes.length < MOST_COLOURS && boxes[0].error > 1) {
    const { colours, mean, channel } = boxes.shift();
    const halves = [true, false].map((isLow) => colours.filter(({ rgb }) => rgb[channel] < mean[channel] === isLow));
    boxes.push(...halves.map(boxOf));
    boxes.sort((a, b) => b.error - a.error);
  }
  boxes.forEach(({ colours }, index) => colours.forEach((colour) => (colour.index = index)));
  const palette = boxes.map(({ mean }) => mean.map(Math.round));
  const indexes = Uint8Array.from(pixels, ({ index }) => index);
  return encode({ width, height, channels: 1, depth: 8, palette, data: indexes }, { zlib: { level: 9 } });
}
