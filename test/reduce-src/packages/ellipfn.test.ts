import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { startReduce } from "../../support/reduce.ts";

const exact = startReduce();
const numeric = startReduce();
exact.value("load_package ellipfn; 0");
numeric.value("load_package ellipfn; on rounded, complex; precision 30; 0");

const glaisher = ["sn", "cn", "dn", "ns", "nc", "nd", "sc", "sd", "cs", "cd", "ds", "dc"];
const thetas = [1, 2, 3, 4].map((j) => `elliptictheta${j}`);
const sigmas = ["", 1, 2, 3].map((j) => `weierstrass_sigma${j}`);
const ofHalfPeriods = ["weierstrass", "weierstrass_prime", "weierstrasszeta", ...sigmas];
const ofInvariants = ["weierstrass1", "weierstrass1_prime", "weierstrasszeta1"];
const ofModulus = [...glaisher.map((pq) => `jacobi${pq}`), "jacobie", "jacobizeta"];

const point = { u: "0.31+0.17i", v: "0.45-0.2i", k: "0.6", tau: "0.3+0.8i", a: "1.1+0.2i", b: "0.3+0.9i" };
const at = (expression, values = point) => expression.replace(/\b(u|v|k|tau|a|b)\b/g, (name) => `(${values[name]})`);
const agree = (left, right, digits = 20) => {
  expect(numeric.value(`floor(10^${digits}*norm((${left})/(${right}) - 1))`), `${left} = ${right}`).toBe("0");
};
const keepsValue = (call) => agree(at(exact.value(call)), at(call));

const whole = fc.integer({ min: -5, max: 5 }).map((n) => `(${n})`);
const part = fc.integer({ min: -30, max: 30 }).map((n) => `(${2 * n + 1}/16)`);
const number = fc.oneof(
  part,
  fc.tuple(part, part).map(([re, im]) => `(${re}+${im}*i)`),
);
const sign = fc.constantFrom("", "-");
const forAll = (arbitraries, check, numRuns = 4) => fc.assert(fc.property(...arbitraries, check), { numRuns });

describe("simplification keeps the value", () => {
  test.each(ofModulus)("%s", (f) => {
    forAll([sign, whole, whole], (s, m, n) => keepsValue(`${f}(${s}u + ${m}*elliptick(k) + ${n}*i*elliptick!'(k), k)`));
    for (const argument of ["u + v", "u - v", "2*u", "i*u", "elliptick(k)/2"]) keepsValue(`${f}(${argument}, -k)`);
  });

  test.each(["ellipticf", "elliptice"])("%s", (f) => {
    forAll([sign, whole], (s, n) => keepsValue(`${f}(${s}u + ${n}*pi/2, k)`), 10);
  });

  test.each(thetas)("%s", (f) => {
    forAll([sign, whole, whole], (s, m, n) => keepsValue(`${f}(${s}u + ${m}*pi/2 + ${n}*pi*tau/2, tau)`), 8);
    for (const tau of ["tau + 1", "tau - 3", "tau + 6", "-1/tau"]) keepsValue(`${f}(u, ${tau})`);
  });

  test.each(ofHalfPeriods)("%s", (f) => {
    forAll([sign, whole, whole], (s, m, n) => keepsValue(`${f}(${s}u + ${m}*a + ${n}*b, a, b)`), 6);
    for (const rest of ["3*u, -3*a, 3*b", "i*u, i*a, i*b", "u + 5*a, a + b, a - b"]) keepsValue(`${f}(${rest})`);
  });

  test.each(ofInvariants)("%s", (f) => {
    for (const rest of ["-2*u, a, b", "i*u, a, b"]) keepsValue(`${f}(${rest})`);
    agree(at(exact.value(`${f}(u, 12, 8)`)), at(`${f}(u, 12, 8 + 10^-15)`), 12);
  });

  test.each(glaisher)("the inverse of %s at a negative argument, and both at the moduli 0 and 1", (pq) => {
    keepsValue(`arc${pq}(-u, k)`);
    for (const [modulus, near] of [
      [0, "10^-12"],
      [1, "1 - 10^-24"],
    ]) {
      agree(at(exact.value(`jacobi${pq}(u, ${modulus})`)), at(`jacobi${pq}(u, ${near})`), 9);
      const inverse = exact.value(`arc${pq}(u, ${modulus})`);
      if (!inverse.startsWith("arc")) agree(at(`jacobi${pq}(${inverse}, ${near})`), point.u, 9);
    }
  });
});

