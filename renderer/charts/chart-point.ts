/** Where the pointer is on a chart, in the units of its axes. */
export interface ChartPoint {
  x: number;
  y: number;
  event: MouseEvent;
}
