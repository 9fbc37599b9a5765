import { wrapDegrees } from '../../src-core/model/angles.ts';
import { tidyNumber } from '../../src-core/model/wording.ts';
import { useCommand } from '../state/commands.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { exportFigure } from './figure.ts';
import { moveCursorToNextPanel } from './keys.ts';
import { canKill, toggleKill } from './killing.ts';
import { cursorOrCentre, goToPosition, stepGather, zoomBy } from './navigation.svelte.ts';
import { picking } from './picking.svelte.ts';
import { pictures } from './pictures.svelte.ts';
import { section } from './section.svelte.ts';
import { shown } from './shown.svelte.ts';
import { viewer, type Comparison } from './viewer.svelte.ts';

const ZOOM_STEP = 1.6;
const CLIP_STEP = Math.SQRT2;

/** The trial delay moves by a quarter of a sample. */
export const delayStepMs = (): number => section.extent.intervalMs / 4;

export function setAngle(angleDeg: number): void {
  view.angleDeg = tidyNumber(wrapDegrees(angleDeg));
}

function scaleClip(factor: number): void {
  viewer.chosenClip = Number((viewer.clip * factor).toPrecision(3));
}

export function chooseComparison(compare: Comparison): void {
  viewer.compare = compare;
  if (compare !== 'overlay' && viewer.tool === 'pick') viewer.tool = 'pan';
}

function selectNextPick(step: 1 | -1): void {
  const { picks, selectedIndex } = picking;
  const [position, timeMs] =
    picks.at((selectedIndex < 0 ? Math.min(0, step) : selectedIndex + step) % picks.length) ?? [];
  if (position === undefined) return;
  picking.selectedPosition = position;
  goToPosition(position, timeMs);
}

function useViewCommands(): void {
  const toggle = (compare: Comparison) => () => chooseComparison(shown.compare === compare ? 'off' : compare);
  const hasFour = () => section.isFourComponent;
  for (const tool of ['pan', 'zoom', 'window', 'pick'] as const) useCommand(`tool.${tool}`, () => (viewer.tool = tool));
  useCommand('zoom.in', () => zoomBy(1 / ZOOM_STEP, 1 / ZOOM_STEP));
  useCommand('zoom.out', () => zoomBy(ZOOM_STEP, ZOOM_STEP));
  useCommand(
    'zoom.fit',
    () => (viewer.zoom = null),
    () => viewer.zoom !== null,
  );
  useCommand('panel.enlarge', () => (viewer.enlarged = viewer.enlarged ? null : cursorOrCentre().component), hasFour);
  useCommand('panel.next', moveCursorToNextPanel, hasFour);
  useCommand('panel.wiggle', () => (viewer.style = viewer.style === 'density' ? 'wiggle' : 'density'));
  useCommand('gain.up', () => scaleClip(1 / CLIP_STEP));
  useCommand('gain.down', () => scaleClip(CLIP_STEP));
  useCommand('gain.agc', () => viewer.setAgc(!viewer.hasAgc));
  useCommand('compare.overlay', toggle('overlay'), hasFour);
  useCommand('compare.blink', toggle('blink'), () => shown.before !== null);
  useCommand('compare.difference', toggle('difference'), () => shown.before !== null);
  useCommand(
    'gather.previous',
    () => stepGather(-1),
    () => section.gatherNumber > 0,
  );
  useCommand(
    'gather.next',
    () => stepGather(1),
    () => section.gatherNumber < section.gatherValues.length - 1,
  );
  useCommand('figure.export', exportFigure, () => pictures.current !== null);
}

function useEditCommands(): void {
  const hasFour = () => section.isFourComponent;
  const shiftDelay = (steps: number) => (view.trialDelayMs = tidyNumber(view.trialDelayMs + steps * delayStepMs()));
  const hasSelection = () => picking.selected !== undefined && picking.isOnStage;
  useCommand('angle.down', () => setAngle(view.angleDeg - 1), hasFour);
  useCommand('angle.up', () => setAngle(view.angleDeg + 1), hasFour);
  useCommand('delay.down', () => shiftDelay(-1), hasFour);
  useCommand('delay.up', () => shiftDelay(1), hasFour);
  useCommand(
    'station.kill',
    () => toggleKill(section.stationAt(cursorOrCentre().column)),
    () => canKill() && shown.cursor !== null,
  );
  useCommand('horizon.new', () => picking.create());
  useCommand(
    'pick.previous',
    () => selectNextPick(-1),
    () => picking.picks.length > 0,
  );
  useCommand(
    'pick.next',
    () => selectNextPick(1),
    () => picking.picks.length > 0,
  );
  useCommand('pick.delete', () => picking.remove(), hasSelection);
  useCommand(
    'pick.track',
    () => picking.track(),
    () => hasSelection() && picking.snap !== 'none',
  );
}

/** Call it while the panels start. */
export function usePanelCommands(): void {
  useViewCommands();
  useEditCommands();
}
