// Polynomials in one variable modulo m: vectors of residues, lowest power first, with no zero at the end.
import { normalize } from "../../../lisp/data/integers.ts";
import type { Integer } from "../../../lisp/data/values.ts";
import { kroneckerProduct } from "./kronecker.ts";
import { isWord, reduce, reduceLong, reduceWord } from "./residues.ts";

export type Dense = Integer[];
type Poll = () => void;

/** From these lengths of the shorter factor on, Kronecker substitution beats the classical product. */
const KRONECKER_WORD_LENGTH = 1500;
const KRONECKER_LONG_LENGTH = 12;

function trim(a: Dense): Dense {
	while (a.length > 0 && a[a.length - 1] === 0) a.pop();
	return a;
}

function zeros(length: number): number[] {
	return new Array<number>(length).fill(0);
}

/** How many products of residues can be added to a residue before a double loses digits. */
function batchSize(p: number): number {
	return Math.min(2 ** 30, Math.floor(2 ** 53 / (p * p))) | 0;
}

/** The sum of a[i] * b[k - i] for from <= i <= to, modulo the word p. */
function wordConvolution(
	a: number[],
	b: number[],
	k: number,
	from: number,
	to: number,
	p: number,
	batch: number,
) {
	let sum = 0;
	for (let i = from; i <= to; ) {
		const stop = Math.min(to, i + batch - 1);
		for (; i <= stop; i++) sum += a[i] * b[k - i];
		sum = reduceWord(sum, p, 1 / p);
	}
	return sum;
}

function longConvolution(
	a: bigint[],
	b: bigint[],
	k: number,
	from: number,
	to: number,
): bigint {
	let sum = 0n;
	for (let i = from; i <= to; i++) sum += a[i] * b[k - i];
	return sum;
}

export function multiply(a: Dense, b: Dense, m: Integer): Dense {
	const shorter = Math.min(a.length, b.length);
	if (shorter === 0) return [];
	if (shorter >= (isWord(m) ? KRONECKER_WORD_LENGTH : KRONECKER_LONG_LENGTH)) {
		return trim(kroneckerProduct(a, b).map((c) => reduce(c, m)));
	}
	const product: Dense = zeros(a.length + b.length - 1);
	if (isWord(m)) {
		const batch = batchSize(m);
		for (let k = 0; k < product.length; k++) {
			const from = Math.max(0, k - b.length + 1);
			product[k] = wordConvolution(
				a as number[],
				b as number[],
				k,
				from,
				Math.min(k, a.length - 1),
				m,
				batch,
			);
		}
		return trim(product);
	}
	const [left, right] = [a.map(BigInt), b.map(BigInt)];
	for (let k = 0; k < product.length; k++) {
		product[k] = reduce(
			longConvolution(
				left,
				right,
				k,
				Math.max(0, k - b.length + 1),
				Math.min(k, a.length - 1),
			),
			m,
		);
	}
	return trim(product);
}

function divideWords(
	a: number[],
	b: number[],
	inverse: number,
	p: number,
	poll: Poll,
): [Dense, Dense] {
	const degree = b.length - 1;
	const top = a.length - b.length;
	const batch = batchSize(p);
	const quotient = zeros(top + 1);
	const remainder = zeros(degree);
	for (let k = a.length - 1; k >= 0; k--) {
		if ((k & 1023) === 1023) poll();
		const rest =
			a[k] -
			wordConvolution(
				quotient,
				b,
				k,
				Math.max(0, k - degree + 1),
				Math.min(k, top),
				p,
				batch,
			);
		if (k >= degree)
			quotient[k - degree] = reduceWord(rest * inverse, p, 1 / p);
		else remainder[k] = rest < 0 ? rest + p : rest;
	}
	return [quotient, trim(remainder)];
}

function divideLongs(
	a: Dense,
	b: bigint[],
	inverse: bigint,
	m: bigint,
	poll: Poll,
): [Dense, Dense] {
	const degree = b.length - 1;
	const top = a.length - b.length;
	const quotient = new Array<bigint>(top + 1).fill(0n);
	const remainder: Dense = zeros(degree);
	for (let k = a.length - 1; k >= 0; k--) {
		poll();
		const known = longConvolution(
			quotient,
			b,
			k,
			Math.max(0, k - degree + 1),
			Math.min(k, top),
		);
		const rest = reduceLong(BigInt(a[k]) - known, m);
		if (k >= degree)
			quotient[k - degree] = inverse === 1n ? rest : (rest * inverse) % m;
		else remainder[k] = normalize(rest);
	}
	return [quotient.map(normalize), trim(remainder)];
}