describe("a derivative is the limit of difference quotients", () => {
  const isSlope = (call, x, values = point) => {
    const moved = (by) => at(call, { ...values, [x]: `${values[x]} ${by} 10^-9` });
    agree(at(exact.value(`df(${call}, ${x})`), values), `(${moved("+")} - ${moved("-")})*10^9/2`, 12);
  };

  test.each([...ofModulus, "jacobiam", "ellipticf", "elliptice"])("%s", (f) => {
    for (const x of ["u", "k"]) isSlope(`${f}(u, k)`, x);
  });

  test.each(glaisher)("arc%s on its real range", (pq) => {
    for (const u of [0.4, -0.4, 2.9]) {
      const values = { ...point, u: numeric.value(`jacobi${pq}(${u}, 0.6)`) };
      for (const x of ["u", "k"]) isSlope(`arc${pq}(u, k)`, x, values);
    }
  });

  test.each(["elliptick", "elliptice", "elliptick!'", "elliptice!'", "nome"])("%s", (f) => isSlope(`${f}(k)`, "k"));

  test.each(thetas)("%s", (f) => {
    for (const x of ["u", "tau"]) isSlope(`${f}(u, tau)`, x);
  });

  test.each([...ofHalfPeriods, ...ofInvariants])("%s, on both sides of 0", (f) => {
    for (const u of [point.u, "-0.4"]) isSlope(`${f}(u, a, b)`, "u", { ...point, u });
  });
});

describe("numerical values obey identities that their methods do not use", () => {
  test.each(glaisher)("%s undoes its inverse", (pq) => {
    forAll([number, number], (x, k) => agree(`jacobi${pq}(arc${pq}(${x}, ${k}), ${k})`, x));
  });

  test("Legendre's relation", () => {
    forAll([number], (k) =>
      agree(at("(elliptice(k) - elliptick(k))*elliptick!'(k) + elliptice!'(k)*elliptick(k)", { k }), "pi/2"),
    );
  });

  test("the amplitude links Legendre's integrals to Jacobi's functions, and Landen's angles to both", () => {
    forAll([part], (u) => {
      agree(`ellipticf(jacobiam(5*${u}, 0.9), 0.9)`, `5*${u}`);
      agree(`elliptice(jacobiam(5*${u}, 0.9), 0.9)`, `jacobie(5*${u}, 0.9)`);
      numeric.value(`angles := first landentrans(${u}, asin 0.9)`);
      agree("part(angles, -1)/2^(length angles - 1)*2*elliptick(0.9)/pi", `ellipticf(${u}, 0.9)`);
    });
  });

  test("sn is a quotient of theta functions, and the nome gives back the modulus", () => {
    forAll([number], (u) => {
      const theta = (j) => `elliptictheta${j}(pi*${u}/(2*nome2!K(nome 0.999)), -i*log(nome 0.999)/pi)`;
      agree(`${theta(1)}/${theta(4)}/sqrt(nome2mod nome 0.999)`, `jacobisn(${u}, 0.999)`);
    });
  });

  test("P satisfies its differential equation, on the lattice that its invariants generate", () => {
    forAll([number, number, number], (u, g, h) => {
      const p = `weierstrass1(${u}, ${g}, ${h})`;
      agree(`weierstrass1_prime(${u}, ${g}, ${h})^2`, `4*${p}^3 - ${g}*${p} - ${h}`);
      numeric.value(`basis := lattice_generators(${g}, ${h})`);
      agree("lattice_delta(first basis, second basis)", `${g}^3 - 27*${h}^2`);
    });
  });

  test("a zero is exact, and a tiny value is not taken for one", () => {
    expect(numeric.value("{weierstrass_sigma(2 + 3i, 1, 1.5i), lattice_g3(1, i)}")).toBe("{0,0}");
    agree("elliptictheta1(10^-200, i)*10^200", "theta1d(0, 1, i)");
    agree("elliptictheta4(0, i/1000)", "2*sqrt(1000)*exp(-250*pi)");
  });
});

