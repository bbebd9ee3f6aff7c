r"""
The arithmetic of `q`: its order, its powers, quotients of `q`-numbers, and what those cost
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cache, cached_property
from math import inf, prod
from typing import Any, NamedTuple

from sage.groups.generic import order_from_multiple
from sage.rings import abc
from sage.rings.integer import Integer
from sage.rings.rational_field import QQ

from ..checks.arguments import ratio, show, whole
from ..checks.limits import allows, figure, require
from ..checks.parameters import vanishing

_FLOATS = (abc.RealField, abc.ComplexField)
_INTERVALS = (
    *(abc.RealIntervalField, abc.ComplexIntervalField),
    *(abc.RealBallField, abc.ComplexBallField),
)
_FEW = 2000  # so many powers are tried sooner than Sage finds an order
_LOW = 20  # but it is quick in a number field up to this degree
_SMALL = 32  # differences of powers up to this one are kept
_INSTEAD = "leave q out"


class _Size(NamedTuple):
    """What one more factor `q` adds to a product, at most."""

    degree: int
    bits: int  # of each coefficient
    variables: int = 1  # in which the terms spread


def _size(x: Any) -> _Size:
    """Measure a number or a rational function; one of another kind is taken not to grow."""
    if parts := ratio(x):
        return _Size(0, (max(abs(parts[0]), parts[1]) - 1).bit_length())
    field = x.parent()
    if hasattr(field, "defining_polynomial") and not field.characteristic():
        return _Size(0, max(1, _size(x.polynomial()).bits))
    if hasattr(x, "exponents"):
        sides = [x]
    elif hasattr(field, "ring") and hasattr(x.numerator(), "exponents"):
        sides = [x.numerator(), x.denominator()]
    else:
        return _Size(0, 0)
    spread = (max(len(side.exponents()) for side in sides) - 1).bit_length()
    bits = max(_size(c).bits for side in sides for c in side.coefficients())
    degree = max(int(side.degree()) for side in sides)
    bits = 0 if field.characteristic() else bits + spread
    if field.ngens() == 1:
        return _Size(degree, bits)
    variables = len({v for side in sides for v in side.variables()})  # these rings are sparse
    return _Size(degree, bits, variables) if spread else _Size(1, bits)


def _order(x: Any, most: float) -> int:
    """
    Return an exponent that takes ``x`` to 1, or 0; the least one, if that is at most ``most``.

    Only where that needs a very large number to be factored may it be missed.
    """
    field = x.parent()
    if field.is_finite():
        units = field.cardinality() - 1
        primes = units.factor(limit=10**6) if units > 10**50 else units.factor()
        return int(order_from_multiple(x, units, None, primes, operation="*"))
    if isinstance(field, abc.NumberField_cyclotomic):
        is_root = x.denominator() == 1 and x * x.conjugate() == 1  # by Kronecker's theorem
        return int(order_from_multiple(x, field.zeta_order(), operation="*")) if is_root else 0
    if most <= _FEW and (isinstance(field, abc.AlgebraicField) or _degree(field) > _LOW):
        return next((m for m in range(1, int(most) + 1) if x**m == 1), 0)
    try:
        return whole(x.multiplicative_order()) or 0
    except (AttributeError, ArithmeticError, NotImplementedError):
        return 0


def _degree(field: Any) -> int:
    """Return the degree of a number field, and 1 for any other."""
    return int(field.absolute_degree()) if hasattr(field, "absolute_degree") else 1


class Scalars:
    """The coefficients for one `q`, which :func:`~..checks.parameters.parameter` has read."""

    def __init__(self, q: Any) -> None:
        self.q, self.field = q, q.parent()
        self.is_classical = bool(q == 1)
        self.is_rounded = isinstance(self.field, _FLOATS + _INTERVALS)
        self._small_difference = cache(self._difference)
        self._degree = _degree(self.field)
        is_lazy = isinstance(self.field, abc.AlgebraicField_common)
        self._steps_of_a_factor = 40 if is_lazy else 3 + self._degree**2 // 64

    def order(self, most: float) -> int:
        """Return the least `m` with `[m] = 0` if it is at most ``most``; else any such, or 0."""
        return int(self.field.characteristic()) if self.is_classical else _order(self.q**2, most)

    @cached_property
    def _period(self) -> int:
        return self.order(inf)

    @cached_property
    def _growth(self) -> _Size | None:
        """The size of `q`, unless its powers are plainly all of one size."""
        if self.is_classical or self.is_rounded or self.field.is_finite():
            return None
        is_quick = isinstance(self.field, abc.NumberField_cyclotomic) or 1 < self._degree <= _LOW
        return None if is_quick and self._period else _size(self.q)

    def _extent(self, degree: int) -> tuple[int, int]:
        """Bound the terms of a coefficient of this degree in `q`, and all their bits."""
        if self._growth is None or (not allows("degree", degree) and self._period):
            return 0, 0
        terms = (1 + degree * self._growth.degree) ** self._growth.variables
        return terms, terms * self._degree * degree * self._growth.bits

    def _require(self, degree: int) -> None:
        """Refuse a coefficient of this degree in `q`, if it is too large."""
        terms, bits = self._extent(degree)
        if terms:
            require("degree", degree, "a coefficient would have degree {} in q", _INSTEAD)
            memory = 1200 * terms + 3 * bits // 2  # FLINT's peak, as measured
            if not allows("memory", memory):
                claim = f"a coefficient of degree {figure(degree)} in q = {show(self.q)}"
                require("memory", memory, claim + " would take {} bytes", _INSTEAD)

    def cost(self, numerator: Sequence[int], denominator: Sequence[int]) -> tuple[int, int]:
        """Return the steps that :meth:`quotient` takes, and the bytes of its result."""
        factors = len(numerator) + len(denominator)
        if self.is_classical:
            return 1 + factors // 16, 0
        degree = _exponents(numerator, denominator)[1]
        self._require(degree)
        terms, bits = self._extent(degree)
        # Fitted to the rows with q of "make bench ONLY=steps".
        steps = (factors + 1) * self._steps_of_a_factor + terms // 2 + bits // 128
        if terms == degree + 1 and self.field.base_ring() is QQ:
            steps += degree**2 // 7000  # FLINT expands these powers by the binomial theorem
        return steps, 32 * terms + bits // 4

    def _in_range(self, value: Any, zero: bool) -> Any:
        """Refuse a float that has overflowed, or is zero and should not be."""
        if isinstance(self.field, _FLOATS) and (value - value != 0 or not (zero or value)):
            raise ValueError(f"a power of q = {show(self.q)} is beyond the range of its floats")
        return value

    def _power(self, exponent: int) -> Any:
        if abs(exponent) > _FEW and (self.is_rounded or not allows("degree", abs(exponent))):
            exponent = exponent % (2 * self._period) if self._period else exponent
        return self._in_range(self.q**exponent, zero=False)

    def _difference(self, m: int) -> Any:
        return self._power(m) - self._power(-m)

    def power(self, exponent: int) -> Any:
        """Return a power of `q`."""
        if self.is_classical:
            return self.q
        self._require(abs(exponent))
        return self._power(exponent)

    def quotient(self, numerator: Sequence[int], denominator: Sequence[int]) -> Any:
        """Return a quotient of products of `q`-numbers."""
        if self.is_classical:
            return self.q * Integer(prod(numerator)) / Integer(prod(denominator))
        powers, degree = _exponents(numerator, denominator)
        self._require(degree)
        value = self.field((-1) ** sum(m < 0 for m in (*numerator, *denominator)))
        for m, power in powers.items():
            if power:
                factor = self._small_difference(m) if m <= _SMALL else self._difference(m)
                if power < 0 and self._may_be_zero(factor, m):
                    raise vanishing(self.q, m)
                value *= factor**power
        return self._in_range(value, zero=True)

    def _may_be_zero(self, value: Any, m: int) -> bool:
        """Return whether a difference of `m`-th powers is zero, or with floats only rounding."""
        if isinstance(self.field, _FLOATS):
            return bool(abs(value) <= 16 * m * self.field.epsilon())
        return bool(value.is_zero())

    def add_up_to_zero(self, *vectors: Any) -> bool:
        """Return whether a sum is zero; with floats, to half their digits."""
        total = sum(vectors[1:], vectors[0])
        if not self.is_rounded:
            return not total
        scale = sum((abs(c) for v in vectors for _, c in v), QQ.one())
        return all(abs(c) <= scale / 2 ** (self.field.precision() // 2) for _, c in total)


def _exponents(numerator: Sequence[int], denominator: Sequence[int]) -> tuple[Counter[int], int]:
    """Write a quotient, up to its sign, in powers of the `q^m - q^{-m}`; also give its degree."""
    powers = Counter(map(abs, numerator))
    powers.subtract(map(abs, denominator))
    powers[1] += len(denominator) - len(numerator)
    return powers, sum(m * abs(power) for m, power in powers.items())
