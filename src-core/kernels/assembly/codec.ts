// Four-byte samples to and from native floats. Pointers need no alignment, and nothing past `count` is written.

function swapBytes(words: v128): v128 {
  return i8x16.swizzle(words, i8x16(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12));
}

/**
 * value = sign * fraction * 16^(exponent - 64) / 2^24, which also holds for unnormalised fractions.
 * The power 2^(4 exponent - 280) is beyond a float's range, so it is applied as two equal factors.
 */
function ibmToFloat(words: v128): v128 {
  const fraction = f32x4.convert_i32x4_s(v128.and(words, i32x4.splat(0x00ffffff)));
  const exponentBits = v128.and(words, i32x4.splat(0x7f000000));
  const halfPower = i32x4.max_s(i32x4.sub(exponentBits, i32x4.splat(13 << 23)), i32x4.splat(0));
  const magnitude = f32x4.mul(f32x4.mul(fraction, halfPower), halfPower);
  return v128.or(magnitude, v128.and(words, i32x4.splat(0x80000000)));
}

/**
 * Rounds to nearest. Subnormals become zero. IBM floats have no NaN or infinity, so those become the largest
 * IBM value, which reads back as infinite and so is still counted as damage.
 */
function floatToIbm(floats: v128): v128 {
  const magnitude = v128.and(floats, i32x4.splat(0x7fffffff));
  const exponent = i32x4.shr_u(i32x4.add(magnitude, i32x4.splat(1 << 23)), 25);
  // The significand as a whole number, divided by 8, 4, 2 or 1 to bring the exponent to a multiple of four.
  const scaled = i32x4.sub(i32x4.add(magnitude, i32x4.splat(148 << 23)), i32x4.shl(exponent, 25));
  // Adding 2^23 rounds the smaller values to whole numbers, held in the low bits; larger ones are whole already.
  const twoTo23 = i32x4.splat(0x4b000000);
  const fraction = v128.bitselect(
    i32x4.sub(f32x4.add(scaled, twoTo23), twoTo23),
    i32x4.sub(scaled, i32x4.splat(0x4a800000)),
    i32x4.lt_s(scaled, twoTo23),
  );
  const normal = v128.or(fraction, i32x4.shl(i32x4.add(exponent, i32x4.splat(33)), 24));
  const finite = v128.and(normal, i32x4.gt_s(magnitude, i32x4.splat(0x007fffff)));
  const saturated = v128.or(finite, i32x4.shr_u(i32x4.gt_s(magnitude, i32x4.splat(0x7f7fffff)), 1));
  return v128.or(saturated, v128.and(floats, i32x4.splat(0x80000000)));
}

function storeFirstLanes(to: usize, values: v128, count: i32): void {
  if (count > 0) v128.store_lane<i32>(to, values, 0);
  if (count > 1) v128.store_lane<i32>(to + 4, values, 1);
  if (count > 2) v128.store_lane<i32>(to + 8, values, 2);
}

export function swapWords(from: usize, to: usize, count: i32): void {
  const end = <usize>(count & ~3) * 4;
  for (let at: usize = 0; at < end; at += 16) v128.store(to + at, inline.always(swapBytes(v128.load(from + at))));
  storeFirstLanes(to + end, swapBytes(v128.load(from + end)), count & 3);
}

export function decodeBigEndianIbm(from: usize, to: usize, count: i32): void {
  const end = <usize>(count & ~3) * 4;
  for (let at: usize = 0; at < end; at += 16) {
    v128.store(to + at, inline.always(ibmToFloat(inline.always(swapBytes(v128.load(from + at))))));
  }
  storeFirstLanes(to + end, ibmToFloat(swapBytes(v128.load(from + end))), count & 3);
}

export function encodeBigEndianIbm(from: usize, to: usize, count: i32): void {
  const end = <usize>(count & ~3) * 4;
  for (let at: usize = 0; at < end; at += 16) {
    v128.store(to + at, inline.always(swapBytes(inline.always(floatToIbm(v128.load(from + at))))));
  }
  storeFirstLanes(to + end, swapBytes(floatToIbm(v128.load(from + end))), count & 3);
}

/** Whether any of `count` floats is NaN or infinite. */
export function hasNonFinite(from: usize, count: i32): bool {
  const exponentBits = i32x4.splat(0x7f800000);
  const end = <usize>(count & ~3) * 4;
  let largest = i32x4.splat(0);
  for (let at: usize = 0; at < end; at += 16)
    largest = i32x4.max_s(largest, v128.and(v128.load(from + at), exponentBits));
  for (let at = end; at < <usize>count * 4; at += 4) if (!isFinite(load<f32>(from + at))) return true;
  return v128.any_true(i32x4.eq(largest, exponentBits));
}
