import { usageError } from '../../model/errors.ts';
import { warning } from '../../model/notice.ts';
import type { Arguments } from '../arguments.ts';
import type { OldProgram, StepAction } from '../program.ts';
import { pairUp, timeCurve, toMs } from './curves.ts';

const step = (operator: string, parameters: Record<string, unknown>): StepAction => ({
  kind: 'step',
  step: { operator, parameters },
});

const MUTE_PARAMETERS = {
  'xmute=': 'Offsets, signed, rising or falling.',
  'tmute=': 'The mute time at each of them, in seconds. Beyond the list the end values are held.',
  'ntaper=12': 'Samples in the sine-squared taper below the mute.',
};

const muteParameters = (args: Arguments) => ({
  curve: timeCurve(args, 'xmute', 'tmute'),
  taperSamples: args.integer('ntaper', 0) ?? 12,
  signedOffsets: true,
});

export const sftahmute: OldProgram = {
  name: 'sftahmute',
  suite: 'Madagascar',
  example: 'sftahmute xmute=0,2000 tmute=0,1.2',
  parameters: MUTE_PARAMETERS,
  notes: 'Offsets keep their sign: with xmute=0,... every negative offset gets the first time.',
  translate: (args) => step('mute', muteParameters(args)),
};

export const sftahstack: OldProgram = {
  name: 'sftahstack',
  suite: 'Madagascar',
  example: 'sftahstack key=iline,xline',
  parameters: { 'key=': 'The header keys that define a gather.', ...MUTE_PARAMETERS },
  oldNames: { keys: 'key' },
  notes:
    'The mute is optional, and without it there is no taper. A trace counts from its first sample that is not zero. ' +
    'The sum is divided by the summed weights, or by 1 if they come to less. The first header of the gather is kept.',
  translate(args, { notify }) {
    const isMuted = args.has('xmute') || args.has('tmute');
    if (!isMuted && args.has('ntaper')) {
      notify(warning('taper-without-mute', 'ntaper is ignored without xmute and tmute: there is no taper.'));
    }
    const mute = isMuted ? muteParameters(args) : {};
    return step('stack', { keys: args.list('key'), ...mute, includeDead: true, keepHeader: true });
  },
};

export const sftahmakeskey: OldProgram = {
  name: 'sftahmakeskey',
  suite: 'Madagascar',
  example: 'sftahmakeskey pkey=iline,xline skey=cdpt',
  parameters: { 'pkey=': 'The header keys that define a gather.', 'skey=': 'The key that gets the number.' },
  oldNames: { keys: 'pkey', word: 'skey' },
  notes: 'The count starts again at 1 whenever a pkey differs from the trace before.',
  translate: (args) => step('number', { keys: args.list('pkey'), word: args.required('skey') }),
};

function velocityPairs(args: Arguments) {
  const velocities = args.numbers('vnmo');
  if (velocities.some((velocity) => velocity <= 0)) {
    throw usageError('A velocity is zero or negative.', 'Give positive velocities.', 'vnmo');
  }
  return pairUp(args.numbers('tnmo').map(toMs), velocities, ['tnmo', 'vnmo']);
}

export const sftahnmo: OldProgram = {
  name: 'sftahnmo',
  suite: 'Madagascar',
  example: 'sftahnmo tnmo=0,2 vnmo=1500,2500',
  parameters: {
    'tnmo=': 'Zero-offset times, in seconds.',
    'vnmo=': 'The velocity at each of them.',
    'vfile=': 'In their place, an RSF cube of velocities by time, xline and iline.',
    'str=0.5': 'Least slope of input time against output time. A larger value mutes more.',
    'lmute=': 'Seconds in the ramp below the stretch mute; 12 samples by default.',
    'inv=n': 'y puts the moveout back.',
    'offset=offset': 'The key that holds the offset.',
    'xline=xline': "The key for vfile's second axis.",
    'iline=iline': "The key for vfile's third axis.",
  },
  oldNames: { offsetWord: 'offset' },
  notes: 'The first sample is always muted and the next ones ramped, even at zero offset.',
  translate(args) {
    const file = args.text('vfile');
    if ((file !== undefined) === (args.has('tnmo') || args.has('vnmo'))) {
      throw usageError('Exactly one source of velocities is needed.', 'Give either tnmo= and vnmo=, or vfile=.');
    }
    const rampS = args.number('lmute', 0);
    const action = step('nmo', {
      ...(file === undefined && { velocities: velocityPairs(args) }),
      inverse: args.isYes('inv'),
      minSlope: args.number('str') ?? 0.5,
      ...(rampS !== undefined && { rampMs: toMs(rampS) }),
      offsetWord: args.text('offset') ?? 'offset',
      alwaysMute: true,
    });
    if (file === undefined) return action;
    const velocityCube = { file, xlineWord: args.text('xline') ?? 'xline', ilineWord: args.text('iline') ?? 'iline' };
    return { ...action, velocityCube };
  },
};

export const sftahheadermath: OldProgram = {
  name: 'sftahheadermath',
  suite: 'Madagascar',
  example: "sftahheadermath outputkey=offset output='abs(gx-sx)'",
  parameters: { 'output=': 'The expression.', 'outputkey=': 'The key that gets its value.' },
  oldNames: { word: 'outputkey', expression: 'output' },
  notes:
    'Tightest first: functions, ^, %, * and /, a leading minus, + and -. With integer headers, division drops the ' +
    'fraction and the only functions are abs and sign.',
  translate: (args) => step('header-math', { word: args.required('outputkey'), expression: args.required('output') }),
};

export const sftahgethw: OldProgram = {
  name: 'sftahgethw',
  suite: 'Madagascar',
  example: 'sftahgethw key=cdp,offset',
  parameters: { 'key=': 'The keys to print.' },
  notes: 'The lines go to standard error, because the traces go on to standard output.',
  translate: (args) => ({ kind: 'print', keys: args.list('key') }),
};
