"""Reads printed MathML as a person would: only what can be seen counts, so the markup's grouping does not."""

import html
import math
import re
from xml.etree import ElementTree

from frprules.expression.typeset import MATHML, write
from frprules.units import parse_unit

FUNCTIONS = {"min": min, "max": max, "ln": math.log, "exp": math.exp, "sin": math.sin, "cos": math.cos, "tan": math.tan}
FUNCTIONS |= {"asin": math.asin, "acos": math.acos, "atan": math.atan}
FENCES = {"(": lambda x: x, "|": abs, "⌊": lambda x: math.floor(x + 1e-9), "⌈": lambda x: math.ceil(x - 1e-9)}
CLOSERS = {"(": ")", "|": "|.", "⌊": "⌋", "⌈": "⌉"}
ENDS = {"+", "−", "×", "/", ",", None, *CLOSERS.values()}
SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
NUMBER = re.compile(r"(−?)(\d[\d.,]*)(?: × 10([⁰¹²³⁴-⁹⁻]+))?(°?) ?(.*)")


def read(*lines, symbols=None, with_units=False):
    """The value of these boxes, one after another. Without units, it is what a pocket calculator shows."""
    markup = "".join(write(line, MATHML) for line in lines).replace("&#160;", " ")
    return Reader(symbols or {}, with_units).value([ElementTree.fromstring(f"<mrow>{markup}</mrow>")])


class Reader:
    def __init__(self, symbols, with_units):
        self.symbols, self.with_units = symbols, with_units

    def value(self, elements):
        tokens = [None, *reversed([token for element in elements for token in self.tokens(element)])]
        found = self.sum(tokens)
        assert tokens == [None], tokens
        return found

    def unit(self, text):
        if not self.with_units or not text:
            return 1.0
        return parse_unit(f"1{text}" if text.startswith("/") else text).factor

    def tokens(self, element):
        tag, text = element.tag, html.unescape(element.text or "")
        if tag in ("mrow", "mtable", "mtr", "mtd"):
            inner = [token for child in element for token in self.tokens(child)]
            is_bars = tag == "mrow" and len(element) == 3 and element[0].text == "|"
            return [*inner[:-1], "|."] if is_bars else inner
        if tag == "mfrac":
            return [self.value([element[0]]) / self.value([element[1]])]
        if tag == "msup":  # The exponent belongs to whatever stands last before it.
            return [*self.tokens(element[0]), ("^", self.value([element[1]]))]
        if tag in ("msqrt", "mroot"):
            return [math.pow(self.value([element[0]]), 1 / 2 if tag == "msqrt" else 1 / 3)]
        if tag == "mi" and not element.get("mathvariant"):
            return [math.pi if text == "π" else self.symbols[text]]
        if element.get("class") == "unit":
            return [self.unit(text)]
        if number := NUMBER.fullmatch(text):
            sign, digits, power, degrees, unit = number.groups()
            found = [*sign, float(digits.replace(",", ""))]
            found += ["×", 10.0, ("^", int(power.translate(SUPERSCRIPTS)))] if power else []
            return found + [math.pi / 180] * bool(degrees) + [self.unit(unit)] * bool(unit)
        return [text] if text else []

    def sum(self, tokens):
        total = self.product(tokens) if tokens[-1] != "−" else 0.0
        while tokens[-1] in ("+", "−"):
            sign = 1 if tokens.pop() == "+" else -1
            total += sign * self.product(tokens)
        return total

    def product(self, tokens):
        total = self.side_by_side(tokens)
        while tokens[-1] in ("×", "/"):
            total = total * self.side_by_side(tokens) if tokens.pop() == "×" else total / self.side_by_side(tokens)
        return total

    def side_by_side(self, tokens):
        """Tighter than a slash: a/b c is a over b c."""
        total = self.factor(tokens)
        while tokens[-1] not in ENDS:
            total *= self.factor(tokens)
        return total

    def factor(self, tokens):
        token = tokens.pop()
        if token in FUNCTIONS:
            assert tokens.pop() == "("
            arguments = [self.sum(tokens)]
            while tokens.pop() == ",":
                arguments.append(self.sum(tokens))
            found = FUNCTIONS[token](*arguments)
        elif token in FENCES:
            found = FENCES[token](self.sum(tokens))
            assert tokens.pop() == CLOSERS[token]
        else:
            assert isinstance(token, float), token
            found = token
        return math.pow(found, tokens.pop()[1]) if isinstance(tokens[-1], tuple) else found
