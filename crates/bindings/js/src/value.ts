/** Only this package's code has this, so only it can construct a value. */
export const INTERNAL: unique symbol = Symbol('doubleodd');

/**
 * An immutable value. Its contents are what the C library holds for it, and nothing prints them. Each subclass declares a
 * `brand`, so that TypeScript tells the suites apart.
 */
export abstract class Value {
  readonly #contents: Uint8Array;

  /** @internal */
  constructor(token: typeof INTERNAL, contents: Uint8Array) {
    if (token !== INTERNAL)
      throw new TypeError(`make a ${new.target.name} with one of its static methods`);
    this.#contents = contents;
  }

  /** @internal The contents of an argument, which must be of this class. */
  static [INTERNAL](value: unknown, name = 'this'): Uint8Array {
    if (value instanceof this) return value.#contents;
    throw new TypeError(`${name} must be a ${this.name} of this suite`);
  }
}
