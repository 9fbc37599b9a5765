// Filters across neighbouring traces. `rows` is a list of addresses, one for each neighbour, already lined up.
// Rows are read, and estimates written, up to `count` rounded up to a whole tile of 32 samples.

const TILE_BYTES: usize = 128;

function rowAt(rows: usize, index: i32): usize {
  return load<u32>(rows + <usize>index * 4);
}

/** output = samples - estimate. */
export function subtractSamples(output: usize, samples: usize, estimate: usize, count: i32): void {
  const end = <usize>count * 4;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16)
    v128.store(output + at, f32x4.sub(v128.load(samples + at), v128.load(estimate + at)));
  for (; at < end; at += 4) store<f32>(output + at, load<f32>(samples + at) - load<f32>(estimate + at));
}

/** estimate = the sum of weights[k] * row k, added in that order. */
export function mixRows(estimate: usize, rows: usize, rowCount: i32, weights: usize, count: i32): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 64) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let k = 0; k < rowCount; k++) {
      const row = rowAt(rows, k) + at;
      const weight = v128.load32_splat(weights + <usize>k * 4);
      a = f32x4.add(a, f32x4.mul(weight, v128.load(row)));
      b = f32x4.add(b, f32x4.mul(weight, v128.load(row, 16)));
      c = f32x4.add(c, f32x4.mul(weight, v128.load(row, 32)));
      d = f32x4.add(d, f32x4.mul(weight, v128.load(row, 48)));
    }
    v128.store(estimate + at, a);
    v128.store(estimate + at, b, 16);
    v128.store(estimate + at, c, 32);
    v128.store(estimate + at, d, 48);
  }
}

function orderVectors(low: usize, high: usize, lowFrom: usize, highFrom: usize): void {
  const a = v128.load(lowFrom);
  const b = v128.load(highFrom);
  v128.store(low, f32x4.pmin(a, b));
  v128.store(high, f32x4.pmax(b, a));
}

function orderHalfTiles(low: usize, high: usize, lowFrom: usize, highFrom: usize): void {
  inline.always(orderVectors(low, high, lowFrom, highFrom));
  inline.always(orderVectors(low + 16, high + 16, lowFrom + 16, highFrom + 16));
  inline.always(orderVectors(low + 32, high + 32, lowFrom + 32, highFrom + 32));
  inline.always(orderVectors(low + 48, high + 48, lowFrom + 48, highFrom + 48));
}

/**
 * estimate = the middle row at each sample, or the mean of the middle two. `network` lists `pairCount` pairs of rows
 * to put in order. `tiles` has room for one tile of each row, and `sources` for its address.
 */
export function medianOfRows(
  estimate: usize,
  rows: usize,
  rowCount: i32,
  network: usize,
  pairCount: i32,
  tiles: usize,
  sources: usize,
  count: i32,
): void {
  const networkEnd = network + <usize>pairCount * 8;
  for (let at: usize = 0; at < <usize>count * 4; at += TILE_BYTES) {
    // A row is read where it lies until its first comparison moves it to its tile.
    for (let k = 0; k < rowCount; k++) store<u32>(sources + <usize>k * 4, <u32>(rowAt(rows, k) + at));
    for (let pair = network; pair < networkEnd; pair += 8) {
      const lowRow = load<i32>(pair);
      const highRow = load<i32>(pair, 4);
      const low = tiles + <usize>lowRow * TILE_BYTES;
      const high = tiles + <usize>highRow * TILE_BYTES;
      const lowFrom = rowAt(sources, lowRow);
      const highFrom = rowAt(sources, highRow);
      inline.always(orderHalfTiles(low, high, lowFrom, highFrom));
      inline.always(orderHalfTiles(low + 64, high + 64, lowFrom + 64, highFrom + 64));
      store<u32>(sources + <usize>lowRow * 4, <u32>low);
      store<u32>(sources + <usize>highRow * 4, <u32>high);
    }
    storeMiddle(estimate + at, rowAt(sources, (rowCount - 1) >> 1), rowAt(sources, rowCount >> 1));
  }
}

function storeMiddle(to: usize, lower: usize, upper: usize): void {
  const half = f32x4.splat(0.5);
  for (let at: usize = 0; at < TILE_BYTES; at += 16) {
    const a = v128.load(lower + at);
    v128.store(to + at, lower === upper ? a : f32x4.add(f32x4.mul(a, half), f32x4.mul(v128.load(upper + at), half)));
  }
}

/** A member is four vectors of components, then one of summed distances. */
const MEMBER_BYTES: usize = 80;

/** Scales each sample's members to about 1, so that their squares neither overflow nor vanish. */
function loadMembers(members: usize, rows: usize, rowCount: i32, stride: usize, at: usize): void {
  let largest = f32x4.splat(1e-37);
  for (let k = 0; k < rowCount; k++) {
    const row = rowAt(rows, k) + at;
    for (let c: usize = 0; c < 4; c++) largest = f32x4.pmax(largest, f32x4.abs(v128.load(row + c * stride)));
  }
  const scale = f32x4.div(f32x4.splat(1), largest);
  for (let k = 0; k < rowCount; k++) {
    const row = rowAt(rows, k) + at;
    const member = members + <usize>k * MEMBER_BYTES;
    for (let c: usize = 0; c < 4; c++) v128.store(member + c * 16, f32x4.mul(scale, v128.load(row + c * stride)));
    v128.store(member, f32x4.splat(0), 64);
  }
}

function squaredDifference(a: usize, b: usize): v128 {
  const difference = f32x4.sub(v128.load(a), v128.load(b));
  return f32x4.mul(difference, difference);
}

function sumDistances(members: usize, rowCount: i32): void {
  const end = members + <usize>rowCount * MEMBER_BYTES;
  for (let a = members; a < end; a += MEMBER_BYTES) {
    let total = v128.load(a, 64);
    for (let b = a + MEMBER_BYTES; b < end; b += MEMBER_BYTES) {
      const firstSource = f32x4.add(squaredDifference(a, b), squaredDifference(a + 16, b + 16));
      const secondSource = f32x4.add(squaredDifference(a + 32, b + 32), squaredDifference(a + 48, b + 48));
      const distance = f32x4.sqrt(f32x4.add(firstSource, secondSource));
      total = f32x4.add(total, distance);
      v128.store(b, f32x4.add(v128.load(b, 64), distance), 64);
    }
    v128.store(a, total, 64);
  }
}

/**
 * At each sample, picks the row whose four components have the least summed Euclidean distance to the other rows'.
 * Rotation keeps those distances, so it commutes with this. A later row must win by 1 part in 10^5, so that rounding
 * cannot decide a tie. A row's components, and the estimate's, lie `stride` bytes apart.
 */
export function vectorMedianOfRows(
  estimate: usize,
  rows: usize,
  rowCount: i32,
  stride: usize,
  members: usize,
  count: i32,
): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 16) {
    loadMembers(members, rows, rowCount, stride, at);
    sumDistances(members, rowCount);
    let toBeat = f32x4.splat(0);
    for (let k = 0; k < rowCount; k++) {
      const total = v128.load(members + <usize>k * MEMBER_BYTES, 64);
      const wins = k === 0 ? i32x4.splat(-1) : f32x4.lt(total, toBeat);
      toBeat = v128.bitselect(f32x4.mul(total, f32x4.splat(0.99999)), toBeat, wins);
      const row = rowAt(rows, k) + at;
      for (let c: usize = 0; c < 4; c++) {
        const to = estimate + c * stride + at;
        v128.store(to, v128.bitselect(v128.load(row + c * stride), v128.load(to), wins));
      }
    }
  }
}
