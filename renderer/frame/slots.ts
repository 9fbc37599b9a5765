import LayoutGrid from '@lucide/svelte/icons/layout-grid';
import Activity from '@lucide/svelte/icons/activity';
import ChartLine from '@lucide/svelte/icons/chart-line';
import Layers from '@lucide/svelte/icons/layers';
import ListChecks from '@lucide/svelte/icons/list-checks';
import WandSparkles from '@lucide/svelte/icons/wand-sparkles';
import type { Component } from 'svelte';
import type { Dataset } from '../../src-core/model/project/project.ts';
import { analysis } from '../analysis/analysis.svelte.ts';
import AnalysisPanel from '../analysis/AnalysisPanel.svelte';
import AnalysisView from '../analysis/AnalysisView.svelte';
import DelayPlot from '../delays/DelayPlot.svelte';
import DelayTools from '../delays/DelayTools.svelte';
import FlowPanel from '../flow/FlowPanel.svelte';
import JobList from '../jobs/JobList.svelte';
import JobTools from '../jobs/JobTools.svelte';
import LayerTable from '../layers/LayerTable.svelte';
import LayerTools from '../layers/LayerTools.svelte';
import { bench, SPLIT_VIEW } from '../split/bench.svelte.ts';
import MeasurePanel from '../split/MeasurePanel.svelte';
import RecordGroup from '../split/RecordGroup.svelte';
import ResultsPanel from '../split/ResultsPanel.svelte';
import SplitView from '../split/SplitView.svelte';
import { jobs } from '../state/jobs.svelte.ts';
import { view } from '../state/view.svelte.ts';
import type { Icon } from '../ui/controls.ts';
import HeadersPanel from '../viewer/side/HeadersPanel.svelte';
import MotionPanel from '../viewer/side/MotionPanel.svelte';
import RotatePanel from '../viewer/side/RotatePanel.svelte';
import Viewer from '../viewer/Viewer.svelte';

/** A tab of the window. Its component takes no props, reads the shared state and fills its box. */
export interface Slot {
  id: string;
  label: string;
  icon?: Icon;
  component: Component;
  /** Controls to show beside the tabs while this one is chosen. */
  tools?: Component;
  /** It is then mounted only while a four-component dataset is in view. */
  needsDataset?: boolean;
  /** For side and dock panels: the main views that it goes with. By default, all. */
  mainViews?: string[];
  /** For a main view that has no use for the dock, and needs its height. */
  hidesDock?: boolean;
  /** For a main view that shows something other than the dataset: its name. */
  subject?: () => string | undefined;
  /** A count to show on the tab. */
  badge?: () => number;
}

export const MAIN_VIEWS: Slot[] = [
  { id: 'panels', label: 'Panels', icon: LayoutGrid, component: Viewer, needsDataset: true },
  { id: 'analysis', label: 'Analysis', icon: WandSparkles, component: AnalysisView, needsDataset: true },
  {
    id: SPLIT_VIEW,
    label: 'Two-component',
    icon: Activity,
    component: SplitView,
    needsDataset: false,
    hidesDock: true,
    subject: () => bench.entry?.name,
  },
];

export const mainSlot = (): Slot => MAIN_VIEWS.find(({ id }) => id === view.mainView) ?? MAIN_VIEWS[0];

/** The chosen dataset, unless the main view is showing something else. */
export const datasetInSight = (): Dataset | undefined => (mainSlot().needsDataset ? view.dataset : undefined);

export const SIDE_PANELS: Slot[] = [
  { id: 'rotate', label: 'Rotate', component: RotatePanel, needsDataset: true, mainViews: ['panels'] },
  { id: 'flow', label: 'Flow', component: FlowPanel, needsDataset: true, mainViews: ['panels'] },
  { id: 'motion', label: 'Motion', component: MotionPanel, needsDataset: true, mainViews: ['panels'] },
  { id: 'headers', label: 'Headers', component: HeadersPanel, needsDataset: true, mainViews: ['panels'] },
  {
    id: 'analysis',
    label: 'Results',
    component: AnalysisPanel,
    needsDataset: true,
    mainViews: ['analysis'],
    badge: () => analysis.openFaults.length,
  },
  { id: 'split-measure', label: 'Measure', component: MeasurePanel, mainViews: [SPLIT_VIEW] },
  { id: 'split-results', label: 'Results', component: ResultsPanel, mainViews: [SPLIT_VIEW] },
];

export const DOCK_PANELS: Slot[] = [
  { id: 'layers', label: 'Layers', icon: Layers, component: LayerTable, tools: LayerTools, needsDataset: true },
  { id: 'delays', label: 'Delay plot', icon: ChartLine, component: DelayPlot, tools: DelayTools, needsDataset: true },
  {
    id: 'jobs',
    label: 'Jobs',
    icon: ListChecks,
    component: JobList,
    tools: JobTools,
    badge: () => jobs.running.length,
  },
];

/** Shown in the sidebar below the datasets. Each lists its entries whose names contain `search`. */
export const SIDEBAR_SECTIONS: Component<{ search: string }>[] = [RecordGroup];