/** Quotient and remainder, given the inverse of the leading coefficient of b. */
export function divide(
	a: Dense,
	b: Dense,
	inverse: Integer,
	m: Integer,
	poll: Poll,
): [Dense, Dense] {
	if (a.length < b.length) return [[], a];
	if (isWord(m))
		return divideWords(
			a as number[],
			b as number[],
			inverse as number,
			m,
			poll,
		);
	return divideLongs(a, b.map(BigInt), BigInt(inverse), BigInt(m), poll);
}

/** a + c * b, for a residue c. */
export function addMultiple(a: Dense, c: Integer, b: Dense, m: Integer): Dense {
	const sum: Dense = zeros(Math.max(a.length, b.length));
	for (let i = 0; i < a.length; i++) sum[i] = a[i];
	if (isWord(m)) {
		for (let i = 0; i < b.length; i++) {
			sum[i] = reduceWord(
				(sum[i] as number) + (c as number) * (b[i] as number),
				m,
				1 / m,
			);
		}
	} else {
		const factor = BigInt(c);
		for (let i = 0; i < b.length; i++)
			sum[i] = reduce(BigInt(sum[i]) + factor * BigInt(b[i]), m);
	}
	return trim(sum);
}

/** The sum of weights[i] * rows[i]. */
export function combine(weights: Dense, rows: Dense[], m: Integer): Dense {
	const count = Math.min(weights.length, rows.length);
	if (!isWord(m))
		return rows
			.slice(0, count)
			.reduce((sum, row, i) => addMultiple(sum, weights[i], row, m), []);
	let length = 0;
	for (let i = 0; i < count; i++) length = Math.max(length, rows[i].length);
	const sums = new Array<number>(length).fill(0.5).fill(0);
	const batch = batchSize(m);
	for (let i = 0; i < count; i++) {
		const weight = weights[i] as number;
		const row = rows[i] as number[];
		for (let k = 0; k < row.length; k++) sums[k] += weight * row[k];
		if (i % batch === batch - 1)
			for (let k = 0; k < length; k++) sums[k] = reduceWord(sums[k], m, 1 / m);
	}
	const combined = zeros(length);
	for (let k = 0; k < length; k++) combined[k] = reduceWord(sums[k], m, 1 / m);
	return trim(combined);
}

export function evaluate(a: Dense, point: Integer, m: Integer): Integer {
	if (!isWord(m))
		return a.reduceRight(
			(value, c) => reduce(BigInt(value) * BigInt(point) + BigInt(c), m),
			0,
		);
	let value = 0;
	for (let i = a.length - 1; i >= 0; i--)
		value = reduceWord(value * (point as number) + (a[i] as number), m, 1 / m);
	return value;
}

/** For j = 1 to count, the sum of coefficients[i] * bases[i]^j. Overwrites the coefficients. */
export function powerSums(
	coefficients: Dense,
	bases: Dense,
	count: number,
	m: Integer,
	poll: Poll,
): Integer[] {
	const sums: Integer[] = zeros(count);
	for (let j = 0; j < count && bases.length > 0; j++) {
		poll();
		sums[j] = isWord(m)
			? advanceWords(coefficients as number[], bases as number[], m)
			: advance(coefficients, bases, m);
	}
	return sums;
}

function advanceWords(values: number[], bases: number[], p: number): number {
	const reciprocal = 1 / p;
	let sum = 0;
	for (let i = 0; i < values.length; i++) {
		const value = reduceWord(values[i] * bases[i], p, reciprocal);
		values[i] = value;
		sum += value;
	}
	return reduceWord(sum, p, reciprocal);
}

function advance(values: Dense, bases: Dense, m: Integer): Integer {
	let sum = 0n;
	for (let i = 0; i < values.length; i++) {
		values[i] = reduce(BigInt(values[i]) * BigInt(bases[i]), m);
		sum += BigInt(values[i]);
	}
	return reduce(sum, m);
}

/** The polynomial with these integers as coefficients. */
export function fromIntegers(coefficients: Integer[], m: Integer): Dense {
	for (let i = 0; i < coefficients.length; i++) {
		if (coefficients[i] < 0 || coefficients[i] >= m)
			coefficients[i] = reduce(coefficients[i], m);
	}
	return trim(coefficients);
}
