import type { CallContext, Handlers } from '../../api/method.ts';
import type { viewMethods } from '../../api/methods/view.ts';
import { ByteCache } from '../../model/byte-cache.ts';
import { fileStamps } from '../view/open-sources.ts';
import type { ViewInput, ViewMethod, ViewOutput } from '../view/view-task.ts';
import { ViewThread } from '../view/view-thread.ts';
import type { ServiceContext } from './context.ts';

const CACHE_BYTES = 64 * 2 ** 20;

const createViewThread = () => new ViewThread();

export function viewHandlers(context: ServiceContext): Handlers<typeof viewMethods> {
  const cache = new ByteCache<ViewOutput<'view:tile' | 'view:headers'>>(CACHE_BYTES);

  function run<Name extends ViewMethod>(method: Name, input: ViewInput<Name>, call: CallContext, isBackground = false) {
    context.paths.checkInput(input.source.input);
    return context.use(createViewThread).run(method, input, call.signal, isBackground);
  }

  /** For what passes over a whole file: it waits for everything else, and its result is worth keeping. */
  async function scan<Name extends 'view:tile' | 'view:headers'>(
    method: Name,
    input: ViewInput<Name>,
    call: CallContext,
  ) {
    const key = JSON.stringify([method, input, fileStamps(context.paths.checkInput(input.source.input))]);
    const result = cache.get(key) ?? (await run(method, input, call, true));
    cache.set(key, result, result.bytes.length);
    return result as ViewOutput<Name>;
  }

  return {
    'view:warmUp': () => void context.use(createViewThread).running(),
    'view:describe': (input, call) => run('view:describe', input, call),
    'view:tile': (input, call) => (input.thorough ? scan('view:tile', input, call) : run('view:tile', input, call)),
    'view:headers': (input, call) =>
      input.stride === 1 ? scan('view:headers', input, call) : run('view:headers', input, call),
    'view:samples': (input, call) => run('view:samples', input, call),
    'view:inspect': (input, call) => run('view:inspect', input, call),
    'view:measure': (input, call) => run('view:measure', input, call),
    'view:correlate': (input, call) => run('view:correlate', input, call),
    'view:snap': (input, call) => run('view:snap', input, call),
    'view:track': (input, call) => run('view:track', input, call),
  };
}
