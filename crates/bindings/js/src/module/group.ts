export { Point } from './point.js';
export { PointArray } from './point-array.js';
export { Scalar } from './scalar.js';
