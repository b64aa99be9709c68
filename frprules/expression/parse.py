"""Text to tree. Python's parser only reads the text; whatever is not whitelisted here is refused."""

from __future__ import annotations

import ast
import keyword
import math
import re
import warnings
from functools import lru_cache
from itertools import pairwise

from frprules.errors import RuleError, nearest
from frprules.expression import tree as t
from frprules.units import EXPRESSION_UNITS

MAX_LENGTH = 2000
MAX_DEPTH = 60
MAX_POWER = 24

ONE_ARGUMENT = ("sqrt", "cbrt", "Abs", "floor", "ceiling", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "log")
MANY_ARGUMENTS = ("Min", "Max")
OVER_A_LIST = ("Sum", "MaxOver", "MinOver")
_RELATIONS = {"Eq": "==", "Ne": "!="}
_FUNCTIONS = (*ONE_ARGUMENT, *MANY_ARGUMENTS, *OVER_A_LIST, *_RELATIONS, "And", "Or", "Not", "given")
RESERVED_NAMES = frozenset({"pi", *_FUNCTIONS, *EXPRESSION_UNITS, *keyword.kwlist} - {"lambda"})

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_CONNECTIVES = {ast.And: "and", ast.Or: "or", ast.BitAnd: "and", ast.BitOr: "or"}
_LAMBDA = "__lambda"  # Stands in for `lambda`, which Python's parser will not take as a name.
_DECIMAL = re.compile(r"[\d_]*\.?[\d_]*(?:[eE][-+]?\d+)?")


