import { CODES, DoubleOddError } from '../errors.js';
import { bytes, checkLengths, joined, list, strings } from '../input.js';
import type { Input } from '../library.js';
import { INTERNAL, Value } from '../value.js';
import { LENGTH, library } from './binary.js';
import { computePoint, Point, POINT_BYTES } from './point.js';
import { type Scalar, scalarBytes } from './scalar.js';

function compute(name: string, count: number, ...inputs: Input[]): PointArray {
  return new PointArray(
    INTERNAL,
    library.get(`point_${name}_batch`, count * POINT_BYTES, ...inputs),
  );
}

/** Passes the joined scalars and their number to `use`, and then wipes that copy. */
function withScalars<T>(
  scalars: Iterable<Scalar | bigint>,
  use: (scalars: Uint8Array, count: number) => T,
): T {
  const encodings = joined(list(scalars, 'scalars', scalarBytes), LENGTH);
  try {
    return use(encodings, encodings.length / LENGTH);
  } finally {
    encodings.fill(0);
  }
}

/** An array of points, for bulk work in one call. */
export class PointArray extends Value {
  declare protected readonly brand: never;

  static from(points: Iterable<Point>): PointArray {
    const contents = list(points, 'points', (point, name) => Point[INTERNAL](point, name));
    return new PointArray(INTERNAL, joined(contents, POINT_BYTES));
  }

  /** Decodes joined encodings. A bad one throws, with its index. */
  static fromBytes(encodings: Uint8Array): PointArray {
    const count = bytes(encodings, 'encodings').length / LENGTH;
    if (!Number.isInteger(count)) {
      throw new DoubleOddError(
        'WRONG_LENGTH',
        `wrong length: encodings must have a multiple of ${LENGTH} bytes`,
      );
    }
    const { status, outputs } = library.call(
      'point_from_bytes_batch',
      [count * POINT_BYTES, 4],
      [encodings, count],
    );
    const [points, index] = outputs as [Uint8Array, Uint8Array];
    if (status !== 0) {
      const hasIndex = CODES[status] !== 'OUT_OF_MEMORY';
      throw library.error(
        status,
        hasIndex ? `at index ${new DataView(index.buffer).getUint32(0, true)}: ` : '',
      );
    }
    return new PointArray(INTERNAL, points);
  }

  /** `Point.hashWithTag` of each item. */
  static hashWithTag(items: Iterable<Uint8Array>, tag: Uint8Array): PointArray {
    const data = strings(items, 'items');
    return compute('hash_with_tag', data.length, data, data.length, bytes(tag, 'tag'), tag.length);
  }

  /** `Point.mulBase` of each scalar. */
  static mulBase(scalars: Iterable<Scalar | bigint>): PointArray {
    return withScalars(scalars, (encodings, count) => compute('mul_base', count, encodings, count));
  }

  get length(): number {
    return PointArray[INTERNAL](this).length / POINT_BYTES;
  }

  /** The point at that index, as `Array.prototype.at` gives it. */
  at(index: number): Point | undefined {
    const whole = Math.trunc(index) || 0;
    const position = whole < 0 ? whole + this.length : whole;
    if (position < 0 || position >= this.length) return undefined;
    const start = position * POINT_BYTES;
    return new Point(INTERNAL, PointArray[INTERNAL](this).slice(start, start + POINT_BYTES));
  }

  *[Symbol.iterator](): IterableIterator<Point> {
    for (let index = 0; index < this.length; index++) yield this.at(index) as Point;
  }

  /** Each point times one scalar, or times its own from an iterable. */
  multiply(factor: Scalar | bigint | Iterable<Scalar | bigint>): PointArray {
    const points = PointArray[INTERNAL](this);
    if (typeof factor !== 'object' || factor === null || !(Symbol.iterator in factor)) {
      return compute('scale', this.length, points, scalarBytes(factor, 'factor'), this.length);
    }
    return this.#withScalars(factor, (encodings) =>
      compute('mul', this.length, points, encodings, this.length),
    );
  }

  sum(): Point {
    return computePoint('point_sum', PointArray[INTERNAL](this), this.length);
  }

  /** The sum of each point times its scalar. */
  multiscalarMul(scalars: Iterable<Scalar | bigint>): Point {
    return this.#sumOfProducts('point_multiscalar_mul', scalars);
  }

  /** The sum of each point times its scalar. It is faster, and only for public values. */
  multiscalarMulVartime(scalars: Iterable<Scalar | bigint>): Point {
    return this.#sumOfProducts('point_multiscalar_mul_vartime', scalars);
  }

  /** The encodings, joined. */
  toBytes(): Uint8Array {
    return library.get(
      'point_to_bytes_batch',
      this.length * LENGTH,
      PointArray[INTERNAL](this),
      this.length,
    );
  }

  #sumOfProducts(name: string, scalars: Iterable<Scalar | bigint>): Point {
    return this.#withScalars(scalars, (encodings) =>
      computePoint(name, PointArray[INTERNAL](this), encodings, this.length),
    );
  }

  #withScalars<T>(scalars: Iterable<Scalar | bigint>, use: (encodings: Uint8Array) => T): T {
    return withScalars(scalars, (encodings, count) => {
      checkLengths(this.length, count);
      return use(encodings);
    });
  }
}
