"""Ideals, and the questions that their bases settle."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import Any, Iterable, Literal, Union

from . import _core, _text
from ._checker import run_checker
from ._results import Audit, Basis, Primes, latex_list, names_of, problem_of, wrap
from ._ring import Expression, Polynomial, Ring, Variable

Algorithm = Literal["auto", "signature", "schreyer", "moller", "paper"]
Generators = Union[Expression, Iterable[Expression]]


def as_list(generators: Any) -> list[Any]:
    single = isinstance(generators, (str, bytes)) or not isinstance(generators, Iterable)
    return [generators] if single else list(generators)


def infer_ring(generators: list[Any], coefficients: str = "ZZ") -> Ring:
    for f in generators:
        if isinstance(f, Polynomial):
            return f.ring
    parameter = _core.Ring(f"{coefficients}[any_variable]", "lex").parameter()
    symbols = _text.symbols_in(generators)
    variables = [s for s in symbols if str(s) != parameter]
    if not variables or any(isinstance(f, str) for f in generators):
        raise _core.InputError("name the variables: only they decide what 'xy' or 'x2' means")
    ring = Ring(coefficients, variables)
    ring._symbols.update({str(s): s for s in symbols})
    return ring


class Ideal:
    """An ideal, given by generators. Its basis is computed when first needed, and then kept.

    Without a ring, SymPy expressions are taken over ZZ in their symbols, sorted by name. The
    settings hold for each computation with this ideal, and pass to the ideals made from it.
    """

    def __init__(self, generators: Generators, ring: Ring | str | None = None, *,
                 algorithm: Algorithm = "auto", threads: int = 1,
                 time_limit: float | None = None) -> None:
        if not 1 <= threads <= 1024 or not (time_limit is None or time_limit > 0):
            raise _core.InputError("threads must be between 1 and 1024, and time_limit positive")
        given = as_list(generators)
        self._ring = Ring(ring) if isinstance(ring, str) else ring or infer_ring(given)
        self._generators = tuple(map(self.ring, given))
        self._options: dict[str, Any] = {
            "algorithm": algorithm, "threads": threads, "time_limit": time_limit}
        self._settings = _core.Settings(algorithm, threads, time_limit)
        self._problem = problem_of(self.ring, self.generators)
        self._lifter = _core.Lifter()
        self._known: _core.Solved | None = None

    @property
    def ring(self) -> Ring:
        return self._ring

    @property
    def generators(self) -> tuple[Polynomial, ...]:
        return self._generators

    def _solved(self) -> _core.Solved:
        if self._known is None:
            self._known = self._problem.solve(self._settings)
        return self._known

    def basis(self, *, check: bool = False) -> Basis:
        """The reduced strong basis. With `check`, only after the checker has verified it."""
        if check:
            with tempfile.TemporaryDirectory() as folder:
                return self.certify(Path(folder, "certificate"), check=True)
        return Basis(self.ring, wrap(self.ring, self._solved().basis().generators()))

    def certify(self, path: str | os.PathLike[str], *, check: bool = False,
                cofactors: Literal["factored", "expanded"] = "factored") -> Basis:
        """Computes the basis and writes its certificate, compressed if the name ends in .zst."""
        if cofactors not in ("factored", "expanded"):
            raise _core.InputError("cofactors must be 'factored' or 'expanded'")
        name = os.fsencode(path)
        if not name or b"\0" in name:
            raise _core.InputError(f"{path!r} is not a file name")
        solved = self._problem.certify(self._settings, name, cofactors == "expanded")
        if check:
            run_checker(path, {"problem": self._problem, "basis": solved.basis()},
                        self._options["threads"], self._options["time_limit"])
        self._known = solved
        return self.basis()

    def reduce(self, f: Expression) -> Polynomial:
        """The normal form: equal for f and g exactly when f - g is in the ideal."""
        return Polynomial(self.ring, self._solved().reduce([self.ring(f)._core], self._settings)[0])

    def __contains__(self, f: Expression) -> bool:
        return not self.reduce(f)

    def lift(self, f: Expression) -> tuple[Polynomial, ...] | None:
        """The q with f = q[0]*generators[0] + q[1]*generators[1] + ..., or None for no member."""
        cofactors = self._lifter.lift(self._problem, self.ring(f)._core, self._settings)
        return None if cofactors is None else wrap(self.ring, cofactors)

    def syzygies(self) -> list[tuple[Polynomial, ...]]:
        """Generators of the module of all q with q[0]*generators[0] + ... = 0."""
        return [wrap(self.ring, row) for row in self._problem.syzygies(self._settings)]

    def primes(self) -> Primes:
        """Modulo which primes of the coefficient ring is there a solution?"""
        all_but, primes, unsplit = self._solved().primes(self._settings)
        return Primes(all_but, wrap(self.ring, primes), wrap(self.ring, unsplit))

    def audit(self, polynomials: Iterable[Expression]) -> Audit:
        """Judges a basis that was computed elsewhere."""
        given = [self.ring(f)._core for f in as_list(polynomials)]
        good, finding, witness = self._solved().audit(given, self._settings)
        return Audit(good, finding, None if good else Polynomial(self.ring, witness))

    def _here(self, other: Ideal | Generators) -> Ideal:
        generators = other.generators if isinstance(other, Ideal) else other
        return Ideal(generators, self.ring, **self._options)

    def _from_basis(self, basis: _core.Problem) -> Ideal:
        ideal = self._here(wrap(self.ring, basis.generators()))
        ideal._known = _core.Solved(basis)
        return ideal

    def eliminate(self, *variables: Variable | Polynomial) -> Ideal:
        """The ideal, in the same ring, of the members that are free of these variables."""
        return self._from_basis(self._problem.eliminate(names_of(variables), self._settings))

    def intersect(self, other: Ideal | Generators) -> Ideal:
        return self._from_basis(self._problem.intersect(self._here(other)._problem, self._settings))

    def quotient(self, other: Ideal | Generators) -> Ideal:
        """I : J, the f with f*J inside I."""
        return self._from_basis(self._problem.quotient(self._here(other)._problem, self._settings))

    def saturate(self, other: Ideal | Generators) -> Ideal:
        """The f with f*J^k inside I for some k."""
        return self._from_basis(self._problem.saturate(self._here(other)._problem, self._settings))

    def with_order(self, order: str) -> Ideal:
        return Ideal(self.generators, self.ring.with_order(order), **self._options)

    def __add__(self, other: Ideal | Generators) -> Ideal:
        return self._here(self.generators + self._here(other).generators)

    def __mul__(self, other: Ideal | Generators) -> Ideal:
        factors = self._here(other).generators
        return self._here([f * g for f in self.generators for g in factors])

    def __and__(self, other: Ideal) -> Ideal:
        return self.intersect(other)

    def __ge__(self, other: Ideal) -> bool:
        return all(f in self for f in self._here(other).generators)

    def __eq__(self, other: object) -> bool:
        """Equality as ideals, whatever the generators and the orders."""
        if not isinstance(other, Ideal):
            return NotImplemented
        rings = {(i.ring.coefficients, frozenset(i.ring.variables)) for i in (self, other)}
        return len(rings) == 1 and self >= other and other >= self

    def format(self, format: str = "text") -> str:
        """The problem as text, json, singular, m2, magma, sage or latex."""
        return self._problem.format(format, "generators")

    def __repr__(self) -> str:
        return f"Ideal({list(self.generators)}, {self.ring}, {self.ring.order})"

    def _repr_latex_(self) -> str:
        return latex_list(self.ring, self.generators, r"\langle", r"\rangle")

    def __getstate__(self) -> tuple[tuple[Polynomial, ...], Ring, dict[str, Any]]:
        return self.generators, self.ring, self._options

    def __setstate__(self, state: tuple[tuple[Polynomial, ...], Ring, dict[str, Any]]) -> None:
        Ideal.__init__(self, state[0], state[1], **state[2])
