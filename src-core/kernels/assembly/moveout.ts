// Normal moveout in 32-bit floats. Every array but `output` has room for `count` rounded up to a multiple of four.

/** Far enough before the trace that only padding is read there. */
const OFF_TRACE: f32 = -100;

/** positions[i] = (sqrt(t0[i]^2 + offset^2 / v[i]^2) - start) / interval: where output sample i lies in the input. */
export function moveoutPositions(
  positions: usize,
  timesSquared: usize,
  slownessesSquared: usize,
  count: i32,
  offset: f32,
  start: f32,
  interval: f32,
): void {
  const offsetSquared = f32x4.splat(offset * offset);
  for (let at: usize = 0; at < <usize>count * 4; at += 16) {
    const lateral = f32x4.mul(offsetSquared, v128.load(slownessesSquared + at));
    const time = f32x4.sqrt(f32x4.add(v128.load(timesSquared + at), lateral));
    v128.store(positions + at, f32x4.div(f32x4.sub(time, f32x4.splat(start)), f32x4.splat(interval)));
  }
}

/** The largest i from 2 up with positions[i] - positions[i - 1] < minSlope, or 0 if there is none. */
export function lastOverstretched(positions: usize, count: i32, minSlope: f32): i32 {
  let i = count - 1;
  for (; i >= 5; i -= 4) {
    const from = positions + <usize>(i - 4) * 4;
    if (v128.any_true(f32x4.lt(f32x4.sub(v128.load(from, 4), v128.load(from)), f32x4.splat(minSlope)))) break;
  }
  for (; i >= 2; i--) {
    const from = positions + <usize>(i - 1) * 4;
    if (load<f32>(from, 4) - load<f32>(from) < minSlope) return i;
  }
  return 0;
}

/** inverse[i] = the fractional j, from `firstUsable` on, at which `positions` first reaches i; off the trace if none. */
export function invertPositions(inverse: usize, positions: usize, count: i32, firstUsable: i32): void {
  let j = firstUsable;
  for (let i = 0; i < count; i++) {
    const wanted = <f32>i;
    while (j + 1 < count && load<f32>(positions + <usize>j * 4, 4) < wanted) j++;
    const below = load<f32>(positions + <usize>j * 4);
    const above = load<f32>(positions + <usize>j * 4, 4);
    const isReached = j + 1 < count && below <= wanted;
    store<f32>(inverse + <usize>i * 4, isReached ? <f32>j + (wanted - below) / (above - below) : OFF_TRACE);
  }
}

/** For whole numbers from 0 to 2^23. Adding 2^23 leaves them in the low bits, which is quicker than a conversion. */
function toIntegers(wholeNumbers: v128): v128 {
  const twoTo23 = i32x4.splat(0x4b000000);
  return i32x4.sub(f32x4.add(wholeNumbers, twoTo23), twoTo23);
}

/**
 * Splits each position into the address of its first tap in `trace` and of its row in `table` (513 rows of 8).
 * `trace` needs 16 zeros on each side: positions further out are moved in to read those.
 */
export function locateTaps(taps: usize, rows: usize, positions: usize, count: i32, trace: usize, table: usize): void {
  const furthest = f32x4.splat(<f32>(count + 16));
  const tapOrigin = i32x4.splat(<i32>trace - 11 * 4);
  for (let at: usize = 0; at < <usize>count * 4; at += 16) {
    const raised = f32x4.add(v128.load(positions + at), f32x4.splat(8));
    const inside = f32x4.pmin(furthest, f32x4.pmax(f32x4.splat(0), raised));
    const whole = f32x4.floor(inside);
    const row = f32x4.floor(f32x4.add(f32x4.mul(f32x4.sub(inside, whole), f32x4.splat(512)), f32x4.splat(0.5)));
    v128.store(taps + at, i32x4.add(tapOrigin, i32x4.shl(inline.always(toIntegers(whole)), 2)));
    v128.store(rows + at, i32x4.add(i32x4.splat(<i32>table), i32x4.shl(inline.always(toIntegers(row)), 5)));
  }
}

function tapProducts(tap: usize, row: usize): v128 {
  return f32x4.add(f32x4.mul(v128.load(tap), v128.load(row)), f32x4.mul(v128.load(tap, 16), v128.load(row, 16)));
}

function addPairs(a: v128, b: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(a, b, 0, 4, 1, 5), v128.shuffle<f32>(a, b, 2, 6, 3, 7));
}

function fourSamples(taps: usize, rows: usize): v128 {
  const a = inline.always(tapProducts(load<u32>(taps), load<u32>(rows)));
  const b = inline.always(tapProducts(load<u32>(taps, 4), load<u32>(rows, 4)));
  const c = inline.always(tapProducts(load<u32>(taps, 8), load<u32>(rows, 8)));
  const d = inline.always(tapProducts(load<u32>(taps, 12), load<u32>(rows, 12)));
  const ab = inline.always(addPairs(a, b));
  const cd = inline.always(addPairs(c, d));
  return f32x4.add(v128.shuffle<f64>(ab, cd, 0, 2), v128.shuffle<f64>(ab, cd, 1, 3));
}

/** output[i] = the eight samples at taps[i] times the eight weights at rows[i], for i from about `first` on. */
export function interpolateTaps(output: usize, taps: usize, rows: usize, count: i32, first: i32): void {
  const end = <usize>(count & ~3) * 4;
  for (let at = <usize>(first & ~3) * 4; at < end; at += 16) {
    v128.store(output + at, inline.always(fourSamples(taps + at, rows + at)));
  }
  if ((count & 3) === 0) return;
  const last = fourSamples(taps + end, rows + end);
  v128.store_lane<f32>(output + end, last, 0);
  if ((count & 3) > 1) v128.store_lane<f32>(output + end + 4, last, 1);
  if ((count & 3) > 2) v128.store_lane<f32>(output + end + 8, last, 2);
}
