r"""
The representation of `gl_n`, or of its quantum group, in the Gelfand-Tsetlin basis
"""

from __future__ import annotations

from collections import Counter
from functools import reduce
from itertools import islice, product
from math import prod
from operator import methodcaller
from typing import Any

import numpy as np
from sage.categories.quantum_group_representations import QuantumGroupRepresentations
from sage.combinat.free_module import CombinatorialFreeModule, CombinatorialFreeModule_Tensor
from sage.matrix.constructor import matrix
from sage.misc.lazy_attribute import lazy_attribute
from sage.rings.integer import Integer

from .checks import arguments, parameters
from .checks.budget import LimitedBudget
from .checks.limits import require, require_memory
from .patterns import arrays
from .patterns.type_a import action
from .patterns.type_a.operators import moved

_BYTES = 400  # of an exact entry or a column, while the matrix is made
_INSTEAD = "act on single vectors"


class _Relations:
    """The test of the relations, for these modules and their tensor products."""

    def _test_representation(self: Any, tester: Any = None, **options: Any) -> None:
        r"""
        Check the defining relations; Sage's test would divide by `q - 1/q`.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [2, 1]).representation()._test_representation()
        """
        if self.q() != 1 and self.index_set():
            return super()._test_representation(tester=tester, **options)  # type: ignore[misc]
        tester = self._tester(tester=tester, **options)
        for key in islice(self.basis().keys(), tester._max_runs):
            x, parts = self.monomial(key), key if isinstance(key, tuple) else [key]
            for i, j in product(self.index_set(), repeat=2):
                h = sum(b.phi(i) - b.epsilon(i) for b in parts) if i == j else 0
                tester.assertEqual(x.f(j).e(i) - x.e(i).f(j), h * x)
                for a, b in [(methodcaller(name, i), methodcaller(name, j)) for name in "ef"]:
                    if abs(i - j) == 1:
                        tester.assertEqual(a(a(b(x))) + b(a(a(x))), 2 * a(b(a(x))))
                    else:
                        tester.assertEqual(a(b(x)), b(a(x)))


class TensorProduct(_Relations, CombinatorialFreeModule_Tensor):
    """Sage's tensor product, told the `q` of its factors."""

    @staticmethod
    def __classcall_private__(cls: Any, modules: Any, **options: Any) -> Any:
        if any(V.q() != modules[0].q() for V in modules if hasattr(V, "q")):
            raise ValueError("the factors of a tensor product must have the same q")
        return CombinatorialFreeModule_Tensor.__classcall_private__(cls, modules, **options)

    def __reduce__(self) -> tuple[Any, ...]:
        return methodcaller("tensor", *self._sets[1:]), (self._sets[0],)

    @lazy_attribute
    def _q(self) -> Any:
        return self._sets[0].q()


TensorProduct.Tensor = TensorProduct


