function addTap(sum: v128, from: usize, weight: v128): v128 {
  return f32x4.add(sum, f32x4.mul(v128.load(from), weight));
}

/** Four taps that lie four samples apart, whose inputs are therefore consecutive vectors. */
function addFourTaps(sum: v128, a: v128, b: v128, c: v128, d: v128, w0: v128, w1: v128, w2: v128, w3: v128): v128 {
  const near = f32x4.add(f32x4.mul(a, w0), f32x4.mul(b, w1));
  return f32x4.add(sum, f32x4.add(near, f32x4.add(f32x4.mul(c, w2), f32x4.mul(d, w3))));
}

/** to[i] = sum over k of weights[k] * from[i + k], for 16 weights. `from` must hold `count + 15` samples. */
export function filter16(from: usize, to: usize, count: i32, weights: usize): void {
  const end = <usize>count * 4;
  let at: usize = 0;
  // Sixteen outputs at a time: seven loads then serve sixteen products, and everything stays in registers.
  for (; at + 64 <= end; at += 64) {
    let s0 = f32x4.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let phase: usize = 0; phase < 16; phase += 4) {
      const w0 = v128.load32_splat(weights + phase);
      const w1 = v128.load32_splat(weights + phase, 16);
      const w2 = v128.load32_splat(weights + phase, 32);
      const w3 = v128.load32_splat(weights + phase, 48);
      const start = from + at + phase;
      const v1 = v128.load(start, 16);
      const v2 = v128.load(start, 32);
      const v3 = v128.load(start, 48);
      s0 = inline.always(addFourTaps(s0, v128.load(start), v1, v2, v3, w0, w1, w2, w3));
      const v4 = v128.load(start, 64);
      s1 = inline.always(addFourTaps(s1, v1, v2, v3, v4, w0, w1, w2, w3));
      const v5 = v128.load(start, 80);
      s2 = inline.always(addFourTaps(s2, v2, v3, v4, v5, w0, w1, w2, w3));
      s3 = inline.always(addFourTaps(s3, v3, v4, v5, v128.load(start, 96), w0, w1, w2, w3));
    }
    v128.store(to + at, s0);
    v128.store(to + at, s1, 16);
    v128.store(to + at, s2, 32);
    v128.store(to + at, s3, 48);
  }
  for (; at < end; at += 16) {
    let sum = f32x4.splat(0);
    for (let tap: usize = 0; tap < 64; tap += 4) {
      sum = inline.always(addTap(sum, from + at + tap, v128.load32_splat(weights + tap)));
    }
    v128.store_lane<f32>(to + at, sum, 0);
    if (at + 4 < end) v128.store_lane<f32>(to + at + 4, sum, 1);
    if (at + 8 < end) v128.store_lane<f32>(to + at + 8, sum, 2);
    if (at + 12 < end) v128.store_lane<f32>(to + at + 12, sum, 3);
  }
}

/** memory.copy is slow on shared memory, where the engine must copy word by word. The ranges must not overlap. */
export function copyBytes(from: usize, to: usize, byteCount: usize): void {
  let at: usize = 0;
  for (; at + 32 <= byteCount; at += 32) {
    v128.store(to + at, v128.load(from + at));
    v128.store(to + at, v128.load(from + at, 16), 16);
  }
  for (; at < byteCount; at++) store<u8>(to + at, load<u8>(from + at));
}
