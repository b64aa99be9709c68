"""A line of spans by PyNite, in kip and ft, with every pattern and combination tried one by one."""

from itertools import product

import numpy as np
from Pynite import FEModel3D

PATTERNED = ("live", "roof-live")
# ACI 318-19 Table 5.3.1, for the types that the random beams carry.
STRENGTH = [
    {"dead": 1.4},
    *({"dead": 1.2, "live": 1.6, roof: 0.5} for roof in ("roof-live", "snow")),
    *({"dead": 1.2, roof: 1.6, "live": 1.0} for roof in ("roof-live", "snow")),
    *({"dead": 1.2, roof: 1.6, "wind": 0.5} for roof in ("roof-live", "snow")),
    *({"dead": 1.2, "wind": 1.0, "live": 1.0, roof: 0.5} for roof in ("roof-live", "snow")),
    {"dead": 1.2, "live": 1.0, "snow": 0.2},
    {"dead": 0.9, "wind": 1.0},
]
# ASCE 7-16, 2.4, less the dead load.
BESIDES_DEAD = [
    {"live": 1},
    {"wind": 0.6},
    *({roof: 1} for roof in ("roof-live", "snow")),
    *({"live": 0.75, "wind": 0.45, roof: 0.75} for roof in ("roof-live", "snow")),
]


class Analysis:
    """`effects[type, span]` has the moments, shears, deflections (times EI) and reactions from the loads on a span."""

    def __init__(self, spans, ends, loads):
        self.spans, nodes = spans, np.concatenate([[0], np.cumsum(spans)])
        model = FEModel3D()
        model.add_material("m", 1.0, 1.0, 0.2, 0.0)
        model.add_section("s", 1.0, 1.0, 1.0, 1.0)
        held = [ends[0], *["pinned"] * (len(spans) - 1), ends[1]]
        for node, (x, kind) in enumerate(zip(nodes, held, strict=True)):
            model.add_node(f"n{node}", x, 0, 0)
            model.def_support(f"n{node}", True, kind != "free", True, True, True, kind == "fixed")
        cases, self.stations = set(), []
        for span, length in enumerate(spans):
            model.add_member(f"m{span}", f"n{span}", f"n{span + 1}", "m", "s")
            stations = list(np.linspace(1e-7, length - 1e-7, 81))
            for load in loads:
                case, at = f"{load['type']} {span}", load.get("at", -1) - nodes[span]
                if "w" in load:
                    start, end = load.get("start", 0), load.get("end", nodes[-1])
                    cut = max(start, nodes[span]), min(end, nodes[span + 1])
                    if cut[0] < cut[1]:
                        w = -np.interp(cut, [start, end], [load["w"], load.get("w_end", load["w"])])
                        model.add_member_dist_load(f"m{span}", "Fy", *w, *(cut - nodes[span]), case)
                        stations += list(np.clip(cut - nodes[span], 1e-7, length - 1e-7))
                        cases.add(case)
                elif 0 < at < length:
                    model.add_member_pt_load(
                        f"m{span}", "Fy" if "P" in load else "Mz", -load.get("P", load.get("M")), at, case
                    )
                    stations += [at - 1e-7, at + 1e-7]
                    cases.add(case)
            self.stations.append(sorted(stations))
        for case in cases:
            model.add_load_combo(case, {case: 1.0})
        model.analyze_linear(check_stability=False, sparse=False)
        self.span_of = np.repeat(np.arange(len(spans)), list(map(len, self.stations)))
        places = [(model.members[f"m{span}"], np.array(each)) for span, each in enumerate(self.stations)]
        self.effects = {
            (case.split()[0], int(case.split()[1])): {
                "moment": -np.concatenate([m.moment_array("Mz", 0, case, x)[1] for m, x in places]),
                "shear": np.concatenate([m.shear_array("Fy", 0, case, x)[1] for m, x in places]),
                "deflection": -np.concatenate([m.deflection_array("dy", 0, case, x)[1] for m, x in places]),
                "reaction": np.array(
                    [model.nodes[f"n{n}"].RxnFY[case] for n, kind in enumerate(held) if kind != "free"]
                ),
            }
            for case in cases
        }

    def of_type(self, effect, name):
        return sum(found[effect] for (own, _), found in self.effects.items() if own == name)

    def every_state(self, effect, table):
        """A row for each combination, with each load but the dead load there or not, span by span where it may be."""
        rows, nothing = [], 0 * next(iter(self.effects.values()))[effect]
        for factors in table:
            fixed = nothing + factors.get("dead", 0) * self.of_type(effect, "dead")
            free = [f * self.of_type(effect, n) + nothing for n, f in factors.items() if n not in (*PATTERNED, "dead")]
            free += [
                factors[n] * found[effect] for (n, _), found in self.effects.items() if n in PATTERNED and n in factors
            ]
            switches = np.array(list(product((0, 1), repeat=len(free))))
            rows.append(fixed + (switches @ np.array(free) if free else nothing[None]))
        return np.concatenate(rows)