@lru_cache(maxsize=8192)
def parse(text: str) -> t.Node:
    if len(text) > MAX_LENGTH:
        raise RuleError(f"the expression is longer than {MAX_LENGTH} characters", mend="Split it into rules.")
    source = re.sub(r"\blambda\b", _LAMBDA, " ".join(text.split()))
    if not source.isascii() or "#" in source:
        odd = next(letter for letter in source if not letter.isascii() or letter == "#")
        raise RuleError(f"`{odd}` cannot stand in an expression", mend="Use plain letters and + - * / **.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            root = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise RuleError(f"`{text[:200]}` is not an expression", mend=_syntax_mend(source)) from None
    return _Reader(source).read(root, 0)


def _syntax_mend(source: str) -> str:
    if re.search(r"[*/\d]\s*in\b", source):
        return "Write inches as `inch`, for example 12*inch."
    if source.count("(") != source.count(")"):
        return "The brackets do not pair up."
    if re.search(r"(?<![<>=!])=(?!=)", source):
        return "Leave out `name =`; to compare two values, write ==."
    return "Write * between factors, for example 300*psi/f_fu."


def constant_value(node: t.Node) -> float | None:
    """The value of plain arithmetic on numbers, such as -1/3, or None for anything else."""
    match node:
        case t.Number():
            return node.value
        case t.Negate():
            inner = constant_value(node.operand)
            return None if inner is None else -inner
        case t.Binary() if node.operator != "**":
            left, right = constant_value(node.left), constant_value(node.right)
            if left is None or right is None or (node.operator == "/" and not right):
                return None
            value = {"+": left + right, "-": left - right, "*": left * right, "/": left / (right or 1)}[node.operator]
            return value if math.isfinite(value) else None
    return None


def _total_power(node: t.Node) -> float:
    if not (isinstance(node, t.Binary) and node.operator == "**"):
        return max(map(_total_power, t.children(node)), default=1)
    exponent = constant_value(node.right)
    if exponent is None and not t.names_in(node.right):
        return math.inf  # A tower such as 9**9**9.
    return max(abs(exponent or 1), 1) * _total_power(node.left)


class _Reader:
    def __init__(self, source: str) -> None:
        self.source = source

    def text(self, node: ast.expr) -> str:
        return self.source[node.col_offset : node.end_col_offset].replace(_LAMBDA, "lambda")

    def refuse(self, node: ast.expr, mend: str) -> RuleError:
        return RuleError(f"`{self.text(node)[:200]}` is not allowed in an expression", mend=mend)

    def read(self, node: ast.expr, depth: int) -> t.Node:
        if depth > MAX_DEPTH:
            raise RuleError(f"the expression nests more than {MAX_DEPTH} deep", mend="Split it into rules.")
        depth += 1
        match node:
            case ast.Constant():
                return self.constant(node)
            case ast.Name(id="pi"):
                return t.Pi()
            case ast.Name() if node.id in EXPRESSION_UNITS:
                return t.UnitName(node.id)
            case ast.Name() | ast.Attribute():
                return self.name(node)
            case ast.BinOp():
                return self.binary(node, depth)
            case ast.UnaryOp(op=ast.USub()):
                return t.Negate(self.read(node.operand, depth))
            case ast.UnaryOp(op=ast.UAdd()):
                return self.read(node.operand, depth)
            case ast.UnaryOp():
                return t.Not(self.read(node.operand, depth))
            case ast.BoolOp():
                return t.Logic(_CONNECTIVES[type(node.op)], tuple(self.read(v, depth) for v in node.values))
            case ast.Compare():
                pairs = zip(node.ops, pairwise([node.left, *node.comparators]), strict=True)
                links = tuple(self.comparison(op, left, right, depth) for op, (left, right) in pairs)
                return links[0] if len(links) == 1 else t.Logic("and", links)
            case ast.Call(func=ast.Name(id=function), keywords=[]):
                return self.call(function, node, depth)
        raise self.refuse(node, "Use numbers, quantities, units, + - * / ** and the listed functions.")

    def constant(self, node: ast.Constant) -> t.Node:
        if isinstance(node.value, str):
            return t.Word(node.value)
        written = self.text(node)
        if not _DECIMAL.fullmatch(written) or not math.isfinite(float(written)):
            raise self.refuse(node, "Write an ordinary decimal number.")
        return t.Number(float(written), written.replace("_", ""))

    def name(self, node: ast.expr) -> t.Name:
        parts = self.text(node).replace(" ", "").split(".")
        if not all(re.fullmatch(r"[A-Za-z]\w*", part) for part in parts):
            raise self.refuse(node, "A quantity's name must stand here, such as d or total.I_e.")
        return t.Name(parts[-1], tuple(parts[:-1]))

    def binary(self, node: ast.BinOp, depth: int) -> t.Node:
        left, right = self.read(node.left, depth), self.read(node.right, depth)
        if isinstance(node.op, ast.BitAnd | ast.BitOr):
            return t.Logic(_CONNECTIVES[type(node.op)], (left, right))
        if type(node.op) not in _ARITHMETIC:
            raise self.refuse(node, "The operators are + - * / and ** for a power.")
        binary = t.Binary(_ARITHMETIC[type(node.op)], left, right)
        if binary.operator == "**" and _total_power(binary) > MAX_POWER:
            raise self.refuse(node, f"Powers, multiplied out, may come to at most {MAX_POWER}.")
        return binary

    def comparison(self, op: ast.cmpop, left: ast.expr, right: ast.expr, depth: int) -> t.Node:
        if isinstance(op, ast.In | ast.NotIn):
            listed = right.elts if isinstance(right, ast.Tuple | ast.List | ast.Set) else [right]
            words = [self.read(item, depth) for item in listed]
            texts = tuple(word.text for word in words if isinstance(word, t.Word))
            if not texts or len(texts) != len(words):
                raise self.refuse(right, 'List choices in quotes, such as ("simple", "cantilever").')
            return t.Among(self.name(left), texts, isinstance(op, ast.NotIn))
        if type(op) not in _COMPARISONS:
            raise self.refuse(right, "Compare with < <= > >= == or !=.")
        return self.relation(_COMPARISONS[type(op)], left, right, depth)

    def relation(self, operator: str, left: ast.expr, right: ast.expr, depth: int) -> t.Node:
        other = self.read(right, depth)
        if isinstance(other, t.Word) and operator in ("==", "!="):
            return t.Among(self.name(left), (other.text,), operator == "!=")
        return t.Compare(operator, self.read(left, depth), other)

    def call(self, function: str, node: ast.Call, depth: int) -> t.Node:
        if function not in _FUNCTIONS:
            cases = "Write one rule for each case, each with its `when`."
            raise self.refuse(node.func, cases if function == "Piecewise" else nearest(function, _FUNCTIONS))
        count = len(node.args)
        if function == "given" and count == 1:
            return t.IsGiven(self.name(node.args[0]))
        if function in _RELATIONS and count == 2:
            return self.relation(_RELATIONS[function], node.args[0], node.args[1], depth)
        arguments = tuple(self.read(argument, depth) for argument in node.args)
        if function in OVER_A_LIST and count == 2:
            if any(isinstance(part, t.Over) for part in t.walk(arguments[0])):
                raise self.refuse(node, "Give the inner sum a rule of its own.")
            return t.Over(function, arguments[0], self.name(node.args[1]))
        if function == "Not" and count == 1:
            return t.Not(arguments[0])
        if function in ("And", "Or") and count >= 2:
            return t.Logic(function.lower(), arguments)
        if (function in ONE_ARGUMENT and count == 1) or (function in MANY_ARGUMENTS and count >= 2):
            return t.Call(function, arguments)
        raise self.refuse(node, f"{function} does not take {count} argument(s).")
