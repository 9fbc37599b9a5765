import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../support/commands.ts';
import { largestDifference, ricker, writeSet } from '../support/hand-made-files.ts';
import { readStations } from '../support/jobs.ts';

const SAMPLES = 400;

/**
 * The four components after a wave crosses the layers `[angle, one-way delay]` in turn, as a sum over every sequence
 * of fast and slow legs: each leg projects the wave on its own polarisation.
 */
function afterCrossing(layers, timeMs) {
  const traces = [0, 1, 2, 3].map(() => Array(SAMPLES).fill(0));
  for (let path = 0; path < 2 ** layers.length; path++) {
    const legs = layers.map(([angleDeg, delayMs], index) => {
      const isSlow = (path >> index) & 1;
      return { radians: ((angleDeg + 90 * isSlow) * Math.PI) / 180, delayMs: isSlow * delayMs };
    });
    const coupling = legs
      .slice(1)
      .reduce((product, leg, index) => product * Math.cos(leg.radians - legs[index].radians), 1);
    const wavelet = ricker(
      legs.reduce((sum, leg) => sum + leg.delayMs, timeMs),
      SAMPLES,
      coupling,
    );
    const axes = ({ radians }) => [Math.cos(radians), Math.sin(radians)];
    traces.forEach((trace, component) => {
      const weight = axes(legs[0])[component >> 1] * axes(legs.at(-1))[component & 1];
      wavelet.forEach((value, index) => (trace[index] += weight * value));
    });
  }
  return traces;
}

const reflectedFrom = (layers, timeMs) => afterCrossing([...layers, ...layers.toReversed()], timeMs);
const isotropic = (timeMs) => afterCrossing([[0, 0]], timeMs);
const add = (...stations) =>
  stations.reduce((sum, four) =>
    sum.map((trace, component) => trace.map((value, index) => value + four[component][index])),
  );
const misfit = (station, expected) => largestDifference(station.flat(), expected.flat());

function saved(stations, headersOf = () => ({})) {
  const tracesOf = (component) => stations.map((four, index) => ({ samples: four[component], ...headersOf(index) }));
  return { files: writeSet(join(temporaryFolder(), 'in'), tracesOf) };
}

const layer = (bottom, angleDeg, delayMs) => ({
  bottom,
  angle: { kind: 'constant', angleDeg },
  delay: { kind: 'constant', delayMs },
});

describe('rotate', () => {
  it('puts the fast wave on 11, and turns add up', () => {
    const [station] = readStations(saved([afterCrossing([[30, 12]], 200)]), [
      { rotate: { angleDeg: 50 } },
      { rotate: { angleDeg: -20 } },
    ]);
    expect(misfit(station, afterCrossing([[0, 12]], 200))).toBeLessThan(1e-6);
  });

  it('turns the receivers on their own', () => {
    // Geophone 1 points 20 degrees from x toward y, so it sees a wave polarised along x at -20 degrees.
    const [c, s] = [Math.cos(Math.PI / 9), Math.sin(Math.PI / 9)];
    const recorded = [c, -s, s, c].map((weight) => ricker(200, SAMPLES, weight));
    expect(
      misfit(readStations(saved([recorded]), [{ rotate: { angleDeg: 0, receiverAngleDeg: -20 } }])[0], isotropic(200)),
    ).toBeLessThan(1e-6);
  });

  it.each(['cdp', 'depth'])('follows a table along %s by the shorter turn, and holds its ends', (along) => {
    const input = saved(
      [170, 170, 175, 0, 5, 10, 10].map((angleDeg) => afterCrossing([[angleDeg, 12]], 200)),
      (index) => ({
        cdp: 10 * index,
        gelev: -1000 * index,
        scalel: -100,
      }),
    );
    const angles = {
      along,
      points: [
        [10, 170],
        [50, 10],
      ],
    };
    for (const station of readStations(input, [{ rotate: { angles } }]))
      expect(misfit(station, afterCrossing([[0, 12]], 200))).toBeLessThan(1e-6);
  });

  it('takes gelev as a depth when told +gelev', () => {
    const input = saved([afterCrossing([[40, 12]], 200)], () => ({ gelev: 50 }));
    const angles = {
      along: 'depth',
      points: [
        [0, 20],
        [100, 60],
      ],
    };
    const [station] = readStations(input, [{ rotate: { angles, depthWord: '+gelev' } }]);
    expect(misfit(station, afterCrossing([[0, 12]], 200))).toBeLessThan(1e-6);
  });

  it('refuses a table for other CDPs, and a single component', () => {
    const input = saved([isotropic(200)]);
    expect(() => readStations(input, [{ rotate: { angles: { along: 'cdp', points: [[5, 1]] } } }])).toThrow(
      /wholly outside/,
    );
    expect(() => readStations({ files: [input.files[0]] }, [{ rotate: { angleDeg: 1 } }])).toThrow(
      /needs four components/,
    );
  });
});

