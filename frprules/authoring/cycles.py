"""Cycles in the dependency graph, found without any inputs."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from operator import and_

from frprules.authoring.cases import can_hold_together
from frprules.expression import tree as t
from frprules.resolve.resolver import innermost
from frprules.rulebook import Rule, Rulebook

Place = tuple[str, int]  # A quantity in a scope.
Graph = dict[Place, list[tuple[Rule, Place]]]
MAX_PATHS = 20_000


def _needs(book: Rulebook, rule: Rule, scope: int) -> Iterator[Place]:
    def visit(node: t.Node, scope: int) -> Iterator[Place]:
        if isinstance(node, t.Name):
            yield node.name, book.contexts.enter(scope, node.contexts)[0]
        elif isinstance(node, t.Over):
            yield from visit(node.items, scope)
            yield from visit(node.body, book.contexts.enter(scope, book.contexts.items[node.items.name][:1])[0])
        elif not isinstance(node, t.IsGiven):
            for child in t.children(node):
                yield from visit(child, scope)

    for formula in rule.formulas():
        if formula is not rule.solve:  # An equation may rest on its own root.
            yield from visit(formula.tree, scope)


def _graph(book: Rulebook) -> Graph:
    graph: Graph = {}
    waiting = [(name, scope) for name, scopes in book.rules_by_scope.items() for scope in scopes]
    while waiting:
        place = name, scope = waiting.pop()
        if place not in graph:
            scopes = book.rules_by_scope.get(name, {})
            rules = scopes.get(innermost(scopes, scope), ())
            graph[place] = [(rule, need) for rule in rules for need in dict.fromkeys(_needs(book, rule, scope))]
            waiting += [need for _, need in graph[place]]
    return graph


def _tangled(graph: Graph) -> Graph:
    """What is left when everything that leads nowhere, or to which nothing leads, is taken away."""
    while True:
        needed = {need for edges in graph.values() for _, need in edges}
        left = {p: [e for e in edges if e[1] in graph] for p, edges in graph.items() if edges and p in needed}
        if left == graph:
            return graph
        graph = left


def _given_in(book: Rulebook, condition: t.Node, scope: int) -> t.Node:
    """Inside layer1, `given(s)` and `given(layer1.s)` are one question."""

    def placed(part: t.Node) -> t.Node | None:
        if not isinstance(part, t.IsGiven):
            return None
        contexts = book.contexts.names(book.contexts.enter(scope, part.subject.contexts)[0])
        return t.IsGiven(t.Name(part.subject.name, contexts))

    return t.rewrite(condition, placed)


def cycles(book: Rulebook) -> Iterator[tuple[Rule, str]]:
    """Each cycle whose conditions can all hold at once, with the names along it."""
    graph = _tangled(_graph(book))
    seen: set[frozenset[Rule]] = set()
    paths: list[tuple[tuple[Place, ...], tuple[Rule, ...]]] = [((start,), ()) for start in graph]
    for _ in range(MAX_PATHS):
        if not paths:
            return
        places, rules = paths.pop()
        for rule, need in graph[places[-1]]:
            chain = (*rules, rule)
            if need == places[0] and frozenset(chain) not in seen:
                seen.add(frozenset(chain))
                conditions: list[t.Node] = [link.when.tree for link in chain if link.when]
                conditions += [t.Not(t.IsGiven(t.Name(link.defines))) for link in chain]
                for link, (name, scope) in zip(chain, places, strict=True):
                    own = [t.Not(t.IsGiven(t.Name(name))), *([link.when.tree] if link.when else [])]
                    conditions += [_given_in(book, condition, scope) for condition in own]
                if can_hold_together(book, conditions):
                    shared = reduce(and_, (scope for _, scope in places))  # It would be a cycle in any context.
                    names = (book.contexts.dotted(scope & ~shared, name) for name, scope in (*places, need))
                    yield min(chain, key=lambda link: link.origin.edition != book.edition.id), " -> ".join(names)
            elif need not in places and need > places[0]:
                paths.append(((*places, need), chain))
