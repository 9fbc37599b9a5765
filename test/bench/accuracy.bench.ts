// Makes the data harder, one way at a time, until the analysis fails. It prints the tables of docs/accuracy.md.
import { range } from 'd3';
import { analyzeSurvey } from '../../src-core/engine/analysis/analyze-input.ts';
import { turnDegrees } from '../../src-core/model/angles.ts';
import { synthesizeLine } from '../../src-core/synthetic/line.ts';
import { randomVspModel } from '../../src-core/synthetic/random-models.ts';
import { valueAt } from '../../src-core/synthetic/recording.ts';
import { synthesizeVsp } from '../../src-core/synthetic/vsp.ts';
import * as lines from '../support/line-trials.ts';
import { printResult } from './harness.ts';

export const title = 'Accuracy of the analysis, and its limits';

const SCALE = Number(process.env.ACCURACY_SCALE ?? 1);
const [STATED_TRIALS, HARDER_TRIALS] = [60, 15].map((count) => Math.ceil(SCALE * count));
/** Apart from the seeds of the tests. */
const FIRST_SEED = 5000;
const VSP_LIMITS = { angleDeg: 4, delayMs: 1, bottomLevels: 3 };

const eachLayer = (model, change) => ({
  ...model,
  layers: model.layers.map((one, at) => ({ ...one, ...change(one, at) })),
});
const scaled = (varying, factor) => (position) => factor * valueAt(varying, position);

function vspMisses({ layers }, model) {
  if (layers.length !== model.layers.length || layers.some(({ resolved }) => !resolved)) return null;
  return layers.map((layer, index) => {
    const { angleDeg, delayMs, bottomM } = model.layers[index];
    const [turnDeg, missMs] = [turnDegrees(angleDeg, layer.angleDeg), layer.delayMs - delayMs];
    return {
      angleDeg: Math.abs(turnDeg),
      delayMs: Math.abs(missMs),
      bottomLevels: Math.abs(layer.bottom - bottomM) / (model.depthsM[1] - model.depthsM[0]),
      angleInErrors: turnDeg / layer.angleErrorDeg,
      delayInErrors: missMs / layer.delayErrorMs,
    };
  });
}

const VSP = {
  name: 'VSP',
  draw: randomVspModel,
  analyse: (model) => analyzeSurvey(synthesizeVsp(model), { mode: 'vsp' }),
  try(model) {
    const result = this.analyse(model);
    const misses = vspMisses(result, model);
    return { result, misses, passes: [lines.isWithin(misses, VSP_LIMITS)] };
  },
  limits: ['Within limits'],
  thin(model, factor) {
    const depthsM = model.depthsM.slice(0, Math.round(factor * model.depthsM.length));
    const levelOf = (bottomM) => Math.round((model.depthsM.indexOf(bottomM) + 1) * factor) - 1;
    return eachLayer({ ...model, depthsM }, (one) => ({
      bottomM: depthsM[levelOf(one.bottomM)],
      delayMs: factor * one.delayMs,
    }));
  },
};

const LINE = {
  name: 'Line',
  draw: (seed, conditions) => lines.variedLineModel(seed, conditions && { cdpCount: 60, ...conditions }),
  analyse: (model) => analyzeSurvey(synthesizeLine(model), { mode: 'reflection' }),
  try(model) {
    const [survey, truth] = [synthesizeLine(model), lines.truthOf(model)];
    const result = analyzeSurvey(survey, { mode: 'reflection' });
    const given = analyzeSurvey(survey, { mode: 'reflection', horizons: lines.horizonsOf(truth) });
    const misses = lines.missesOf(result, truth);
    const passes = [
      lines.isWithin(misses, lines.WITHOUT_HELP),
      lines.isWithin(lines.missesOf(given, truth), lines.WITH_HORIZONS),
    ];
    return { result, misses, passes };
  },
  limits: ['Within limits', 'With horizons'],
  thin: (model, factor) =>
    eachLayer(model, ({ bottomMs, delayMs }) => ({
      bottomMs: scaled(bottomMs, factor),
      delayMs: scaled(delayMs, factor),
    })),
};

function hardships(survey) {
  const weaken = (strength) => (model) =>
    eachLayer(model, (one, at) =>
      at < model.layers.length - 1 ? { bottomStrength: strength * one.bottomStrength } : {},
    );
  return [
    ...[0.1, 0.2, 0.4].map((noiseRms) => [`Noise ${100 * noiseRms} %`, (model) => ({ ...model, noiseRms })]),
    ...[2, 4, 8].map((times) => [`Layers ${times} times thinner`, (model) => survey.thin(model, 1 / times)]),
    ...(survey === LINE ? [0.5, 0.25, 0] : []).map((strength) => [`Boundary reflects ${strength}`, weaken(strength)]),
    ...[0.9, 0.7, 0.5].map((slowAmplitude) => [
      `Slow wave keeps ${slowAmplitude}`,
      (model) => eachLayer(model, () => ({ slowAmplitude })),
    ]),
  ];
}

const seeds = (count) => range(FIRST_SEED, FIRST_SEED + count);
const printRow = (cells) => console.log(`  | ${cells.join(' | ')} |`);

function printTrials(label, trials) {
  const tally = (test) => `${trials.filter(test).length}/${trials.length}`;
  const misses = trials.flatMap((trial) => trial.misses ?? []);
  const rmsOf = (key) => (misses.length > 0 ? lines.rms(misses.map((miss) => miss[key])).toFixed(2) : '–');
  printRow([
    label,
    tally(({ misses }) => misses !== null),
    ...trials[0].passes.map((_, index) => tally(({ passes }) => passes[index])),
    ...['angleDeg', 'delayMs'].map(rmsOf),
    `${rmsOf('angleInErrors')}, ${rmsOf('delayInErrors')}`,
    tally(({ result }) => result.warnings.length > 0),
  ]);
}

function study(survey) {
  const titles = [survey.name, 'Right count', ...survey.limits, 'Angle (°)', 'Delay (ms)', 'Miss / error', 'Warned'];
  printRow(titles);
  printRow(titles.map(() => '---'));
  const stated = seeds(STATED_TRIALS).map((seed) => survey.try(survey.draw(seed)));
  printTrials('As stated', stated);
  for (const [label, harden] of hardships(survey)) {
    printTrials(
      label,
      seeds(HARDER_TRIALS).map((seed) => survey.try(harden(survey.draw(seed, { layerCount: 2 })))),
    );
  }

  const share = stated.filter(({ passes }) => passes.every(Boolean)).length / stated.length;
  printResult(`${survey.name}: within all limits, as stated`, `${(100 * share).toFixed(0)} %`, {
    text: '95 %',
    met: share >= 0.95,
  });
  const isotropic = seeds(2 * HARDER_TRIALS).map((seed) => eachLayer(survey.draw(seed, {}), () => ({ delayMs: 0 })));
  const alarms = isotropic.filter((model) => survey.analyse(model).layers.some(({ resolved }) => resolved)).length;
  printResult(`${survey.name}: isotropic models called split`, `${alarms}/${isotropic.length}`, {
    text: '0',
    met: alarms === 0,
  });
}

export function run() {
  for (const survey of [LINE, VSP]) study(survey);
}
