"""One table of what people type, held on every front: job file, command line, CSV, workbook and Python."""

import csv
import json

import openpyxl
import pytest

import frprules

CODE, MEMBER = "aci-440.11-22", "one-way-slab"
INCH, POUND = 0.0254, 4.4482216152605
FOOT, KIP, PSI = 12 * INCH, 1000 * POUND, POUND / INCH**2
SLAB = {
    "support": "simple",
    "l": "14 ft",
    "h": "8 in",
    "c_c": "0.75 in",
    "f_c": "4000 psi",
    "w_c": "150 pcf",
    "product": "astm-d7957",
    "bar": "No. 6 @ 5 in",
    "q_SD": "10 psf",
    "q_L": "40 psf",
    "sustained_live": "0.3",
    "attached": "not-damageable",
}

# The input, its spellings, the quantity to read back, and its value in newtons and metres.
MEANINGS = [
    ("l", ["22'-6\"", "22' 6\"", "22 ft 6 in", "22’-6”"], "l", 270 * INCH),
    ("l", ["22'-6 1/2\""], "l", 270.5 * INCH),
    ("c_c", ["1 1/2 in", '1-1/2"', "1½ in"], "c_c", 1.5 * INCH),
    ("c_c", ["3/4 in"], "c_c", 0.75 * INCH),
    ("h", ['14"', "14 in.", "14in"], "h", 14 * INCH),
    ("M_u", ["9 kip-ft", "9 ft-kip", "9 k-ft", "9 kip·ft"], "M_u", 9 * KIP * FOOT),
    ("M_u", ["12 kNm", "12 kN-m", "12 kN.m"], "M_u", 12000),
    ("q_L", ["50 psf", "0.05 ksf", "50 lb/ft^2"], "q_L", 50 * POUND / FOOT**2),
    ("w_c", ["145 pcf", "145 lb/ft3"], "w_c", 145 * POUND / FOOT**3),
    ("w_c", ["2400 kg/m3"], "w_c", 2400 * 9.80665),
    ("w_u", ["300 plf", "0.3 klf"], "w_u", 300 * POUND / FOOT),
    ("V_u", ["2000 lbs", "2 kips", "2 k"], "V_u", 2 * KIP),
    ("A_f", ["0.5 in2", "0.5 in²", "0.5 sq in", "0.5 in^2/ft"], "A_f", 0.5 * INCH**2),
    ("A_f", ["1000 mm2/m"], "A_f", 1e-3 * FOOT),
    ("f_c", ["30 N/mm2", "30 Mpa"], "f_c", 30e6),
    ("f_c", ["5 KSI"], "f_c", 5000 * PSI),
    ("f_fu_star", ["145,000 psi"], "f_fu_star", 145000 * PSI),
    ("E_f", ["29_000 ksi"], "E_f", 29e6 * PSI),
    ("E_f", ["8.7e6 psi", "8 700 ksi"], "E_f", 8.7e6 * PSI),
    ("sustained_live", ["20 %"], "sustained_live", 0.2),
    ("sustained_live", ["0,85"], "sustained_live", 0.85),
    ("bar", ["#5", "No. 5", "M16", '#5 @ 6"', "4 #5", "(4) No. 5"], "d_b", 0.625 * INCH),
    ("bar", ['#5 @ 6"'], "s", 6 * INCH),
    ("bar", ["4 #5", "(4) No. 5"], "n_bars", 4),
    ("n_bars", ["010"], "n_bars", 10),
    ("f'c", ["5 ksi"], "f_c", 5000 * PSI),
    ("fc", ["5 ksi"], "f_c", 5000 * PSI),
    ("Ef", ["7000 ksi"], "E_f", 7e6 * PSI),
    ("Support", ["Simple"], "M_u", (1.2 * 110 + 1.6 * 40) * 14**2 / 8 * POUND * FOOT),
]
REFUSALS = [
    ({"h": "14"}, "no unit"),
    ({"h": "14 psi"}, "length"),
    ({"q_LL": "40 psf"}, "q_L"),
    ({"support": "simpel"}, "simple"),
    ({"support": "no"}, "`no`"),
    ({"h": "1:12"}, "1:12"),
    ({"l": "1,250 mm", "sustained_live": "0,85"}, "1,250"),
    ({"h": "0 in"}, "not possible"),
    ({"h": "-8 in"}, "not possible"),
    ({"h": "nan in"}, "nan"),
    ({"d": "8 in"}, "d = 8 in is at least"),
    ({"f_c": "4 psi"}, "not possible"),
    ({"f_c": "4000 ksi"}, "not possible"),
    ({"E_f": "8700 psi"}, "not possible"),
    ({"f_c": "4 ksi", "fc": "5 ksi"}, "given twice|gives the same"),
]


