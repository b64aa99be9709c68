def test_where_a_formula_lives_and_who_shares_it(run):
    output = " ".join(run("show", "aci-318-19", "factored-moment", "--member", "section").output.split())
    assert "Formula in: rules/families/aci/load-factors.yaml" in output
    assert "aci-440.11-22" in output.partition("Also in:")[2]


def test_only_what_the_edition_can_use(run):
    assert "AASHTO" not in run("show", "aci-318-19", "M_L", "M_u").output
    assert "No. 2," not in run("show", "aci-318-19", "bar").output
    unused = run("show", "aci-440.11-22", "f_y")
    assert (unused.exit_code, "nothing in aci-440.11-22 uses `f_y`" in unused.output) == (2, True)
