"""Reusing memory changes no value, and no array that was passed in."""

import numpy as np
import pytest

from frprules.expression import Formula
from frprules.expression.buffers import blend
from frprules.expression.numbers import at_least, at_most

SHAPES = [(), (4,), (3, 1), (3, 4)]
FORMULAS = {
    "a*b*c/a": lambda a, b, c: b * c,
    "1*a*b": lambda a, b, c: a * b,
    "a/b/c*2": lambda a, b, c: 2 * a / b / c,
    "(a + b)*(a - c) + a": lambda a, b, c: (a + b) * (a - c) + a,
    "sqrt(a*b) + Max(a, b + c)": lambda a, b, c: np.sqrt(a * b) + np.maximum(a, b + c),
    "Abs(a) + Min(a, b, c)**2": lambda a, b, c: a + np.minimum(np.minimum(a, b), c) ** 2,
}


@pytest.mark.parametrize("text", FORMULAS)
def test_every_mix_of_shapes(text):
    random = np.random.default_rng(0)
    for shapes in np.ndindex(*[len(SHAPES)] * 3):
        values = {name: random.uniform(1, 2, SHAPES[at])[()] for name, at in zip("abc", shapes, strict=True)}
        copies = {name: value.copy() for name, value in values.items()}
        found, expected = np.broadcast_arrays(Formula.read(text).compute(values)[0], FORMULAS[text](**copies))
        np.testing.assert_allclose(found, expected, rtol=1e-12)
        assert all(np.array_equal(values[name], copies[name]) for name in values)


def test_the_margin_of_a_comparison_leaves_its_sides_alone():
    limit = np.array([-2.0, 0.0, 2.0])
    assert at_most(limit + 1e-12 * abs(limit), limit).all()
    assert not at_least(limit - 1e-6, limit).any()
    assert list(limit) == [-2, 0, 2]


@pytest.mark.parametrize("shapes", [((9,), (9,), (9,)), ((9,), (), (9,)), ((), (9,), ()), ((3, 1), (9,), (3, 9))])
def test_blending_is_np_where(shapes):
    random = np.random.default_rng(0)
    mask = (random.random(shapes[0]) < 0.5)[()]
    chosen, others = (random.choice([np.nan, np.inf, -0.0, -2.5, 1e-300, 7.0], shape) for shape in shapes[1:])
    np.testing.assert_array_equal(blend(mask, chosen, others), np.where(mask, chosen, others))
