import Fraction from 'fraction.js';
import { toNumberPair } from '../algebra/rounding';
import type { Meter } from '../meter';
import { RateTooLarge } from './model';

// Matrices of double-double numbers: each entry is the sum of a high and a low double, about 31 digits. A stiff
// system loses as many digits as its rates are apart, and a variance loses more to subtraction.

/** The relative error of one operation. */
export const ROUNDING = 1e-31;
const SPLITTER = 2 ** 27 + 1;
const TAYLOR_RADIUS = 1 / 16;
const TAYLOR_ORDER = 15;

export class DoubleDoubleMatrix {
  private readonly high: Float64Array;
  private readonly low: Float64Array;

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    this.high = new Float64Array(rows * columns);
    this.low = new Float64Array(rows * columns);
  }

  static column(values: readonly Fraction[]): DoubleDoubleMatrix {
    const matrix = new DoubleDoubleMatrix(values.length, 1);
    values.forEach((value, row) => matrix.add(row, 0, value));
    return matrix;
  }

  at(row: number, column = 0): number {
    return this.high[row * this.columns + column];
  }

  add(row: number, column: number, value: Fraction): void {
    this.addProduct(row * this.columns + column, ...toNumberPair(value), 1, 0);
  }

  /** For two matrices of one entry each: this less the square of the other, rounded only at the end. */
  minusSquareOf({ high, low }: DoubleDoubleMatrix): number {
    const result = this.scaled(new Fraction(1));
    result.addProduct(0, high[0], low[0], -high[0], -low[0]);
    return result.at(0);
  }

  /** Zeros are skipped, and most entries here are zero. */
  times(other: DoubleDoubleMatrix, meter: Meter): DoubleDoubleMatrix {
    const width = other.columns;
    const result = new DoubleDoubleMatrix(this.rows, width);
    for (let row = 0; row < this.rows; row++) {
      meter.tick();
      for (let inner = 0; inner < this.columns; inner++) {
        const high = this.high[row * this.columns + inner];
        if (high === 0) continue;
        const low = this.low[row * this.columns + inner];
        for (let column = 0, at = inner * width; column < width; column++, at++) {
          if (other.high[at] !== 0)
            result.addProduct(row * width + column, high, low, other.high[at], other.low[at]);
        }
      }
    }
    return result;
  }

  scaled(factor: Fraction): DoubleDoubleMatrix {
    const result = new DoubleDoubleMatrix(this.rows, this.columns);
    const [high, low] = toNumberPair(factor);
    this.high.forEach((entry, at) => entry !== 0 && result.addProduct(at, entry, this.low[at], high, low));
    return result;
  }

  /** By scaling and squaring: Taylor's series where the matrix is small, and e^2A = (e^A)². */
  exponential(meter: Meter): DoubleDoubleMatrix {
    const squarings = Math.max(0, Math.ceil(Math.log2(this.norm() / TAYLOR_RADIUS)));
    if (!Number.isFinite(squarings)) throw new RateTooLarge();
    const small = this.scaled(new Fraction(1n, 1n << BigInt(squarings)));
    let result = new DoubleDoubleMatrix(this.rows, this.rows).plusIdentity();
    for (let order = TAYLOR_ORDER; order > 0; order--) {
      result = small.times(result, meter).scaled(new Fraction(1, order)).plusIdentity();
    }
    for (let n = 0; n < squarings; n++) result = result.times(result, meter);
    return result;
  }

  /** A generous bound on the relative error of `exponential`: each squaring doubles what rounding has done. */
  errorOfExponential(): number {
    return ROUNDING * this.rows * Math.max(1, this.norm() / TAYLOR_RADIUS);
  }

  private norm(): number {
    const sums = new Float64Array(this.rows);
    this.high.forEach((entry, at) => (sums[Math.floor(at / this.columns)] += Math.abs(entry)));
    return sums.reduce((largest, sum) => Math.max(largest, sum), 0);
  }

  private plusIdentity(): this {
    for (let row = 0; row < this.rows; row++) this.addProduct(row * (this.columns + 1), 1, 0, 1, 0);
    return this;
  }

  /** Adds a × b to an entry, with Dekker's exact product and Knuth's exact sum. */
  private addProduct(at: number, aHigh: number, aLow: number, bHigh: number, bLow: number): void {
    const a1 = SPLITTER * aHigh - (SPLITTER * aHigh - aHigh);
    const b1 = SPLITTER * bHigh - (SPLITTER * bHigh - bHigh);
    const a2 = aHigh - a1;
    const b2 = bHigh - b1;
    const product = aHigh * bHigh;
    const productError = a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (aHigh * bLow + aLow * bHigh);

    const old = this.high[at];
    const sum = old + product;
    const taken = sum - old;
    const error = old - (sum - taken) + (product - taken) + productError + this.low[at];
    this.high[at] = sum + error;
    this.low[at] = error - (sum + error - sum);
  }
}