test.each([
  ["jacobicn(u, k)", "elliptick(k) + i*elliptick!'(k)"],
  ["jacobids(u, k)", "2*i*elliptick!'(k)"],
  ["jacobisn(u, k)", "-3*i*elliptick!'(k)"],
  ...ofHalfPeriods.map((f) => [`${f}(u, a, b)`, "2*a"]),
  ["weierstrass(u, a, b)", "b"],
])("the series of %s about %s approaches it", (call, centre) => {
  const series = exact.value(`taylortostandard taylor(${call}, u, ${centre}, 4)`);
  const values = { ...point, u: at(`${centre} + 1/1000`) };
  agree(at(series, values), at(call, values), 9);
});

test.each([
  ...["jacobisn", "jacobidc", "jacobiam", "ellipticf", "elliptice"].map((f) => `${f}(u, k)`),
  ...["elliptick(k)", "elliptice(k)", "nome(k)"],
])("the series of %s in a small modulus approaches it", (call) => {
  const values = { ...point, u: "1.3", k: "0.02" };
  agree(at(exact.value(`taylortostandard taylor(${call}, k, 0, 6)`), values), at(call, values), 10);
});

test("a series reaches its order across the gaps of an even function, and one that is unknown ends", () => {
  expect(exact.value("coeffn(num taylortostandard taylor(1200*weierstrass1(x, g, 0), x, 0, 6), x, 8)")).toBe("g**2");
  expect(exact.run("taylor(jacobisn(u, k), k, 1, 1);")).toMatch(/taylor\(|\*{5}/);
});

test("the complete integrals have their limits at the modulus 1", () => {
  expect(exact.value("limit!-(elliptick(k) + log(1 - k^2)/2, k, 1)")).toBe("2*log(2)");
  expect(exact.value("limit!-(elliptice(k), k, 1)")).toBe("1");
});

test("values in floats agree with those in long floats", () => {
  const floats = startReduce();
  floats.value("on rounded; 0");
  const calls = fc.constantFrom(
    ...[...ofModulus, "ellipticf", "elliptice"].map((f) => `${f}(9*u, k)`),
    ...["elliptick(k)", "elliptice(k)"],
  );
  const modulus = fc.integer({ min: -4095, max: 4095 }).map((n) => `${n}/4096`);
  const check = (call, u, k) => agree(floats.value(at(call, { u, k })), at(call, { u, k }), 11);
  forAll([calls, part, modulus.filter((k) => k !== "0/4096")], check, 100);
});

test("the functions load on first use, and what they print in one line reads back", () => {
  const fresh = startReduce();
  expect(fresh.run("df(jacobisn(x, k), x);")).toContain("cn(x,k)*dn(x,k)");
  expect(fresh.value(`${fresh.value("df(elliptick!'(k), k)")} - df(elliptick!'(k), k)`)).toBe("0");
});

test.each([
  ["jacobisn(u, k)", "\\mathrm{sn}\\left(u,k\\right)"],
  ["weierstrass1(u, g, h)", "\\wp \\left(u\\mid g,h\\right)"],
])("%s is typeset as in the textbooks", (call, expected) => {
  exact.value(`shown := ${call}`);
  const { machine } = exact;
  expect(machine.call("print_latex_string", machine.call("aeval", machine.intern("shown")))).toBe(expected);
});

test.each([
  ["jacobisn(1)", "jacobisn"],
  ["elliptice(1, 2, 3)", "elliptice"],
  ["jacobins(2*elliptick(k), k)", "Zero divisor"],
  ["weierstrass(2*a, a, b)", "Zero divisor"],
  ["lattice_generators(4, 1)", "needs on rounded"],
])("%s is refused", (call, message) => {
  expect(() => exact.value(call)).toThrow(new RegExp(`\\*{5}.*${message}`));
});
