// Calls into one suite's build of the C library.
//
// Values live in JavaScript. A call copies its inputs into a buffer in WebAssembly's memory, copies its outputs back,
// and then wipes that buffer and the stack. The library wipes its own heap. So an instance keeps nothing between calls,
// and can be replaced at any time: a call that is too large for the buffer gets one of its own.

import { CODES, DoubleOddError } from './errors.js';

/** The stack is at the start of memory, where an overflow traps. With no SIMD lanes, calls take less than the header allows. */
export const STACK_BYTES = 64 * 1024;
const PAGE_BYTES = 64 * 1024;
const BUFFER_BYTES = 16 * PAGE_BYTES;
const LIMIT_BYTES = 2 ** 30;

/** A count, an array, or strings. Strings stand for two arguments: their pointers and their lengths. */
export type Input = number | Uint8Array | Uint8Array[];

export interface Outcome {
  status: number;
  outputs: Uint8Array[];
}

const aligned = (length: number): number => Math.ceil(length / 8) * 8;

function room(input: Input): number {
  if (typeof input === 'number') return 0;
  if (!Array.isArray(input)) return aligned(input.length);
  return input.reduce((total, item) => total + aligned(item.length), 2 * aligned(4 * input.length));
}

class Instance {
  readonly exports: WebAssembly.Exports;
  readonly #memory: WebAssembly.Memory;
  #bytes = new Uint8Array();
  /** Where the buffer starts. Rust's allocator never takes pages that another has grown. */
  readonly start: number;

  constructor(module: WebAssembly.Module, bufferBytes: number) {
    this.exports = new WebAssembly.Instance(module).exports;
    this.#memory = this.exports.memory as WebAssembly.Memory;
    this.start = this.#memory.grow(Math.ceil(bufferBytes / PAGE_BYTES)) * PAGE_BYTES;
  }

  /** All of memory. Growing it empties the last view. */
  get bytes(): Uint8Array {
    if (this.#bytes.length === 0) this.#bytes = new Uint8Array(this.#memory.buffer);
    return this.#bytes;
  }

  call(name: string, ...args: number[]): number {
    return (this.exports[name] as (...args: number[]) => number)(...args);
  }
}

export class Library {
  readonly #prefix: string;
  readonly #module: WebAssembly.Module;
  #kept: Instance | undefined;

  constructor(suite: string, base64: string) {
    const text = atob(base64);
    const code = new Uint8Array(text.length);
    for (let i = 0; i < code.length; i++) code[i] = text.charCodeAt(i);
    this.#prefix = `doubleodd_${suite}_`;
    this.#module = new WebAssembly.Module(code);
  }

  get #instance(): Instance {
    return (this.#kept ??= new Instance(this.#module, BUFFER_BYTES));
  }

  /** Calls a function that has one output of that length, and throws unless it succeeds. */
  get(name: string, length: number, ...inputs: Input[]): Uint8Array {
    const { status, outputs } = this.call(name, [length], inputs);
    if (status !== 0) throw this.error(status);
    return outputs[0] as Uint8Array;
  }

  /** Calls a function that verifies. A bad signature is no error. */
  verify(name: string, lengths: number[], ...inputs: Input[]): Outcome {
    const outcome = this.call(name, lengths, inputs);
    if (outcome.status !== 0 && CODES[outcome.status] !== 'INVALID_SIGNATURE')
      throw this.error(outcome.status);
    return outcome;
  }

  /** Calls a function whose arguments are outputs of those lengths, and then the inputs. */
  call(name: string, lengths: number[], inputs: Input[]): Outcome {
    let needed = 0;
    for (const length of lengths) needed += aligned(length);
    for (const input of inputs) needed += room(input);
    if (needed > LIMIT_BYTES) {
      throw new DoubleOddError(
        'LENGTH_OVERFLOW',
        'too large: the data of one call is limited to 1 GiB',
      );
    }
    const instance = needed > BUFFER_BYTES ? new Instance(this.#module, needed) : this.#instance;
    let end = instance.start;
    const reserve = (length: number): number => (end += aligned(length)) - aligned(length);
    const place = (array: Uint8Array): number => {
      const pointer = reserve(array.length);
      if (array.length > 0) instance.bytes.set(array, pointer);
      return pointer;
    };
    // WebAssembly is little-endian, whatever the host is.
    const placeWords = (words: number[]): number => {
      const pointer = reserve(4 * words.length);
      const view = new DataView(instance.bytes.buffer, pointer);
      words.forEach((word, index) => view.setUint32(4 * index, word, true));
      return pointer;
    };
    try {
      const args = lengths.map(reserve);
      for (const input of inputs) {
        if (typeof input === 'number') args.push(input);
        else if (!Array.isArray(input)) args.push(place(input));
        else args.push(placeWords(input.map(place)), placeWords(input.map((item) => item.length)));
      }
      const status = instance.call(this.#prefix + name, ...args);
      const read = (length: number, i: number) =>
        instance.bytes.slice(args[i], (args[i] as number) + length);
      return { status, outputs: lengths.map(read) };
    } catch (error) {
      // A trap leaves the stack pointer and the heap as they were in the middle of the call.
      this.#kept = undefined;
      instance.bytes.fill(0);
      throw error;
    } finally {
      instance.bytes.fill(0, 0, STACK_BYTES).fill(0, instance.start, end);
    }
  }

  error(status: number, prefix = ''): DoubleOddError {
    const start = this.#instance.call('doubleodd_status_text', status);
    const memory = this.#instance.bytes;
    const text = String.fromCharCode(...memory.subarray(start, memory.indexOf(0, start)));
    const code = CODES[status];
    return new DoubleOddError(
      code === undefined || code === 'OK' ? 'INTERNAL_ERROR' : code,
      prefix + text,
    );
  }
}
