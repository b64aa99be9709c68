"""Our pint registry, units and dimensions, and quantities from other registries."""

import pickle
from fractions import Fraction

import numpy as np
import pint
import pytest

import frprules
from frprules.errors import InputError
from frprules.units import (
    DIMENSIONLESS,
    EXPRESSION_UNITS,
    Quantity,
    describe_dimension,
    parse_unit,
    read_value,
)
from frprules.units.catalogue import CATALOGUE, SYMBOL_OF

# What pint's own definitions call the units for which they have no name, or another meaning.
IN_PINTS_WORDS = {
    "lbm": "pound", "plf": "lbf/ft", "klf": "kip/ft", "Msi": "Mpsi", "psf": "lbf/ft**2", "ksf": "kip/ft**2",
    "pci": "lbf/in**3", "pcf": "lbf/ft**3", "kcf": "kip/ft**3", "microstrain": "ppm", "permille": "mm/m",
}  # fmt: skip


@pytest.fixture(scope="module")
def foreign():
    return pint.UnitRegistry().Quantity


@pytest.mark.parametrize("symbol", CATALOGUE)
def test_each_unit_agrees_with_pints_own_definitions(symbol, foreign):
    theirs = foreign(1.0, IN_PINTS_WORDS.get(symbol, symbol)).to_base_units()
    ours = Quantity(1.0, symbol).to_base_units()
    assert ours.magnitude == pytest.approx(theirs.magnitude, rel=1e-13)
    assert parse_unit(symbol).factor == pytest.approx(theirs.magnitude, rel=1e-13)
    assert dict(ours.dimensionality) == dict(theirs.dimensionality) == dict(parse_unit(symbol).dimension.powers)


def test_every_name_means_the_same_to_the_reader_and_to_pint():
    for name, symbol in SYMBOL_OF.items():
        assert parse_unit(name).text == symbol
        assert read_value(Quantity(1, name), parse_unit(symbol)).si == parse_unit(symbol).factor


@pytest.mark.parametrize(
    ("typed", "text", "pretty"),
    [
        ("k-ft", "kip*ft", "kip·ft"),
        ("in4", "in^4", "in⁴"),
        ("in**2/ft", "in^2/ft", "in²/ft"),
        ("%", "%", "%"),
        ("1", "", ""),
        ("", "", ""),
        ("lbs", "lbf", "lb"),
        ("kNm/m", "kN*m/m", "kN·m/m"),
        ("1/in", "1/in", "1/in"),
        ("psi**0.5", "psi^(1/2)", "psi^(1/2)"),
        ("kN/(m*m)", "kN/m/m", "kN/m/m"),
        ("kNm2", "kN*m^2", "kN·m²"),
    ],
)
def test_unit_text_is_read_back_by_both_parsers(typed, text, pretty):
    unit = parse_unit(typed)
    assert (unit.text, unit.pretty) == (text, pretty)
    assert parse_unit(text) == parse_unit(pretty) == unit
    assert Quantity(1.0, text).to_base_units().magnitude == pytest.approx(unit.factor)


def test_conversions_that_api_users_write():
    assert Quantity(12, "kip*inch").m_as("kip*ft") == pytest.approx(1)
    assert Quantity(144, "psf").m_as("psi") == pytest.approx(1)
    assert Quantity(1, "lb/ft**3").m_as("pcf") == pytest.approx(1)
    assert Quantity(5, "year").m_as("month") == pytest.approx(60)
    assert Quantity(1, "in^2").m_as("mm**2") == pytest.approx(645.16)


def test_dimensions_are_exact_and_hashable():
    stress, length = parse_unit("psi").dimension, parse_unit("m").dimension
    assert (stress ** Fraction(1, 3)) ** 3 == stress
    assert {stress * length**2: "force"}[parse_unit("kN").dimension] == "force"
    assert stress / stress == stress**0 == DIMENSIONLESS
    assert hash(stress / stress) == hash(DIMENSIONLESS)
    assert DIMENSIONLESS / length ** Fraction(1, 3) == length ** Fraction(-1, 3)
    assert stress != length


@pytest.mark.parametrize(
    ("unit", "words"),
    [
        ("kip*ft", "a moment (force × length)"),
        ("N", "a force"),
        ("%", "a pure number"),
        ("kip^2/in^3", "a quantity in force² / length³"),
        ("psi^0.5", "a quantity in force^(1/2) / length"),
    ],
)
def test_dimensions_in_words(unit, words):
    assert describe_dimension(parse_unit(unit).dimension) == words


def test_formulas_have_no_one_letter_units():
    assert min(map(len, EXPRESSION_UNITS)) > 1
    assert EXPRESSION_UNITS["inch"].factor == 0.0254


