import { bytes } from '../input.js';
import type { Input } from '../library.js';
import { INTERNAL, Value } from '../value.js';
import { LENGTH, library } from './binary.js';
import { Scalar, scalarBytes } from './scalar.js';

/** @internal The size of a point in C. */
export const POINT_BYTES = 4 * LENGTH;

/** @internal Calls a function that gives a point. */
export function computePoint(name: string, ...inputs: Input[]): Point {
  return new Point(INTERNAL, library.get(name, POINT_BYTES, ...inputs));
}

/** An element of the group. */
export class Point extends Value {
  declare protected readonly brand: never;

  static readonly IDENTITY: Point = new this(INTERNAL, library.get('point_identity', POINT_BYTES));
  static readonly GENERATOR: Point = new this(
    INTERNAL,
    library.get('point_generator', POINT_BYTES),
  );

  /** Decodes the canonical encoding. Any other bytes throw. */
  static fromBytes(encoding: Uint8Array): Point {
    return computePoint('point_from_bytes', bytes(encoding, 'encoding', LENGTH));
  }

  /** A uniform element, from `crypto.getRandomValues`. */
  static random(): Point {
    return Point.mulBase(Scalar.random());
  }

  /** The generator times the scalar, from a table. */
  static mulBase(scalar: Scalar | bigint): Point {
    return computePoint('point_mul_base', scalarBytes(scalar, 'scalar'));
  }

  /** Hashes to the group by RFC 9380's `expand_message_xmd` on SHA-256. The tag must not be empty. */
  static hashWithTag(data: Uint8Array, tag: Uint8Array): Point {
    return computePoint(
      'point_hash_with_tag',
      bytes(data, 'data'),
      data.length,
      bytes(tag, 'tag'),
      tag.length,
    );
  }

  /** The curve's map of one field element. One image is not uniform: to hash, use `hashWithTag`. */
  static mapToGroup(element: Uint8Array): Point {
    return computePoint('point_map_to_group', bytes(element, 'element', LENGTH));
  }

  add(other: Point): Point {
    return computePoint('point_add', Point[INTERNAL](this), Point[INTERNAL](other, 'other'));
  }

  subtract(other: Point): Point {
    return computePoint('point_sub', Point[INTERNAL](this), Point[INTERNAL](other, 'other'));
  }

  negate(): Point {
    return computePoint('point_neg', Point[INTERNAL](this));
  }

  multiply(scalar: Scalar | bigint): Point {
    return computePoint('point_mul', Point[INTERNAL](this), scalarBytes(scalar, 'scalar'));
  }

  equals(other: Point): boolean {
    return (
      library.get('point_equals', 4, Point[INTERNAL](this), Point[INTERNAL](other, 'other'))[0] ===
      1
    );
  }

  isIdentity(): boolean {
    return this.equals(Point.IDENTITY);
  }

  /** The canonical encoding. */
  toBytes(): Uint8Array {
    return library.get('point_to_bytes', LENGTH, Point[INTERNAL](this));
  }
}
