// One event in every dialect, made for these tests. None is a real export.

export const FAST = [
  [103, 840],
  [108, 852.5],
  [117, 866],
];
export const SLOW = [
  [103, 848],
  [108, 862],
  [117, 878.5],
];

const xOf = (cdp) => 500000 + 12.5 * (cdp - 101);
const fields = (widths, values) => values.map((value, index) => String(value).padStart(widths[index])).join('');
const rows = (picks, format) => picks.map(([cdp, ms], index) => format(cdp, ms, index));

export const iesxRow = (cdp, ms, line = 'North 7', index = cdp - 100) =>
  `${fields([16, 16, 3, 3, 9, 10, 10, 5, 16], [xOf(cdp).toExponential(8), '6.10000000E+06', 1, 14, ms.toFixed(2), '9.50', cdp.toFixed(2), index, 2])} ${line}::survey`;
export const iesxProfile = (name, unit = 'ms') =>
  `PROFILE ${name.padEnd(20)} TYPE 1  5 made for a test    2d.ifdf  m  ${unit}`;

export const xsdFile = (row, { unit = 4, names = ['S1', 'S2'], sizes = '1 20 1001' } = {}) => [
  `Units 1.0 1.0 ${unit} ${sizes} Offset 0.0 0.0 0.0 Count ${names.length} 3`,
  ...names.flatMap((name, index) => [
    `Segment = ${index + 1} Name ${name}  color = ${index} picks = 3`,
    ...rows(index === 0 ? FAST : SLOW, row),
  ]),
];

const one = (name = null) => [{ name, picks: FAST }];
const pair = (fast, slow) => [
  { name: fast, picks: FAST },
  { name: slow, picks: SLOW },
];

/** `dialect` is what the reader should call it. Each is read with the data of `straightSurvey()` at hand. */
export const SAMPLES = [
  {
    dialect: 'ProMAX .pmx',
    horizons: one(),
    lines: [
      "pkeyvalue = 'cdp' ZKeyValue = time",
      'SKEYVALUE=OFFSET',
      ...rows(FAST, (cdp, ms) => `${cdp}.0 25.0 ${ms}`),
    ],
  },
  {
    dialect: 'ProMAX table export',
    horizons: one(),
    lines: [
      'Top of unit 2',
      fields([10, 10, 10, 10], ['CDP', 'X', 'Y', 'TIME']),
      '-'.repeat(40),
      ...rows(FAST, (cdp, ms) => fields([10, 10, 10, 10], [cdp, xOf(cdp).toFixed(3), '6100000.00', ms])),
    ],
  },
  {
    dialect: 'ProMAX database export',
    horizons: pair('UPPER', 'LOWER'),
    lines: [
      'Value list for Database Order CDP',
      ' Upper',
      '>CDPHORIZON UPPER',
      ' Lower',
      '>CDPHORIZON LOWER',
      '  CDP UPPER LOWER',
      ...rows(FAST, (cdp, ms, n) => `< ${cdp}| ${ms}|${SLOW[n][1]}|`),
      '*END',
    ],
  },
  { dialect: 'XSD', horizons: pair('S1', 'S2'), lines: xsdFile((cdp, ms) => `${cdp}.0 ${cdp - 100}.0 ${ms}`) },
  {
    dialect: 'OpendTect',
    horizons: pair('top 1', 'top 2'),
    lines: [
      '# "Horizon Name" "Line name" "X" "Y" "TraceNr" "ShotPointNr" "Z (ms)" "Amplitude"',
      ...[FAST, SLOW].flatMap((picks, n) =>
        rows(picks, (cdp, ms) => `"top ${n + 1}""N 7"\t${xOf(cdp)}\t6100000\t${cdp}\t4.5\t${ms}\t-3`),
      ),
    ],
  },
  {
    dialect: 'OpendTect',
    horizons: one('top'),
    lines: [
      '# 1: X',
      '# 2: Y',
      '# 3: Trace Nr',
      '# 4: Z (s)',
      '# Horizon: top',
      '#----',
      ...rows(FAST, (cdp, ms) => `${xOf(cdp)} 6100000 ${cdp} ${ms / 1000}`),
      '500225 6100000 119 -',
    ],
  },
  {
    dialect: 'OpendTect 2D',
    horizons: one(),
    lines: rows(FAST, (cdp, ms) => ` "N 7" ${xOf(cdp)} 6100000 ${cdp} ${cdp / 2} ${ms}`),
  },
  {
    dialect: 'Petrel IESX 2D',
    horizons: pair('top a', 'top b'),
    lines: [
      [FAST, 'top a'],
      [SLOW, 'top b'],
    ].flatMap(([picks, name]) => [
      iesxProfile(name),
      'SNAPPING PARAMETERS 5 2 2',
      ...rows(picks, (cdp, ms) => iesxRow(cdp, ms, 'North 7', 12000 + cdp)),
      'EOD',
    ]),
  },
  { dialect: 'X, Y and time', horizons: one(), lines: rows(FAST, (cdp, ms) => `${xOf(cdp) + 2} 6100003 ${-ms}`) },
  {
    dialect: 'Kingdom 2D',
    horizons: one(),
    lines: rows(FAST, (cdp, ms) => `${xOf(cdp)},6100000,N7,${cdp}.00,${ms / 1000},-81.5`),
  },
  { dialect: 'Kingdom 2D', horizons: one(), lines: rows(FAST, (cdp, ms) => `${xOf(cdp)} 6100000 7 ${cdp} ${ms}`) },
  {
    dialect: 'SeisWare 2D',
    horizons: pair('top a', 'top b'),
    lines: [
      '2 -1.5',
      'top a P RED',
      'top b Z GREEN',
      ...rows(FAST, (cdp, ms, n) => `North 7  ${cdp} ${xOf(cdp)} 6100000 ${ms} ${SLOW[n][1]}`),
      'North 7  119 500225 6100000 -1.500 -1.500',
    ],
  },
  { dialect: 'SU xpicker', horizons: one(), lines: rows(FAST, (cdp, ms) => `${ms / 1000} ${cdp}.000000`) },
  { dialect: 'xgraph', horizons: one('delay_ms'), lines: ['"delay_ms', ...rows(FAST, (cdp, ms) => `${cdp} ${ms}`)] },
  {
    dialect: 'plain table',
    horizons: pair('Fast (s)', 'Slow (ms)'),
    lines: [
      'Fast (s);CMP;Slow (ms);delay_ms',
      ...rows(FAST, (cdp, ms, n) => `${ms / 1000};${cdp};${SLOW[n][1]};8`.replaceAll('.', ',')),
    ],
  },
  {
    dialect: 'plain table',
    horizons: pair(null, null),
    lines: rows(FAST, (cdp, ms, n) => `${cdp} ${ms} ${SLOW[n][1]}`),
  },
  {
    dialect: 'plain table',
    horizons: pair('Top', 'Base'),
    lines: ['cdp,Top,Base,amplitude', ...rows(FAST, (cdp, ms, n) => `${cdp},${ms},${SLOW[n][1]},9`)],
  },
];
