// The Standard Lisp Report, function by function in its order, then the functions that this Lisp adds.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../support/folder.ts";
import { startLisp } from "../support/lisp.ts";

/** Each line is `forms => what they print and their value`. */
const SECTIONS = {
  "elementary predicates": `
    (list (atom 'a) (atom '(a)) (atom nil) (atom (mkvect 1))) => (t nil t t)
    (list (codep (cdr (getd 'car))) (codep 'car)) => (t nil)
    (list (constantp 1) (constantp "s") (constantp 'a) (constantp '(1))) => (t t nil nil)
    (list (eq 'a 'a) (eq (list 1) (list 1))) => (t nil)
    (list (eqn 2.5 2.5) (eqn 2 2.0) (eqn (expt 2 70) (expt 4 35))) => (t nil t)
    (list (equal '(1 [a "s"]) '(1 [a "s"])) (equal '(1) '(1 . 2))) => (t nil)
    (list (fixp 1) (fixp (expt 9 30)) (fixp 1.0)) => (t t nil)
    (list (floatp 1.0) (floatp 1)) => (t nil)
    (list (idp 'a) (idp nil) (idp "a")) => (t t nil)
    (list (minusp -1) (minusp 0) (minusp -0.5) (minusp 'a)) => (t nil t nil)
    (list (null nil) (null 0)) => (t nil)
    (list (numberp 1) (numberp 1.5) (numberp 'a)) => (t t nil)
    (list (onep 1) (onep 1.0) (onep 'a)) => (t t nil)
    (list (pairp '(a)) (pairp nil)) => (t nil)
    (list (stringp "") (stringp 'a)) => (t nil)
    (list (vectorp '[1]) (vectorp '(1))) => (t nil)
    (list (zerop 0) (zerop 0.0) (zerop nil)) => (t t nil)`,
  "dotted pairs": `
    (list (car '(a . b)) (cdr '(a . b)) (cadr '(1 2)) (cdadar '((1 (2 . 3))))) => (a b 2 3)
    (car 'a) => ***** a not dotted-pair for car
    (cdr nil) => ***** nil not dotted-pair for cdr
    (list (cons 1 2) (list)) => ((1 . 2) nil)
    (list (rplaca (list 1 2) 'a) (rplacd (list 1 2) 'b)) => ((a 2) (1 . b))`,
  identifiers: `
    (list (compress '(!4 !2)) (compress '(!" a !")) (compress '(!1 !. !5)) (compress '(a b))) => (42 "a" 1.5 ab)
    (compress nil) => ***** Poorly formed atom in compress
    (list (explode 'a!+b) (explode -12) (explode "s")) => ((a !! !+ b) (!- !1 !2) (!" s !"))
    (list (idp (gensym)) (eq (gensym) (gensym))) => (t nil)
    (list (eq (intern "car") 'car) (intern "A b") (intern "nil")) => (t !A! b nil)
    (eq (remob 'gone) (intern "gone")) => nil`,
  "property lists": `
    (flag '(a b) 'f) (remflag '(b) 'f) (list (flagp 'a 'f) (flagp 'b 'f) (flagp 1 'f)) => (t nil nil)
    (list (put 'a 'p 1) (get 'a 'p) (get 'a 'q) (get 1 'p) (remprop 'a 'p) (get 'a 'p)) => (1 1 nil nil 1 nil)
    (put 1 'p 2) => ***** 1 not id for put`,
  "function definition": `
    (list (de f (x) (add1 x)) (f 1) (getd 'f)) => (f 2 (expr lambda (x) (add1 x)))
    (df f (u) (reverse u)) (f a b) => (b a)
    (dm f (u) (list 'quote u)) (f a) => (f a)
    (putd 'f 'expr '(lambda (x) x)) (list (f 3) (car (remd 'f)) (getd 'f)) => (3 expr nil)
    (putd 'f 'expr (cdr (getd 'cons))) (f 1 2) => (1 . 2)
    (putd 'f 'other '(lambda ())) => ***** other is not a function type`,
  variables: `
    (fluid '(a)) (global '(b)) (list a b (fluidp 'a) (globalp 'a) (globalp 'b)) => (nil nil t nil t)
    (list (set 'a 1) (setq b (add1 a)) b) => (1 2 2)
    (setq t 1) => ***** Cannot change t or nil
    (fluid '(a)) (unfluid '(a)) (fluidp 'a) => nil
    unset => ***** unset is an unbound variable`,
  "program features": `
    (prog (n) (setq n 0) up (setq n (add1 n)) (cond ((lessp n 3) (go up))) (return n)) => 3
    (prog () (go away)) => ***** away is not a known label
    (list (progn 1 2) (prog2 1 2) (prog (a) a)) => (2 2 nil)
    (return 1) => ***** Illegal use of return`,
  errors: `
    (list (errorset '(plus 1 2) nil nil) (errorset '(error 7 "no") nil nil) emsg!*) => ((3) 7 "no")
    (error 7 '(two words)) => ***** two words`,
  vectors: `
    (setq v (mkvect 1)) (list (putv v 1 'a) (getv v 1) (upbv v) (upbv 'a) v) => (a a 1 nil [nil a])
    (getv (mkvect 1) 2) => ***** 2 subscript is out of range`,
  "Boolean functions": `
    (list (and) (and 1 2) (and nil (car 1)) (or) (or nil 3 (car 1)) (not 1)) => (t 2 nil nil 3 nil)
    (list (cond (nil 1) (t 2)) (cond (nil 1)) (cond (5))) => (2 nil 5)`,
  arithmetic: `
    (list (abs -2) (add1 1.5) (sub1 0) (minus 3) (difference 1 3)) => (2 2.5 -1 -3 -2)
    (list (divide -7 2) (quotient -7 2) (remainder -7 2) (quotient 1.0 4)) => ((-3 . -1) -3 -1 0.25)
    (quotient 1 0) => ***** Attempt to divide by 0 in quotient
    (list (expt 2 64) (expt 1.5 2) (expt 2 -1)) => (18446744073709551616 2.25 0)
    (list (fix -2.9) (float 2) (fix 1.0e20)) => (-2 2.0 100000000000000000000)
    (list (greaterp 2 1.5) (lessp (expt 2 70) 1)) => (t nil)
    (list (max 1 3 2) (max2 1 2) (min 2 1 3) (min2 1 2)) => (3 2 1 1)
    (list (plus 1 2 3) (plus2 1 2) (times 2 3 4) (times2 2 3)) => (6 3 24 6)
    (plus 'a 1) => ***** a not number for plus`,
  "map functions": `
    (map '(a b) 'prin1) => (a b)(b)nil
    (mapc '(a b) 'prin1) => abnil
    (list (mapcar '(1 2) 'add1) (maplist '(a b) 'length)) => ((2 3) (2 1))
    (list (mapcan '(1 2) 'list) (mapcon '(a b) 'reverse)) => ((1 2) (b a b))`,
  "composite functions": `
    (list (append '(1) '(2)) (nconc (list 1) '(2)) (reverse '(1 2)) (length '(1 2 . 3))) => ((1 2) (1 2) (2 1) 2)
    (list (assoc '(k) '(((k) . 1))) (sassoc 'z nil '(lambda () 'none))) => (((k) . 1) none)
    (list (deflist '((a 1) (b 2)) 'p) (get 'b 'p)) => ((a b) 2)
    (list (delete '(1) '(0 (1) (1))) (member "s" '(1 "s")) (memq 'b '(a b))) => ((0 (1)) ("s") (b))
    (list (digit '!1) (digit 'a) (liter 'a) (liter '!1)) => (t nil t nil)
    (pair '(a b) '(1 2)) => ((a . 1) (b . 2))
    (pair '(a) nil) => ***** Different length lists in pair
    (list (sublis '((a . b) (b . a)) '(a (b) . a)) (subst 0 '(f) '((f) g f))) => ((b (a) . b) (0 g . 0))`,
  interpreter: `
    (list (apply 'cons '(1 2)) (apply '(lambda (x) x) '(3)) (eval '(add1 1))) => ((1 . 2) 3 2)
    (apply 'cond '(1)) => ***** cond is a fexpr and cannot be applied
    (list (evlis '((add1 1) 'a)) (expand '(a b c) 'f)) => ((2 a) (f a (f b c)))
    (list (function car) (quote (a))) => (car (a))`,
  output: `
    (prin1 '(a!+ "s")) (prin2 '(a!+ "s")) (princ 'c) (posn) => (a!+ "s")(a+ s)c16
    (print 1) (terpri) (lposn) => 1\\n\\n2
    (list (linelength 20) (linelength nil) (pagelength 5) (pagelength nil)) => (80 20 0 5)
    (linelength 8) (prin1 '(abc def ghi)) nil => (abc def\\nghi)nil
    (eject) (lposn) => \f0`,
  "further functions": `
    (list (gcdn 12 -18) (lcmn 4 6) (isqrt 99) (mod -1 5) (lshift 1 70) (land 12 10)) => (6 12 9 4 1180591620717411303424 8)
    (set!-small!-modulus 7) (list (modular!-times 3 5) (modular!-reciprocal 3) (modular!-number -1)) => (1 5 6)
    (list (frexp 12.0) (ldexp 0.75 4) (round -2.5) (floor -2.5)) => ((4 . 0.75) 12.0 -3 -3)
    (sort '((2 a) (1 b) (2 c)) '(lambda (u v) (lessp (car u) (car v)))) => ((1 b) (2 a) (2 c))
    (setq h (mkhash 1 2 2)) (puthash '(k) h 1) (list (gethash (list 'k) h) (hashcontents h)) => (1 (((k) . 1)))
    (catch 'out (unwind!-protect (throw 'out 1) (prin2 "cleaned "))) => cleaned 1
    (throw 'nowhere 1) => ***** No catch for the tag nowhere
    (bldmsg "%w %p" "a" "b") => "a ""b"""
    (de f (x) x) (trace '(f)) (f 1) (untrace '(f)) (f 2) => Entering f 1\\nf = 1\\n2
    (expt 2 (expt 10 12)) => ***** Number too large: an integer has at most 67108864 bits`,
};

