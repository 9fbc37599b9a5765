/** Which folders each folder may import. docs/architecture.md says what each one is for. */
const PORTABLE = {
  model: [],
  kernels: ['model'],
  synthetic: ['model', 'kernels'],
  analysis: ['model', 'kernels'],
  formats: ['model', 'kernels'],
  operators: ['model', 'kernels'],
  legacy: ['model', 'operators'],
  plot: ['model'],
  report: ['model', 'plot'],
  api: ['model'],
};
const portable = Object.keys(PORTABLE);
const CORE = {
  ...PORTABLE,
  catalog: ['model'],
  engine: [...portable, 'catalog'],
  server: ['model', 'api', 'engine'],
  cli: [...portable, 'catalog', 'engine', 'server'],
};

/**
 * @param {string} folder
 * @param {string[]} allowed folders of src-core
 */
function onlyImports(folder, allowed) {
  return {
    name: `imports-of-${folder}`,
    severity: 'error',
    from: { path: `^${folder}/` },
    to: {
      path: '^(src-core|electron|renderer|build|test)/',
      pathNot: [`^${folder}/`, ...allowed.map((name) => `^src-core/${name}/`)],
    },
  };
}

module.exports = {
  forbidden: [
    ...Object.entries(CORE).map(([folder, allowed]) => onlyImports(`src-core/${folder}`, allowed)),
    onlyImports('electron', ['model', 'api', 'engine']),
    onlyImports('renderer', ['model', 'kernels', 'analysis/split', 'api', 'plot']),
    {
      name: 'no-node-in-portable-code',
      severity: 'error',
      from: { path: `^(renderer|src-core/(${portable.join('|')}))/` },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      // A component that draws nested groups includes itself.
      from: { pathNot: '/Shapes\\.svelte$' },
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['svelte', 'import', 'default'] },
  },
};
