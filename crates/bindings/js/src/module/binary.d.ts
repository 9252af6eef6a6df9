// `build.ts` writes this module for each suite.

import type { Library } from '../library.js';

/** The bytes of a scalar, a key or an encoded point. */
export declare const LENGTH: number;
export declare const SIGNATURE_LENGTH: number;
export declare const library: Library;
