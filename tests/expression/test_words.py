"""Conditions as sentences."""

import re

import pytest

from frprules.expression import Formula
from frprules.expression.words import condition_words, formula_words
from frprules.rulebook import load_library


@pytest.fixture(scope="module")
def book():
    return load_library().rulebook("aci-440.11-22", "beam")


@pytest.mark.parametrize(
    ("source", "holds", "words"),
    [
        ("l > 7*ft", True, "the span l is more than 7 ft"),
        ("l > 7*ft", False, "the span l is at most 7 ft"),
        ("given(l) and l <= 36*inch", True, "the span l is at most 36 in."),
        ("not (given(l) or given(M_u))", True, "the span l is not given and the factored moment M_u is not given"),
        ("V_u >= 0.5*phi_V_c", True, "the factored shear V_u is at least 0.5 φV_c"),
    ],
)
def test_a_condition_reads_as_a_sentence(book, source, holds, words):
    assert condition_words(Formula.read(source), book, holds) == words


def test_values_stand_beside_their_quantities(book):
    words = condition_words(Formula.read("l > 4*h"), book, False, lambda name: {"l": "3 ft", "h": "24 in"}[name.name])
    assert words == "the span l = 3 ft is at most 4 h (with h = 24 in)"


def test_a_formula_is_in_the_printed_symbols(book):
    assert formula_words(Formula.read("Abs(n_bars*A_b/d**2)"), book) == "|n A_b/d²|"


def test_no_condition_in_force_shows_as_code(book):
    for condition in (each for provision in book.provisions() for each in provision.conditions()):
        for holds in (True, False):
            assert not re.search(r'[=!<>]=|"|given\(|\w\*\w|\*\*', condition_words(condition, book, holds))