def slab_with(changes):
    same = {"f'c": "f_c", "fc": "f_c", "Support": "support"}
    replaced = {same.get(name, name) for name in changes}
    return {name: value for name, value in SLAB.items() if name not in replaced} | changes


def write_job(folder, inputs):
    lines = [f"code: {CODE}", f"member: {MEMBER}", "inputs:", *(f"  {k}: {v}" for k, v in inputs.items())]
    (folder / "job.yaml").write_text("\n".join(lines), encoding="utf-8")
    return folder / "job.yaml"


def in_si(quantity):
    return quantity.to_base_units().magnitude


def from_job_file(changes, name, folder, run):
    return in_si(frprules.check(write_job(folder, slab_with(changes)))[name])


def from_dict(changes, name, folder, run):
    return in_si(frprules.check({"code": CODE, "member": MEMBER, "inputs": slab_with(changes)})[name])


def from_evaluate(changes, name, folder, run):
    return in_si(frprules.evaluate(CODE, [name], slab_with(changes), member=MEMBER)[name])


def from_command_line(changes, name, folder, run):
    assignments = [f"{key}={value}" for key, value in slab_with(changes).items()]
    result = run("eval", "--code", CODE, "--member", MEMBER, name, *assignments, "--json")
    if result.exit_code == 2:
        raise frprules.InputError(result.output)
    return json.loads(result.stdout)["values"][name]["si"]


def from_schedule(schedule, name, folder):
    (row,) = frprules.batch(write_job(folder, SLAB), schedule).rows
    if row.errors:
        raise row.errors[0]
    return in_si(frprules.check(row.job)[name])


def from_csv(changes, name, folder, run):
    with open(folder / "schedule.csv", "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([["mark", *changes], ["S1", *changes.values()]])
    return from_schedule(folder / "schedule.csv", name, folder)


def from_workbook(changes, name, folder, run):
    book = openpyxl.Workbook()
    book.active.append(["mark", *changes])
    book.active.append(["S1", *changes.values()])
    book.save(folder / "schedule.xlsx")
    return from_schedule(folder / "schedule.xlsx", name, folder)


every_front = pytest.mark.parametrize(
    "front", [from_job_file, from_dict, from_evaluate, from_command_line, from_csv, from_workbook]
)


@every_front
@pytest.mark.parametrize(("key", "spellings", "name", "expected"), MEANINGS)
def test_a_spelling_means_the_same_on_every_front(front, key, spellings, name, expected, tmp_path, run):
    read = {typed: front({key: typed}, name, tmp_path, run) for typed in spellings}
    assert read == pytest.approx(dict.fromkeys(spellings, expected), rel=1e-9)


@every_front
@pytest.mark.parametrize(("changes", "cause"), REFUSALS)
def test_a_fault_is_refused_on_every_front(front, changes, cause, tmp_path, run):
    with pytest.raises(frprules.InputError, match=cause):
        front(changes, "phi_M_n", tmp_path, run)


@pytest.mark.parametrize(("names", "inputs"), [(["E_c"], None), ([3], {})])
def test_arguments_of_the_wrong_type_get_our_own_error(names, inputs):
    with pytest.raises(frprules.InputError):
        frprules.evaluate(CODE, names, inputs)


def test_an_si_job_is_offered_an_si_unit():
    with pytest.raises(frprules.InputError, match="such as 200 mm"):
        frprules.check({"code": CODE, "units": "si", "inputs": {"h": "200"}})