class PatternRepresentation(_Relations, CombinatorialFreeModule):
    r"""
    An irreducible representation of `gl_n` or its quantum group, with patterns as its basis.

    Get one from :meth:`~sage_gtcrystal.crystal.CrystalOfTypeA.representation`.
    Its vectors have Sage's methods ``e``, ``f`` and ``K``, and nothing is listed to apply them.

    EXAMPLES::

        sage: B = CrystalOfGelfandTsetlinPatterns(2, [10^30]); V = B.representation()
        sage: v = V.module_generator()
        sage: v.f(1).e(1) == 10^30 * v
        True

    TESTS::

        sage: V = CrystalOfGelfandTsetlinPatterns(3, [1, 0, -1]).representation()
        sage: TestSuite(V).run()
    """

    Tensor = TensorProduct

    def __init__(self, R: Any, C: Any, q: Any) -> None:
        self._crystal, self._q, self._period = C, q, parameters.order(q)
        self._is_classical = bool(q == 1)
        if self._period and (m := action.denominator_divisible_by(C._top, self._period)):
            raise parameters.vanishing(q, m)
        category = QuantumGroupRepresentations(R).WithBasis().FiniteDimensional()
        CombinatorialFreeModule.__init__(self, R, C, category=category)

    def _repr_(self) -> str:
        top = list(self._crystal.top_row())
        algebra = (
            f"gl({len(top)})" if self._is_classical else f"U_q(gl({len(top)})), q = {self._q},"
        )
        return f"Representation of {algebra} with highest weight {top} over {self.base_ring()}"

    def __reduce__(self) -> tuple[Any, ...]:
        return methodcaller("representation", self._q), (self._crystal,)

    def cartan_type(self) -> Any:
        r"""
        Return the Cartan type of the crystal.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(3, [1]).representation().cartan_type()
            ['A', 2]
        """
        return self._crystal.cartan_type()

    def module_generator(self) -> Any:
        r"""
        Return the highest weight vector.

        EXAMPLES::

            sage: CrystalOfGelfandTsetlinPatterns(2, [3]).representation().module_generator()
            B[[[3, 0], [3]]]
        """
        return self.monomial(self._crystal.first())

    def _power(self, exponent: int) -> Any:
        return self._q ** (exponent % (2 * self._period) if self._period else exponent)

    def _require_degree(self, degree: int) -> None:
        """Refuse a large power of `q`, unless the powers repeat."""
        if not (self._period or self._is_classical):
            require("degree", degree, "a coefficient would have degree {} in q", "leave q out")

    def _quotient(self, numerator: list[int], denominator: list[int]) -> Any:
        """Return a quotient of products of `q`-numbers."""
        q = self._q
        if self._is_classical:
            return q * Integer(prod(numerator)) / Integer(prod(denominator))
        powers = Counter(map(abs, numerator))
        powers.subtract(map(abs, denominator))
        powers[1] += len(denominator) - len(numerator)
        self._require_degree(sum(m * abs(power) for m, power in powers.items()))
        value = q.parent()((-1) ** sum(m < 0 for m in numerator + denominator))
        for m, power in powers.items():
            if power:
                factor = self._power(m) - self._power(-m)
                if power < 0 and parameters.may_be_zero(factor, m):
                    raise parameters.vanishing(q, m)
                value *= factor**power
        return value

    def _on_basis(self, i: Any, b: Any, step: int) -> Any:
        B = self._crystal
        k, rows = arguments.colour(i, B._family), B(b)._rows
        return self._from_dict(
            {
                B._wrap(moved(rows, k, j, step)): self._quotient(*action.factors(rows, k, j, step))
                for j in action.movable(rows, k, step)
            }
        )

    def e_on_basis(self, i: Any, b: Any) -> Any:
        r"""
        Return `E_i` of the basis vector of a pattern.

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(2, [3])
            sage: B.representation().e_on_basis(1, B[2])
            4*B[[[3, 0], [2]]]
        """
        return self._on_basis(i, b, 1)

    def f_on_basis(self, i: Any, b: Any) -> Any:
        r"""
        Return `F_i` of the basis vector of a pattern.

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(3, [2, 1])
            sage: B.representation().f_on_basis(2, B[1])
            1/2*B[[[2, 1, 0], [1, 1], [1]]] + 1/2*B[[[2, 1, 0], [2, 0], [1]]]
        """
        return self._on_basis(i, b, -1)

    def K_on_basis(self, i: Any, b: Any, power: Any = 1) -> Any:
        r"""
        Return a power of `K_i` of the basis vector of a pattern; at `q = 1` that is the vector.

        EXAMPLES::

            sage: B = CrystalOfGelfandTsetlinPatterns(2, [3])
            sage: B.representation(2).K_on_basis(1, B[0], -1)
            1/8*B[[[3, 0], [3]]]
        """
        b = self._crystal(b)
        exponent = (b.phi(i) - b.epsilon(i)) * arguments.integer(power, "the power")
        self._require_degree(abs(exponent))
        return self.term(b, self._q if self._is_classical else self._power(exponent))

    def _simple_roots(self, i: Any, j: Any, each: int) -> tuple[list[int], int]:
        """Return the `k` whose nested commutator is `E_{ij}`, and 1 for `E_k` or -1 for `F_k`."""
        B, n = self._crystal, len(self._crystal._top)
        i, j = arguments.between(1, n, i, "the index i"), arguments.between(1, n, j, "the index j")
        colours = list(range(i, j) if i < j else range(i - 1, j - 1, -1))
        most = max((action.most_entries(B._top, k) for k in colours), default=1)
        require_memory(B._size * (most + 1), each, "a matrix of up to {} entries", _INSTEAD)
        return colours, 1 if i < j else -1

    def matrix(self, i: Any, j: Any) -> Any:
        r"""
        Return the exact sparse matrix of `E_{ij}`, which acts on columns.

        Rows and columns are in the order of the crystal. The basis is that of
        the vectors, which is orthogonal but not orthonormal.

        INPUT:

        - ``i``, ``j`` -- integers from 1 to `n`; for the quantum group they differ by 1

        EXAMPLES::

            sage: V = CrystalOfGelfandTsetlinPatterns(2, [2]).representation()
            sage: V.matrix(1, 2), V.matrix(2, 1), V.matrix(1, 1)
            (
            [0 2 0]  [0 0 0]  [2 0 0]
            [0 0 2]  [1 0 0]  [0 1 0]
            [0 0 0], [0 1 0], [0 0 0]
            )
        """
        B = self._crystal
        n, spread = len(B._top), B._top[0] - B._top[-1]
        degree = 0 if self._period or self._is_classical else 2 * n * (spread + n)
        colours, step = self._simple_roots(i, j, _BYTES + 8 * degree)
        if not self._is_classical and len(colours) != 1:
            raise ValueError(
                f"the quantum group has no canonical E_({i},{j}): it has K in place of the "
                "diagonal, and other root vectors depend on a choice of q-commutators; "
                "i and j must differ by 1"
            )
        budget = LimitedBudget("this matrix", _INSTEAD)
        budget.spend(B._size * len(colours) * (1 + n // 16), 0)

        def bracket(left: action.Columns, right: action.Columns) -> action.Columns:
            return action.commutator(left, right, lambda s, size: budget.spend(s, _BYTES * size))

        if colours:
            simple = (action.exact(B._family, B._top, k, step, self._quotient) for k in colours)
            columns = reduce(bracket, simple)
        else:
            columns = [{r: x} for r, x in enumerate(self._diagonal(i).tolist())]
        entries = {(r, c): x for c, column in enumerate(columns) for r, x in column.items()}
        return matrix(self.base_ring(), B._size, B._size, entries, sparse=True)

    def _require_arrays(self, times: int) -> None:
        """Refuse to generate all the patterns as arrays so many times."""
        steps = times * self._crystal._size * (1 + self._crystal._family.size // 32)
        require("steps", steps, "this matrix would take {} steps", _INSTEAD)

    def _diagonal(self, i: Any) -> Any:
        """Return coordinate ``i`` of the weight of each pattern."""
        B, k = self._crystal, arguments.integer(i, "the index i") - 1
        self._require_arrays(1)
        parts = arrays.generation_chunks(B._family, B._size)
        return np.concatenate([B.batch(p.start, p.stop).weights()[:, k].copy() for p in parts])

    def unitary_matrix(self, i: Any, j: Any) -> Any:
        r"""
        Return `E_{ij}` in the orthonormal basis, as a SciPy sparse matrix of floats.

        Each basis vector is divided by its length, so `E_{ji}` is the transpose
        and the matrices next to the diagonal have no negative entry. The order is
        that of :meth:`matrix`. This is for `gl_n`, not the quantum group.

        EXAMPLES::

            sage: V = CrystalOfGelfandTsetlinPatterns(2, [2]).representation()
            sage: V.unitary_matrix(1, 2).toarray().round(3).tolist()
            [[0.0, 1.414, 0.0], [0.0, 0.0, 1.414], [0.0, 0.0, 0.0]]
        """
        from scipy.sparse import csr_matrix  # an optional part of a modular Sage

        if not self._is_classical:
            raise ValueError("the orthonormal basis is given for gl(n) only; leave q out")
        B, (colours, step) = self._crystal, self._simple_roots(i, j, 50)
        shape, budget = (B._size, B._size), LimitedBudget("this matrix", _INSTEAD)
        if not colours:
            if max(map(abs, B._top)).bit_length() > 1000:
                raise ValueError("the weights are too large for floats; use matrix(i, j)")
            result = csr_matrix((self._diagonal(i).astype(float), (np.arange(B._size),) * 2), shape)
            result.eliminate_zeros()
            return result

        def bracket(left: Any, right: Any) -> Any:
            pairs = (left, right), (right, left)
            products = sum(int(np.diff(b.indptr)[a.indices].sum()) for a, b in pairs)
            budget.spend(0, 50 * products)
            return left @ right - right @ left

        self._require_arrays(len(colours))
        lowering = colours[::-step]
        simple = (csr_matrix(action.orthonormal(B._family, B._top, k), shape) for k in lowering)
        result = reduce(bracket, simple)
        return result if step < 0 else result.T.tocsr()