@pytest.mark.parametrize(
    ("given", "expected", "si", "weighed"),
    [
        ("inch", "mm", 0.0254, False),
        ("km", "ft", 1000, False),
        ("bar", "psi", 1e5, False),
        ("lbf", "N", 4.4482216152605, False),
        ("percent", "", 0.01, False),
        ("degree", "deg", np.pi / 180, False),
        ("lb/ft**3", "pcf", 157.08746, True),
        ("lb/ft**2", "psf", 47.880259, True),
        ("kg/m**3", "pcf", 9.80665, True),
        ("g/cm**3", "pcf", 9806.65, True),
        ("ton", "kip", 8896.4432, True),
    ],
)
def test_foreign_quantities(foreign, given, expected, si, weighed):
    reading = read_value(foreign(2, given), parse_unit(expected))
    assert reading.si == pytest.approx(2 * si)
    assert bool(reading.note) == weighed


def test_a_foreign_registry_says_what_its_names_mean():
    odd = pint.UnitRegistry(["meter = [length]", "foot = 0.3 * meter"])
    assert read_value(odd.Quantity(10, "foot"), parse_unit("m")).si == pytest.approx(3)


@pytest.mark.parametrize(("given", "expected"), [("k", "kip"), ("degC", ""), ("psi", "in"), ("", "deg"), ("m/s", "m")])
def test_foreign_quantities_of_the_wrong_kind(foreign, given, expected):
    with pytest.raises(InputError):
        read_value(foreign(2, given), parse_unit(expected))


def test_quantities_per_length(foreign):
    for make in (Quantity, foreign):
        reading = read_value(make(12, "in**2/ft"), parse_unit("in^2"), per_length=True)
        assert reading.per_length and reading.si == pytest.approx(0.0254)
        with pytest.raises(InputError):
            read_value(make(1, "inch"), parse_unit("in^2"), per_length=True)


def test_arrays_keep_their_gaps_and_are_not_copied_or_changed():
    values, metre = np.array([1.0, np.nan]), parse_unit("m")
    assert np.shares_memory(read_value(Quantity(values, "m"), metre).si, values)
    np.testing.assert_array_equal(read_value(Quantity(values, "inch"), metre).si, [0.0254, np.nan])
    assert values[0] == 1
    masked = np.ma.array([1, 2], mask=[False, True])
    np.testing.assert_array_equal(read_value(masked, parse_unit("")).si, [1, np.nan])
    assert read_value([1, 2], parse_unit("")).si.dtype == np.float64
    assert type(read_value(np.array(2), parse_unit("")).si) is float


@pytest.mark.parametrize(
    "raw",
    [
        np.array([1, np.inf]),
        np.array([True]),
        np.array(["1"]),
        np.array([1j]),
        np.bool_(True),
        np.array(np.nan),
    ],
)
def test_arrays_that_are_not_finite_numbers(raw):
    with pytest.raises(InputError):
        read_value(raw, parse_unit(""))


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("1 1/2 in", "in", 1.5),
        ("22'-6\"", "in", 270),
        ("145,000 psi", "ksi", 145),
        ("2 k-ft", "kip-in", 24),
        ("2 * foot", "in", 24),
        ("foot", "in", 12),
    ],
)
def test_a_quantity_is_read_by_our_reader(typed, unit, expected):
    assert Quantity(typed).m_as(unit) == pytest.approx(expected)
    assert Quantity(typed, unit).magnitude == pytest.approx(expected)


@pytest.mark.parametrize("typed", ["11/2 in", "3 4 in", "5 tons"])
def test_a_quantity_that_can_be_read_two_ways_is_refused(typed):
    with pytest.raises(InputError):
        Quantity(typed)


@pytest.mark.parametrize("typed", ["2 h", "2 hrs", "2-hour", "120 min"])
def test_a_fire_rating_is_a_time(typed):
    assert read_value(typed, parse_unit("hour")).si == 7200


def test_a_moment_prints_its_force_first():
    moment = Quantity(2.5, "ft") * Quantity(4, "kip")
    assert (str(moment), f"{moment:.2f}", f"{moment:~P}") == ("10.0 kip·ft", "10.00 kip·ft", "10.0 kip·ft")
    assert str(Quantity(3, "kNm")) == "3 kN·m"


def test_quantities_units_and_records_survive_pickling():
    load, spans = Quantity("40 psf"), Quantity(np.array([10.0, 12.0]), "ft")
    assert pickle.loads(pickle.dumps(load)) + load == Quantity(80, "psf")
    assert (pickle.loads(pickle.dumps(spans)) - spans).m_as("ft").tolist() == [0, 0]
    assert pickle.loads(pickle.dumps(load.units)) == load.units
    record = frprules.check("examples/slab.yaml").to_dict()
    assert pickle.loads(pickle.dumps(record)) == record
