/** @internal The statuses of `doubleodd.h`, by number. */
export const CODES: readonly (ErrorCode | 'OK')[] = [
  'OK',
  'INTERNAL_ERROR',
  'INTERNAL_ERROR',
  'LENGTH_OVERFLOW',
  'WRONG_LENGTH',
  'NON_CANONICAL',
  'NOT_IN_GROUP',
  'NEUTRAL_KEY',
  'INVALID_SIGNATURE',
  'UNINITIALIZED',
  'EMPTY_TAG',
  'NOT_INVERTIBLE',
  'UNKNOWN_MESSAGE_KIND',
  'OUT_OF_MEMORY',
  'INTERNAL_ERROR',
];

/** The cause of an error, as the C library names it. */
export type ErrorCode =
  | 'LENGTH_OVERFLOW'
  | 'WRONG_LENGTH'
  | 'NON_CANONICAL'
  | 'NOT_IN_GROUP'
  | 'NEUTRAL_KEY'
  | 'INVALID_SIGNATURE'
  | 'UNINITIALIZED'
  | 'EMPTY_TAG'
  | 'NOT_INVERTIBLE'
  | 'UNKNOWN_MESSAGE_KIND'
  | 'OUT_OF_MEMORY'
  | 'INTERNAL_ERROR';

/** A bad value. A value of the wrong type throws a TypeError instead. No error shows any part of its input. */
export class DoubleOddError extends Error {
  override readonly name = 'DoubleOddError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}
