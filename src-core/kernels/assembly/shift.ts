function addTap(sum: v128, from: usize, weight: v128): v128 {
  return f32x4.add(sum, f32x4.mul(v128.load(from), weight));
}

/** to[i] = sum over k of weights[k] * from[i + k], for 16 weights. `from` must hold `count + 15` samples. */
export function filter16(from: usize, to: usize, count: i32, weights: usize): void {
  const end = <usize>count * 4;
  let at: usize = 0;
  // Eight independent sums keep the adders busy, and each weight is loaded once for 32 samples.
  for (; at + 128 <= end; at += 128) {
    let s0 = f32x4.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let s4 = s0;
    let s5 = s0;
    let s6 = s0;
    let s7 = s0;
    for (let tap: usize = 0; tap < 64; tap += 4) {
      const weight = v128.load32_splat(weights + tap);
      const start = from + at + tap;
      s0 = f32x4.add(s0, f32x4.mul(v128.load(start), weight));
      s1 = f32x4.add(s1, f32x4.mul(v128.load(start, 16), weight));
      s2 = f32x4.add(s2, f32x4.mul(v128.load(start, 32), weight));
      s3 = f32x4.add(s3, f32x4.mul(v128.load(start, 48), weight));
      s4 = f32x4.add(s4, f32x4.mul(v128.load(start, 64), weight));
      s5 = f32x4.add(s5, f32x4.mul(v128.load(start, 80), weight));
      s6 = f32x4.add(s6, f32x4.mul(v128.load(start, 96), weight));
      s7 = f32x4.add(s7, f32x4.mul(v128.load(start, 112), weight));
    }
    const out = to + at;
    v128.store(out, s0);
    v128.store(out, s1, 16);
    v128.store(out, s2, 32);
    v128.store(out, s3, 48);
    v128.store(out, s4, 64);
    v128.store(out, s5, 80);
    v128.store(out, s6, 96);
    v128.store(out, s7, 112);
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
