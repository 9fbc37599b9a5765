import { newId, unusedName } from './project-entry.ts';
import { layersOf, type Project, type ProjectLayer } from './project.ts';

export type LayerFields = Pick<ProjectLayer, 'bottom' | 'angle' | 'delay'> & Partial<ProjectLayer>;

/** A layer below all that the dataset has. */
export function newLayer(project: Project, datasetId: string, fields: LayerFields): ProjectLayer {
  const above = layersOf(project, datasetId);
  return {
    id: newId(),
    name: unusedName(`Layer ${above.length + 1}`, above),
    datasetId,
    order: (above.at(-1)?.order ?? 0) + 1,
    slowComponent: '22',
    ...fields,
  };
}
