import { ShearstripError } from '../../model/errors.ts';

type Explanation = [code: string, problem: string, remedy: string];

const NO_PERMISSION: Explanation = [
  'no-permission',
  'Permission is denied.',
  'Change its permissions, or use another place.',
];
const NO_ROOM: Explanation = [
  'disk-full',
  'The disk or quota is full.',
  'Free some space or write somewhere else; earlier files are unchanged.',
];

const EXPLANATIONS: Record<string, Explanation | undefined> = {
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  ENOSPC: NO_ROOM,
  EDQUOT: NO_ROOM,
  EFBIG: [
    'disk-full',
    'The file would be larger than the system allows.',
    'Raise the limit (ulimit -f), or write to another disk.',
  ],
  EROFS: ['no-permission', 'The disk is read-only.', 'Write somewhere else.'],
  EISDIR: ['not-a-file', 'This is a folder.', 'Name a file.'],
  ENOTDIR: ['not-found', 'Part of the path is not a folder.', 'Check the path.'],
  ENAMETOOLONG: ['bad-path', 'The name is too long.', 'Use a shorter one.'],
  ELOOP: ['bad-path', 'Its symbolic links form a loop.', 'Mend the links.'],
  EMFILE: ['too-many-files', 'Too many files are open.', 'Raise the limit (ulimit -n).'],
  EPIPE: ['broken-pipe', 'The program reading it closed the pipe early.', "See that program's own message."],
  EBADF: ['bad-descriptor', 'It is not open in the direction needed.', 'Check the redirections.'],
};

export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Puts an operating-system failure into the user's terms. Any other error comes back as it is. */
export function explainSystemError(error: unknown, file: string, action: 'read' | 'write'): unknown {
  const systemCode = systemCodeOf(error);
  if (error instanceof ShearstripError || systemCode === undefined) return error;
  const notFound: Explanation =
    action === 'read'
      ? ['not-found', 'There is no such file.', 'Check the name and the folder.']
      : ['not-found', 'Its folder does not exist.', 'Create the folder first.'];
  const other: Explanation = [
    'io',
    `The system could not ${action} it (${systemCode}).`,
    'Check the disk or the network, and try again.',
  ];
  return new ShearstripError(...(systemCode === 'ENOENT' ? notFound : (EXPLANATIONS[systemCode] ?? other)), { file });
}

export function attempt<T>(file: string, action: 'read' | 'write', work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw explainSystemError(error, file, action);
  }
}
