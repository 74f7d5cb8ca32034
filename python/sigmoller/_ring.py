"""Polynomial rings and their elements."""

from __future__ import annotations

import numbers
import re
from fractions import Fraction
from typing import Any, Callable, Iterable, Union

from . import _core, _text
from ._text import Symbolic

Variable = Union[str, Symbolic]
Expression = Union["Polynomial", str, int, Fraction, Symbolic]


class Ring:
    """A polynomial ring with a monomial order, written as in a problem file.

    Either `Ring("ZZ/12[x, y]")` or `Ring("ZZ/12", [x, y])`, with names or SymPy symbols from the
    greatest variable to the least. Calling a ring makes a polynomial.
    """

    def __init__(self, text: str, variables: Iterable[Variable] | None = None, *,
                 order: str = "grevlex") -> None:
        if isinstance(variables, str):
            variables = variables.replace(",", " ").split()
        given = list(variables or [])
        if variables is not None:
            text = f"{text}[{', '.join(map(_text.name_of, given))}]"
        self._core = _core.Ring(text, order)
        # The user's own symbols may carry assumptions, so results must use those.
        self._symbols = {str(v): v for v in given if not isinstance(v, str)}

    @classmethod
    def _wrap(cls, core: _core.Ring, symbols: dict[str, Any]) -> Ring:
        ring = cls.__new__(cls)
        ring._core, ring._symbols = core, symbols
        return ring

    @property
    def coefficients(self) -> str:
        return self._core.coefficients()

    @property
    def variables(self) -> tuple[str, ...]:
        return tuple(self._core.variables())

    @property
    def order(self) -> str:
        return self._core.order()

    @property
    def gens(self) -> tuple[Polynomial, ...]:
        """The variables as polynomials."""
        return tuple(map(self, self.variables))

    def with_order(self, order: str) -> Ring:
        return Ring._wrap(_core.Ring(str(self), order), self._symbols)

    def _imaginary(self) -> str | None:
        gaussian = re.fullmatch(r"ZZ\[i\]|ZZ\[\w+\]/\(\w+\^2 \+ 1\)", self.coefficients)
        return self._core.parameter() if gaussian else None

    def __call__(self, value: Expression) -> Polynomial:
        """A polynomial of another ring must have the same coefficients; variables go by name."""
        if isinstance(value, Polynomial):
            if value.ring is self:
                return value
            moved = _core.Problem(value.ring._core, [value._core]).in_ring(self._core)
            return Polynomial(self, moved.generators()[0])
        if _text.is_symbolic(value):
            names = [*self.variables, self._core.parameter()]
            value = _text.symbolic_text(value, names, self._imaginary())
        elif isinstance(value, numbers.Rational) and not isinstance(value, bool):
            value = _text.number_text(value)
        elif not isinstance(value, str):
            raise TypeError("a polynomial is a string, an integer, a fraction or a SymPy "
                            f"expression, not {type(value).__name__}")
        return Polynomial(self, self._core.parse(value))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ring) and (self is other or repr(self) == repr(other))

    def __hash__(self) -> int:
        return hash(repr(self))

    def __str__(self) -> str:
        return self._core.name()

    def __repr__(self) -> str:
        return f"Ring({str(self)!r}, order={self.order!r})"

    def _repr_latex_(self) -> str:
        return f"${self._core.latex(None)}$"

    def __getstate__(self) -> tuple[str, str, dict[str, Any]]:
        return str(self), self.order, self._symbols

    def __setstate__(self, state: tuple[str, str, dict[str, Any]]) -> None:
        self._core, self._symbols = _core.Ring(state[0], state[1]), state[2]


_Operation = Callable[[_core.Ring, _core.Polynomial, _core.Polynomial], _core.Polynomial]


class Polynomial:
    """An immutable element of a Ring, which makes it."""

    def __init__(self, ring: Ring, core: _core.Polynomial) -> None:
        if not isinstance(core, _core.Polynomial):
            raise TypeError("make a polynomial by calling its ring, as in ring('x + 1')")
        self._ring, self._core = ring, core

    @property
    def ring(self) -> Ring:
        return self._ring

    def terms(self) -> list[tuple[int | Fraction | Polynomial, tuple[int, ...]]]:
        """Coefficients and exponents, from the leading term down.

        In a ring with a parameter, each coefficient is a constant Polynomial.
        """
        ring = self.ring
        return [(ring(c) if ring._core.parameter() else _text.number_of(c), tuple(e))
                for c, e in ring._core.terms(self._core)]

    def to_sympy(self) -> Any:
        """The i of ZZ[i] becomes sympy.I."""
        ring = self.ring
        return _text.to_sympy(ring._core.terms(self._core), ring.variables, ring._core.parameter(),
                              ring._symbols, imaginary=bool(ring._imaginary()))

    def _combine(self, operation: _Operation, left: Expression, right: Expression) -> Polynomial:
        ring = self.ring
        for side in (left, right):
            if isinstance(side, Polynomial) and side.ring != ring:
                raise _core.InputError(f"{ring!r} and {side.ring!r} are different rings")
        try:
            operands = ring(left)._core, ring(right)._core
        except TypeError:
            return NotImplemented
        return Polynomial(ring, ring._core.canonical(operation(ring._core, *operands)))

    def __add__(self, other: Expression) -> Polynomial:
        return self._combine(_core.Ring.add, self, other)

    def __sub__(self, other: Expression) -> Polynomial:
        return self._combine(_core.Ring.subtract, self, other)

    def __rsub__(self, other: Expression) -> Polynomial:
        return self._combine(_core.Ring.subtract, other, self)

    def __mul__(self, other: Expression) -> Polynomial:
        return self._combine(_core.Ring.multiply, self, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Polynomial:
        return self * -1

    def __pow__(self, exponent: int) -> Polynomial:
        if not isinstance(exponent, numbers.Integral) or exponent < 0:
            raise _core.InputError("an exponent must be a whole number that is not negative")
        power = self.ring(1)
        for bit in f"{int(exponent):b}":
            power *= power
            if bit == "1":
                power *= self
        return power

    def _canonical(self) -> str:
        return self.ring._core.text(self.ring._core.canonical(self._core))

    def __bool__(self) -> bool:
        return self._canonical() != "0"

    def __eq__(self, other: object) -> bool:
        if isinstance(other, (int, Fraction)) and not isinstance(other, bool):
            try:
                other = self.ring(other)
            except _core.InputError:
                return False
        if not isinstance(other, Polynomial):
            return NotImplemented
        return self.ring == other.ring and self._canonical() == other._canonical()

    def __hash__(self) -> int:
        text = self._canonical()
        return hash(_text.number_of(text) if re.fullmatch(r"[-0-9/]+", text) else text)

    def __repr__(self) -> str:
        return self.ring._core.text(self._core)

    def _repr_latex_(self) -> str:
        return f"${self.ring._core.latex(self._core)}$"

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def __getstate__(self) -> tuple[Ring, str]:
        return self.ring, str(self)

    def __setstate__(self, state: tuple[Ring, str]) -> None:
        self._ring, self._core = state[0], state[0]._core.parse(state[1])
