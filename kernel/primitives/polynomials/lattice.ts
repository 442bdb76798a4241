// LLL reduction of short integer rows, with their Gram-Schmidt data in doubles
// (Schnorr and Euchner, Lattice basis reduction, 1994). The rows themselves stay exact.

const LOVASZ_FACTOR = 0.99;
const SIZE_REDUCED = 0.51;
/** Below this size, entries and the row operations on them are exact. */
const EXACT_LIMIT = 2 ** 52;
/** A row that so many passes do not reduce has outrun the precision. */
const PASS_LIMIT = 30;

export interface Reduced {
	readonly rows: number[][];
	/** The squared lengths of the orthogonalized rows. */
	readonly squares: number[];
}

function dot(a: readonly number[], b: readonly number[]): number {
	let sum = 0;
	for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
	return sum;
}

/** target -= factor * source. Gives the largest size that it met. */
function subtractRow(
	target: number[],
	factor: number,
	source: readonly number[],
): number {
	let largest = 0;
	for (let i = 0; i < source.length; i++) {
		const step = factor * source[i];
		target[i] -= step;
		largest = Math.max(largest, Math.abs(step), Math.abs(target[i]));
	}
	return largest;
}

class Reduction implements Reduced {
	readonly rows: number[][];
	readonly squares: number[] = [];
	private readonly orthogonal: number[][] = [];
	/** The components of each row along the earlier orthogonalized rows. */
	private readonly components: number[][] = [];

	constructor(rows: number[][]) {
		this.rows = rows;
	}

	private orthogonalize(k: number): void {
		const rest = this.rows[k].slice();
		const components: number[] = [];
		for (let j = 0; j < k; j++) {
			const axis = this.orthogonal[j];
			const component = dot(rest, axis) / this.squares[j];
			for (let i = 0; i < rest.length; i++) rest[i] -= component * axis[i];
			components.push(component);
		}
		this.orthogonal[k] = rest;
		this.components[k] = components;
		this.squares[k] = dot(rest, rest);
	}

	/** Takes the earlier rows out of row k. False if doubles do not suffice. */
	shorten(k: number): boolean {
		for (let pass = 0; pass < PASS_LIMIT; pass++) {
			this.orthogonalize(k);
			const components = this.components[k];
			if (components.every((component) => Math.abs(component) <= SIZE_REDUCED))
				return true;
			for (let j = k - 1; j >= 0; j--) {
				const factor = Math.round(components[j]);
				if (factor === 0) continue;
				if (!(subtractRow(this.rows[k], factor, this.rows[j]) < EXACT_LIMIT))
					return false;
				subtractRow(components, factor, this.components[j]);
			}
		}
		return false;
	}

	/** Moves row k before the rows that are too long to precede it, and gives its new place. */
	sink(k: number): number {
		let square = this.squares[k];
		let place = k;
		for (; place > 0; place--) {
			square += this.components[k][place - 1] ** 2 * this.squares[place - 1];
			if (square >= LOVASZ_FACTOR * this.squares[place - 1]) break;
		}
		if (place < k) this.rows.splice(place, 0, ...this.rows.splice(k, 1));
		return place;
	}
}

/** Reduces independent rows in place. Null if doubles do not suffice. */
export function reduceLattice(
	rows: number[][],
	poll: () => void,
): Reduced | null {
	const reduction = new Reduction(rows);
	for (let k = 0; k < rows.length; ) {
		poll();
		if (!reduction.shorten(k)) return null;
		const place = reduction.sink(k);
		k = place < k ? place : k + 1;
	}
	return reduction;
}
