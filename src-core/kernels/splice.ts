/** Fades `into` over to `below` with a squared sine that is 0 at sample `start` and 1 from sample `end` on. */
export function spliceBelow(into: Float32Array, below: Float32Array, start: number, end: number): void {
  const firstWhole = Math.min(into.length, Math.max(0, Math.ceil(end)));
  for (let index = Math.max(0, Math.ceil(start)); index < firstWhole; index++) {
    const weight = Math.sin(((Math.PI / 2) * (index - start)) / (end - start)) ** 2;
    into[index] += weight * (below[index] - into[index]);
  }
  into.set(below.subarray(firstWhole), firstWhole);
}
