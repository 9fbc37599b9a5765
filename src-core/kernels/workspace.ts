import { ShearstripError } from '../model/errors.ts';

const PAGE_BYTES = 65536;
/** Must equal the limit that the build gives the compiler. */
const MAX_PAGES = 32768;
/** A cache line, which also suits 128-bit loads. */
const ALIGN_BYTES = 64;
/** The first page is left to the kernels' own constants. */
const HEAP_START = PAGE_BYTES;

/**
 * One thread's instance of the SIMD kernels, and the memory that they work in. Arrays come zeroed and last until
 * `reset`, so a step allocates when it is prepared and never for each batch. A kernel may read, but not write, up to
 * 64 bytes past the end of an array.
 */
export class Workspace {
  private readonly memory = new WebAssembly.Memory({ initial: 32, maximum: MAX_PAGES, shared: true });
  private buffer: ArrayBufferLike = this.memory.buffer;
  /** Growing gives a new buffer object over the same memory; arrays made earlier keep the old one. */
  private readonly buffers = new Set([this.buffer]);
  private top = HEAP_START;
  private highestTop = HEAP_START;

  /** Every function exported from `assembly/`. A wrapper casts this to the interface of those it calls. */
  readonly kernels: unknown;

  constructor(module: WebAssembly.Module) {
    this.kernels = new WebAssembly.Instance(module, { env: { memory: this.memory } }).exports;
  }

  bytes(length: number): Uint8Array {
    const address = this.allocate(length);
    return new Uint8Array(this.buffer, address, length);
  }

  floats(length: number): Float32Array {
    const address = this.allocate(4 * length);
    return new Float32Array(this.buffer, address, length);
  }

  doubles(length: number): Float64Array {
    const address = this.allocate(8 * length);
    return new Float64Array(this.buffer, address, length);
  }

  integers(length: number): Int32Array {
    const address = this.allocate(4 * length);
    return new Int32Array(this.buffer, address, length);
  }

  /** The pointer to give a kernel. */
  addressOf(array: ArrayBufferView): number {
    if (array.buffer !== this.buffer && !this.buffers.has(array.buffer)) {
      throw new RangeError('a kernel was given an array from outside its workspace');
    }
    return array.byteOffset;
  }

  /** Frees every array at once. */
  reset(): void {
    this.top = HEAP_START;
  }

  private allocate(byteCount: number): number {
    const address = this.top;
    const end = address + Math.ceil(byteCount / ALIGN_BYTES) * ALIGN_BYTES;
    const pagesNeeded = Math.ceil((end + ALIGN_BYTES) / PAGE_BYTES);
    if (!(pagesNeeded <= MAX_PAGES)) {
      throw new ShearstripError(
        'out-of-memory',
        `The job needs ${Math.ceil(end / 2 ** 20)} MB of working memory, and the limit is 2048 MB.`,
        'Use a narrower window or shorter traces.',
      );
    }
    const pagesHeld = this.buffer.byteLength / PAGE_BYTES;
    if (pagesNeeded > pagesHeld) {
      this.memory.grow(Math.min(MAX_PAGES, Math.max(pagesNeeded, 2 * pagesHeld)) - pagesHeld);
      this.buffer = this.memory.buffer;
      this.buffers.add(this.buffer);
    }
    // Fresh pages are zero already, and touching them would make them count as used.
    new Uint8Array(this.buffer).fill(0, address, Math.min(end, this.highestTop));
    this.top = end;
    this.highestTop = Math.max(this.highestTop, end);
    return address;
  }
}
