// Exact sums of multiples of one fixed row of integers, scattered over the slots of a monomial table.
import { bitLength, normalize } from "../../../lisp/data/integers.ts";
import type { Integer } from "../../../lisp/data/values.ts";
import { largestBitLength } from "./kronecker.ts";

export interface Accumulator {
	/** The time of one coefficient product, in products of doubles. */
	readonly cost: number;
	/** Adds factor * row[j] to the sum in slots[j]. Every slot is below `slotCount`. */
	add(factor: Integer, slots: Int32Array, slotCount: number): void;
	sum(slot: number): Integer;
}

/** What a product and a sum of short bigints cost, in products of doubles. */
const BIGINT_OVERHEAD = 40;
const BIGINT_DIGIT_BITS = 64;

/** For factors of at most `factorBits` bits, of which at most `depth` meet in one slot. */
export function accumulatorFor(
	row: readonly Integer[],
	factorBits: number,
	depth: number,
): Accumulator {
	const rowBits = largestBitLength(row);
	const room = 53 - bitLength(depth);
	if (rowBits + factorBits <= room) return new LimbAccumulator(row, room, 1, 1);
	const bigints = new BigintAccumulator(row, rowBits * factorBits);
	for (let width = room - 1; width > 8; width--) {
		const [rowLimbs, factorLimbs] = [
			Math.ceil(rowBits / width),
			Math.ceil(factorBits / width),
		];
		if (rowLimbs * factorLimbs > bigints.cost) break;
		const productBits = Math.min(width, rowBits) + Math.min(width, factorBits);
		const fits =
			2 ** productBits * Math.min(rowLimbs, factorLimbs) <= 2 ** room;
		if (fits) return new LimbAccumulator(row, width, rowLimbs, factorLimbs);
	}
	return bigints;
}

/** Keeps each sum as a few doubles, the digits of a number whose carries are put off to the end. */
class LimbAccumulator implements Accumulator {
	readonly cost: number;
	private readonly width: number;
	private readonly rowLimbs: Float64Array[];
	private readonly factorLimbs: number;
	private sums: Float64Array[];

	constructor(
		row: readonly Integer[],
		width: number,
		rowLimbs: number,
		factorLimbs: number,
	) {
		this.cost = rowLimbs * factorLimbs;
		this.width = width;
		this.factorLimbs = factorLimbs;
		this.rowLimbs = Array.from(
			{ length: rowLimbs },
			() => new Float64Array(row.length),
		);
		for (const [k, limbs] of this.rowLimbs.entries()) {
			for (let j = 0; j < row.length; j++) limbs[j] = this.limb(row[j], k);
		}
		this.sums = Array.from(
			{ length: rowLimbs + factorLimbs - 1 },
			() => new Float64Array(0),
		);
	}

	/** Digit k of |n|, with the sign of n. */
	private limb(n: Integer, k: number): number {
		if (typeof n === "number") {
			const base = 2 ** this.width;
			const high = k === 0 ? n : Math.trunc(n / base ** k);
			return high - Math.trunc(high / base) * base;
		}
		const size = Number(
			BigInt.asUintN(this.width, (n < 0n ? -n : n) >> BigInt(k * this.width)),
		);
		return n < 0n ? -size : size;
	}

	add(factor: Integer, slots: Int32Array, slotCount: number): void {
		if (slotCount > this.sums[0].length) {
			this.sums = this.sums.map((old) => {
				const grown = new Float64Array(2 * slotCount);
				grown.set(old);
				return grown;
			});
		}
		for (let i = 0; i < this.factorLimbs; i++) {
			const limb = this.limb(factor, i);
			if (limb === 0) continue;
			for (let k = 0; k < this.rowLimbs.length; k++)
				scatter(this.sums[i + k], slots, limb, this.rowLimbs[k]);
		}
	}

	sum(slot: number): Integer {
		if (slot >= this.sums[0].length) return 0;
		const base = 2 ** this.width;
		let k = this.sums.length - 1;
		let short = this.sums[k][slot];
		for (
			;
			k > 0 &&
			Math.abs(short * base) + Math.abs(this.sums[k - 1][slot]) < 2 ** 53;
			k--
		) {
			short = short * base + this.sums[k - 1][slot];
		}
		if (k === 0) return short === (short | 0) ? short | 0 : short;
		let long = BigInt(short);
		for (k--; k >= 0; k--)
			long = (long << BigInt(this.width)) + BigInt(this.sums[k][slot]);
		return normalize(long);
	}
}

function scatter(
	sums: Float64Array,
	slots: Int32Array,
	factor: number,
	row: Float64Array,
): void {
	for (let j = 0; j < row.length; j++) sums[slots[j]] += factor * row[j];
}

class BigintAccumulator implements Accumulator {
	readonly cost: number;
	private readonly integers: readonly Integer[];
	private row: bigint[] | undefined;
	private readonly sums: bigint[] = [];

	constructor(row: readonly Integer[], bitProducts: number) {
		this.cost = BIGINT_OVERHEAD + bitProducts / BIGINT_DIGIT_BITS ** 2;
		this.integers = row;
	}

	add(factor: Integer, slots: Int32Array, slotCount: number): void {
		this.row ??= this.integers.map(BigInt);
		const { row, sums } = this;
		const long = BigInt(factor);
		while (sums.length < slotCount) sums.push(0n);
		for (let j = 0; j < row.length; j++) sums[slots[j]] += long * row[j];
	}

	sum(slot: number): Integer {
		return slot < this.sums.length ? normalize(this.sums[slot]) : 0;
	}
}