describe('a VSP under 30 degrees and 10 ms, then 70 degrees and 8 ms', () => {
  const deep = afterCrossing(
    [
      [30, 10],
      [70, 8],
    ],
    200,
  );
  const stripped = (vspSide) =>
    readStations(saved([deep]), [
      { rotate: { angleDeg: 30 } },
      { strip: { delayMs: 10, vsp: true, vspSide } },
      { rotate: { angleDeg: 40 } },
    ])[0];
  const energy = (...traces) => traces.flat().reduce((sum, value) => sum + value ** 2, 0);

  it('shows the lower layer alone once the slow source is advanced', () => {
    expect(misfit(stripped('source'), afterCrossing([[0, 8]], 200))).toBeLessThan(1e-3);
  });

  it("does not by the mctshift manual's rule, which advances the slow receiver", () => {
    const station = stripped('receiver');
    expect(energy(station[1], station[2]) / energy(...station)).toBeGreaterThan(0.15);
  });

  it('is stripped level by level by a layer table', () => {
    const levels = [
      afterCrossing([[30, 5]], 100),
      afterCrossing([[30, 10]], 150),
      afterCrossing(
        [
          [30, 10],
          [70, 4],
        ],
        175,
      ),
      deep,
    ];
    const input = saved(levels, (index) => ({ gelev: -100 * (index + 1) }));
    const layers = [layer({ kind: 'depth', depthM: 200 }, 30, 10), layer({ kind: 'depth', depthM: 400 }, 70, 8)];
    const result = readStations(input, [{ layers: { mode: 'vsp', layers } }]);
    expect(result[0]).toEqual(readStations(input)[0]);
    [isotropic(150), afterCrossing([[70, 4]], 175), isotropic(200)].forEach((expected, index) => {
      expect(misfit(result[index + 1], expected)).toBeLessThan(1e-3);
    });
  });
});

describe('reflections under two layers', () => {
  const [upper, lower] = [
    [30, 5.5],
    [75, 4.2],
  ];
  const shallow = reflectedFrom([[30, 2]], 100);
  const events = [shallow, reflectedFrom([upper], 300), reflectedFrom([upper, lower], 600)];
  const layers = [
    layer({ kind: 'horizon', horizon: { name: 'top', picks: [[101, 300]] } }, 30, 11),
    layer({ kind: 'time', timeMs: 600 }, 75, 8.4),
  ];
  const run = (stations, settings) =>
    readStations(saved(stations), [{ layers: { mode: 'reflection', layers, ...settings } }])[0];

  it('lose both below the last bottom when traces are shifted whole', () => {
    expect(misfit(run([events[2]]), isotropic(600))).toBeLessThan(1e-3);
  });

  it('lose, at each time, only the layers above when spliced', () => {
    expect(misfit(run([add(...events)], { splice: true }), add(shallow, isotropic(300), isotropic(600)))).toBeLessThan(
      1e-3,
    );
  });

  it("can be left in the last layer's frame", () => {
    const untouchedLower = [layers[0], layer({ kind: 'time', timeMs: 600 }, 75, 0)];
    for (const splice of [false, true]) {
      expect(
        misfit(
          run([events[2]], { layers: untouchedLower, frame: 'last-layer', splice }),
          reflectedFrom([[0, 4.2]], 600),
        ),
      ).toBeLessThan(1e-3);
    }
  });

  it('cannot end at a depth', () => {
    expect(() => run([events[2]], { layers: [layer({ kind: 'depth', depthM: 1 }, 0, 0)] })).toThrow(/end at depths/);
  });
});
