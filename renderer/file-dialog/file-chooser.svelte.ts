import type { Client } from '../../src-core/api/client.ts';
import type { OutputOf } from '../../src-core/api/contract.ts';
import type { DialogRequest } from '../../src-core/api/desktop-bridge.ts';
import type { FolderEntry, FolderListing } from '../../src-core/api/methods/files.ts';
import { ShearstripError } from '../../src-core/model/errors.ts';

/** Something that the user must agree to before the dialog goes on. */
interface Question {
  text: string;
  answer: string;
  proceed: () => Promise<void> | void;
}

let lastFolder: string | undefined;

/** What the in-page file dialog shows and does. */
export class FileChooser {
  places = $state.raw<OutputOf<'files:places'>>({ places: [], canOpenOthers: false });
  listing = $state.raw<FolderListing>();
  typed = $state('');
  /** Into the request's filters; past their end means every file. */
  filterIndex = $state(0);
  selected = $state.raw<FolderEntry[]>([]);
  /** Into `entries`; -1 is none. */
  cursor = $state(-1);
  error = $state.raw<unknown>();
  question = $state.raw<Question>();
  readonly entries = $derived(this.listing?.entries.filter((entry) => this.#shows(entry)) ?? []);

  /** Actions run in the order given, so that fast typing never acts on the folder before. */
  #queue = Promise.resolve();

  constructor(
    readonly request: DialogRequest,
    private readonly call: Client['call'],
    private readonly finish: (paths: string[]) => void,
  ) {
    this.typed = request.defaultName ?? '';
    this.#attempt(async () => {
      this.places = await call('files:places');
      for (const folder of [request.startIn, lastFolder, ...this.places.places.map(({ path }) => path)]) {
        if (folder) this.listing = await call('files:list', { folder }).catch(() => undefined);
        if (this.listing) return;
      }
    });
  }

  type(text: string): void {
    this.typed = text;
    [this.selected, this.cursor, this.question, this.error] = [[], -1, undefined, undefined];
  }

  /** `toggle` adds or removes one file and `extend` takes in a range, where several files may be chosen. */
  select(index: number, how: 'only' | 'toggle' | 'extend' = 'only'): void {
    const entry = this.entries.at(Math.max(0, Math.min(this.entries.length - 1, index)));
    if (!entry) return;
    const [from, to] = [Math.max(0, this.cursor), this.entries.indexOf(entry)];
    const others = this.selected.filter((other) => !other.isFolder);
    if (how === 'only' || entry.isFolder || !this.request.multiple) this.selected = [entry];
    else if (how === 'toggle') this.selected = this.entries.filter((one) => others.includes(one) !== (one === entry));
    else {
      const isInRange = (at: number) => at >= Math.min(from, to) && at <= Math.max(from, to);
      this.selected = this.entries.filter((one, at) => others.includes(one) || (isInRange(at) && !one.isFolder));
    }
    [this.cursor, this.question] = [to, undefined];
    if (this.request.mode === 'save' && !entry.isFolder) this.typed = entry.name;
  }

  goTo(folder: string): void {
    this.#attempt(() => this.#follow(folder, 'browse'));
  }

  goUp(): void {
    this.#attempt(() => this.#follow('..', 'browse'));
  }

  /** Acts on the selection or the typed path. To `browse` enters a folder; to `choose` takes it if one is wanted. */
  submit(intent: 'browse' | 'choose'): void {
    const [selected, typed] = [this.selected, this.typed.trim()];
    this.#attempt(async () => {
      if (selected.length > 1) this.#finishWith(selected.map(({ path }) => path));
      else if (selected.length === 1) await this.#follow(selected[0].path, intent);
      else if (typed) await this.#follow(typed, intent, true);
      else if (this.request.mode === 'folder') await this.#follow('.', 'choose');
    });
  }

  agree(): void {
    const { question } = this;
    if (question) this.#attempt(question.proceed);
  }

  #attempt(action: () => Promise<void> | void): void {
    this.#queue = this.#queue
      .then(() => {
        [this.error, this.question] = [undefined, undefined];
        return action();
      })
      .catch((error: unknown) => void (this.error = error));
  }

  #shows({ name, isFolder }: FolderEntry): boolean {
    const lowerName = name.toLowerCase();
    const isSearching = this.request.mode !== 'save' && !/[/\\~]|^\.\.?$/.test(this.typed);
    if (isSearching && !lowerName.includes(this.typed.trim().toLowerCase())) return false;
    if (isFolder || this.request.mode === 'folder') return isFolder;
    const extensions = this.request.filters?.at(this.filterIndex)?.extensions ?? ['*'];
    return extensions.some((extension) => extension === '*' || lowerName.endsWith(`.${extension.toLowerCase()}`));
  }

  #finishWith(paths: string[], folder = this.listing?.folder): void {
    lastFolder = folder;
    this.finish(paths);
  }

  async #follow(typed: string, intent: 'browse' | 'choose', wasTyped = false): Promise<void> {
    const { mode } = this.request;
    const { path, parent, kind } = await this.call('files:locate', { folder: this.listing?.folder ?? '/', typed });
    const finish = () => this.#finishWith([path], parent);
    const ask = (text: string, answer: string, proceed: Question['proceed']) => {
      this.question = { text, answer, proceed };
    };

    if (kind === 'not-opened') {
      if (!this.places.canOpenOthers) return this.#show(path, wasTyped);
      ask(`${path} lies outside the folders opened so far.`, 'Allow this folder', async () => {
        await this.call('files:openFolder', { path });
        this.places = await this.call('files:places');
        await this.#follow(path, intent, wasTyped);
      });
    } else if (kind === 'folder') {
      if (mode === 'folder' && intent === 'choose') finish();
      else await this.#show(path, wasTyped);
    } else if ((kind === 'file' && mode === 'open') || (kind === 'new' && mode === 'save')) {
      finish();
    } else if (kind === 'file' && mode === 'save') {
      ask(`${path} exists already.`, 'Replace it', finish);
    } else if (kind === 'new' && mode === 'folder') {
      const create = () => this.call('files:createFolder', { path }).then(finish);
      if (intent === 'choose') await create();
      else ask(`There is no folder ${path} yet.`, 'Create it', create);
    } else if (mode !== 'save' && this.entries.length === 1 && this.entries[0].name.includes(typed)) {
      await this.#follow(this.entries[0].path, intent);
    } else {
      const problem = `There is no such ${mode === 'open' ? 'file' : 'folder'}.`;
      const place = { file: mode === 'save' ? parent : path };
      throw new ShearstripError('not-found', problem, 'Check the spelling, or choose from the list.', place);
    }
  }

  async #show(folder: string, wasTyped: boolean): Promise<void> {
    const typedBefore = this.typed;
    this.listing = await this.call('files:list', { folder });
    const isName = this.request.mode === 'save' && !wasTyped;
    this.type(isName || this.typed !== typedBefore ? this.typed : (this.request.defaultName ?? ''));
  }
}
