// Plain twins of the mute, stack, moveout and median kernels, written straight from the old programs' arithmetic.
const f = Math.fround;

export function plainCurve(xs, ys, position, before = ys[0]) {
  const [X, Y, x] = [xs.map(f), ys.map(f), f(position)];
  const last = X.length - 1;
  const isReached = (k) => (X[last] >= X[0] ? X[k] <= x : X[k] >= x);
  const k = X.findLastIndex((_, index) => isReached(index));
  if (k < 0) return f(before);
  if (k === last) return Y[last];
  return f(Y[k] + f(f(f(x - X[k]) * f(Y[k + 1] - Y[k])) / f(X[k + 1] - X[k])));
}

export function plainWeights(count, start, taperLength) {
  return Float32Array.from({ length: count }, (_, i) => {
    if (i < start) return 0;
    return i - start < taperLength ? f(Math.sin(((i - start + 1) * Math.PI) / (2 * taperLength))) ** 2 : 1;
  });
}

export function plainStack(traces, starts, taperLength) {
  const [sum, fold] = [0, 1].map(() => new Float32Array(traces[0].length));
  traces.forEach((trace, index) => {
    let start = starts[index];
    while (trace[start] === 0) start++;
    plainWeights(trace.length, start, taperLength).forEach((weight, i) => {
      sum[i] += f(weight * trace[i]);
      fold[i] += weight;
    });
  });
  return sum.map((total, i) => total / Math.max(fold[i], 1));
}

function sinc8(table, trace, position) {
  const q = f(position + 8);
  const k = Math.floor(q);
  const row = Math.floor(f(f(f(q - k) * 512) + 0.5));
  let sum = 0;
  for (let j = 0; j < 8; j++) sum += table[8 * row + j] * (trace[k - 11 + j] ?? 0);
  return sum;
}

export function plainMoveout(table, trace, velocities, offset, { startS, intervalS, minSlope, rampS, inverse }) {
  const [n, o1, d1] = [trace.length, f(startS), f(intervalS)];
  const p = trace.map((_, i) => {
    const t0 = f(f(i * d1) + o1);
    const lateral = f(f(offset * offset) * f(1 / f(velocities[i] ** 2)));
    return f(f(Math.sqrt(f(f(t0 * t0) + lateral))) - o1) / d1;
  });
  const m = Math.max(
    1,
    p.findLastIndex((_, i) => i >= 2 && f(p[i] - p[i - 1]) < f(minSlope)),
  );
  const rampSamples = f(f(rampS) / d1);
  if (!inverse) return p.map((at, i) => (i < m ? 0 : sinc8(table, trace, at) * Math.min(1, (i - m + 1) / rampSamples)));
  return p.map((_, i) => {
    const j = p.findIndex((at, k) => k >= m && at <= i && i <= p[k + 1]);
    if (j < 0 || i < Math.min(Math.floor(f(1 + p[m])), n - 2)) return 0;
    return sinc8(table, trace, f(j + f(f(i - p[j]) / f(p[j + 1] - p[j]))));
  });
}

export function plainMedian(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return f((sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2);
}

export function plainVectorMedian(vectors) {
  const distance = (a, b) => Math.hypot(...a.map((value, component) => value - b[component]));
  const totals = vectors.map((a) => vectors.reduce((total, b) => total + distance(a, b), 0));
  return vectors[totals.indexOf(Math.min(...totals))];
}

/** sumedian as it was meant: whole-sample `shifts`, mirrored edges, and a `mix` that starts at the latest trace. */
export function plainSumedian(traces, shifts, { mix, width = mix.length, sign = -1, subtract = true }) {
  const [half, last] = [(width - 1) / 2, traces.length - 1];
  const mirrored = (i) => (last === 0 ? 0 : i < 0 ? mirrored(-i) : i > last ? mirrored(2 * last - i) : i);
  return traces.map((trace, i) =>
    trace.map((sample, j) => {
      const neighbours = Array.from({ length: width }, (_, k) => mirrored(i + half - k)).map(
        (other) => traces[other][j - sign * (shifts[other] - shifts[i])] ?? 0,
      );
      const estimate = mix
        ? neighbours.reduce((sum, value, k) => sum + (mix[k] / width) * value, 0)
        : plainMedian(neighbours);
      return subtract ? sample - estimate : estimate;
    }),
  );
}

export function largestDifference(actual, expected) {
  const [a, b] = [actual, expected].map((values) =>
    typeof values[0] === 'number' ? [...values] : values.flatMap((row) => [...row]),
  );
  if (a.length !== b.length) throw new Error(`${a.length} values where ${b.length} were expected`);
  return a.reduce((largest, value, index) => Math.max(largest, Math.abs(value - b[index])), 0);
}