describe.each(Object.entries(SECTIONS))("%s", (_, table) => {
  test.each(
    table
      .trim()
      .split("\n")
      .map((line) => line.trim().split(" => ")),
  )("%s", (forms, expected) => {
    expect(startLisp().run(forms)).toBe(expected.replaceAll("\\n", "\n"));
  });
});

test("open, wrs, rds, read, readch and close", () => {
  const file = path.join(temporaryFolder(), "data");
  const program = `(setq c (open "${file}" 'output)) (wrs c) (print '(!A "b" . 1.5)) (wrs nil) (close c)
    (setq c (open "${file}" 'input)) (rds c)
    (list (read) (eq (readch) !$eol!$) (eq (read) !$eof!$) (eq (rds nil) (close c)))`;
  expect(startLisp().run(program)).toBe('((!A "b" . 1.5) t t t)');
  fs.rmSync(file);
  expect(startLisp().run(`(open "${file}" 'input)`)).toBe(`***** Cannot open "${file}": no such file or folder`);
});

test("two machines share nothing", () => {
  const [first, second] = [startLisp(), startLisp()];
  first.run("(setq a 1) (put 'a 'p 1) (de car (x) 0) (linelength 30)");
  expect(second.run("(list (boundp 'a) (get 'a 'p) (car '(5)) (linelength nil))")).toBe("(nil nil 5 80)");
});
