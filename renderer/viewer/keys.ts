import { COMPONENTS } from '../../src-core/model/components.ts';
import { panViewport } from '../../src-core/plot/panels/viewport.ts';
import { cursorOrCentre, moveCursor, pinCursor, showViewport } from './navigation.svelte.ts';
import { picking } from './picking.svelte.ts';
import { section } from './section.svelte.ts';
import { viewer } from './viewer.svelte.ts';

const ARROWS: Partial<Record<string, [across: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const LONG_STEP = 10;
const PAN_SHARE = 0.2;

function pan(across: number, down: number): void {
  const { viewport } = section;
  const [columns, ms] = [viewport.right - viewport.left, viewport.bottomMs - viewport.topMs];
  showViewport(panViewport(viewport, PAN_SHARE * across * columns, PAN_SHARE * down * ms));
}

export function pickAtCursor(): void {
  const { column, timeMs, component } = cursorOrCentre();
  if (picking.begin(component)) picking.drag([section.valueAt(section.positionWord, column), timeMs], true);
}

export function moveCursorToNextPanel(): void {
  const component = COMPONENTS[(COMPONENTS.indexOf(cursorOrCentre().component) + 1) % COMPONENTS.length];
  pinCursor({ component });
  viewer.enlarged &&= component;
}

/** The keys that work only while the panels have the focus. The others are commands of the window. */
export function handlePanelKey(event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  const step = event.shiftKey ? LONG_STEP : 1;
  if (arrow && (event.ctrlKey || event.metaKey)) pan(...arrow);
  else if (arrow) moveCursor(step * arrow[0], step * arrow[1]);
  else if (event.key === 'Enter' && viewer.tool === 'pick') pickAtCursor();
  else if (event.key === 'Escape') [viewer.tool, viewer.pinned, picking.selectedPosition] = ['pan', null, null];
  else return;
  event.preventDefault();
}
