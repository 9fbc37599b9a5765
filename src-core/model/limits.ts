/** Far above real use. Input past a limit is refused before anything is allocated for it. */
export const LIMITS = {
  samplesPerTrace: 1_000_000,
  fileHeaderBytes: 16 * 2 ** 20,
  traceHeaderBytes: 64 * 2 ** 10,
  tableBytes: 256 * 2 ** 20,
  tableRows: 2_000_000,
  recipeBytes: 64 * 2 ** 20,
  recipeSteps: 1000,
  layers: 100,
  /** Of samples, which the analysis holds in memory. */
  analysisBytes: 2 * 2 ** 30,
  expressionDepth: 100,
  pipelineCharacters: 2 ** 20,
  windowTraces: 1001,
  requestBytes: 64 * 2 ** 20,
} as const;
