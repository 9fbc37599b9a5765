// A process that keeps saving to a project: writer.ts FOLDER SAVES PICKS. Each save adds two horizons together.
import { writeSync } from 'node:fs';
import { readProject, saveChanges } from '../../src-core/catalog/catalog.ts';
import { put, toChanges } from '../../src-core/model/project/edits.ts';

const [folder, saves, pickCount] = process.argv.slice(2);
const { project } = readProject(folder);
const picks = Array.from({ length: Number(pickCount) }, (_, cdp) => [cdp, 1000.5]);
try {
  for (let save = 0; save < Number(saves); save++) {
    const pair = ['a', 'b'].map((half) => ({ ...project.horizons[0], id: `${process.pid}-${save}-${half}`, picks }));
    saveChanges(
      folder,
      toChanges(
        project,
        pair.map((horizon) => put('horizons', horizon)),
      ),
    );
    writeSync(1, '.');
  }
} catch (error) {
  writeSync(2, error.message);
}
