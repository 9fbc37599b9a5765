function combine(a: v128, x: v128, b: v128, y: v128): v128 {
  return f32x4.add(f32x4.mul(a, x), f32x4.mul(b, y));
}

/** D' = R(source) D R(receiver)^T in place, with R = [[c, s], [-s, c]]; rows of D are sources. */
export function rotateFour(
  d11: usize,
  d12: usize,
  d21: usize,
  d22: usize,
  count: i32,
  sourceCos: f32,
  sourceSin: f32,
  receiverCos: f32,
  receiverSin: f32,
): void {
  const cs = f32x4.splat(sourceCos);
  const ss = f32x4.splat(sourceSin);
  const minusSs = f32x4.neg(ss);
  const cr = f32x4.splat(receiverCos);
  const sr = f32x4.splat(receiverSin);
  const minusSr = f32x4.neg(sr);
  const end = <usize>(count & ~3) * 4;
  for (let at: usize = 0; at < end; at += 16) {
    const x11 = v128.load(d11 + at);
    const x12 = v128.load(d12 + at);
    const x21 = v128.load(d21 + at);
    const x22 = v128.load(d22 + at);
    const t11 = inline.always(combine(cs, x11, ss, x21));
    const t12 = inline.always(combine(cs, x12, ss, x22));
    const t21 = inline.always(combine(cs, x21, minusSs, x11));
    const t22 = inline.always(combine(cs, x22, minusSs, x12));
    v128.store(d11 + at, inline.always(combine(cr, t11, sr, t12)));
    v128.store(d12 + at, inline.always(combine(cr, t12, minusSr, t11)));
    v128.store(d21 + at, inline.always(combine(cr, t21, sr, t22)));
    v128.store(d22 + at, inline.always(combine(cr, t22, minusSr, t21)));
  }
  for (let at = end; at < <usize>count * 4; at += 4) {
    const t11 = sourceCos * load<f32>(d11 + at) + sourceSin * load<f32>(d21 + at);
    const t12 = sourceCos * load<f32>(d12 + at) + sourceSin * load<f32>(d22 + at);
    const t21 = sourceCos * load<f32>(d21 + at) - sourceSin * load<f32>(d11 + at);
    const t22 = sourceCos * load<f32>(d22 + at) - sourceSin * load<f32>(d12 + at);
    store<f32>(d11 + at, receiverCos * t11 + receiverSin * t12);
    store<f32>(d12 + at, receiverCos * t12 - receiverSin * t11);
    store<f32>(d21 + at, receiverCos * t21 + receiverSin * t22);
    store<f32>(d22 + at, receiverCos * t22 - receiverSin * t21);
  }
}
