// Muting and stacking. A trace's weight is 0 before `start`, taper[k] at start + k, and 1 after the taper.

function at(array: usize, index: i32): usize {
  return array + <usize>index * 4;
}

/** samples *= weight. Muted samples become +0 whatever they held. */
export function muteSamples(samples: usize, count: i32, start: i32, taper: usize, taperCount: i32): void {
  const taperEnd = min(count, start + taperCount);
  let i = 0;
  for (; i + 4 <= start; i += 4) v128.store(at(samples, i), f32x4.splat(0));
  for (; i < start; i++) store<f32>(at(samples, i), 0);
  for (; i < taperEnd; i++) {
    store<f32>(at(samples, i), load<f32>(at(samples, i)) * load<f32>(at(taper, i - start)));
  }
}

/** The first sample from `start` on that is not exactly zero, or `count`. */
export function firstLiveSample(samples: usize, count: i32, start: i32): i32 {
  let i = start;
  while (i + 4 <= count && i32x4.all_true(f32x4.eq(v128.load(at(samples, i)), f32x4.splat(0)))) i += 4;
  while (i < count && load<f32>(at(samples, i)) === 0) i++;
  return i;
}

/** sum += weight * samples. */
export function addWeighted(sum: usize, samples: usize, count: i32, start: i32, taper: usize, taperCount: i32): void {
  const taperEnd = min(count, start + taperCount);
  let i = start;
  for (; i < taperEnd; i++) {
    store<f32>(at(sum, i), load<f32>(at(sum, i)) + load<f32>(at(taper, i - start)) * load<f32>(at(samples, i)));
  }
  for (; i + 4 <= count; i += 4) v128.store(at(sum, i), f32x4.add(v128.load(at(sum, i)), v128.load(at(samples, i))));
  for (; i < count; i++) store<f32>(at(sum, i), load<f32>(at(sum, i)) + load<f32>(at(samples, i)));
}

/** output = sum / max(fold, 1). */
export function divideByFold(output: usize, sum: usize, fold: usize, count: i32): void {
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    v128.store(at(output, i), f32x4.div(v128.load(at(sum, i)), f32x4.pmax(v128.load(at(fold, i)), f32x4.splat(1))));
  }
  for (; i < count; i++) store<f32>(at(output, i), load<f32>(at(sum, i)) / max<f32>(load<f32>(at(fold, i)), 1));
}
