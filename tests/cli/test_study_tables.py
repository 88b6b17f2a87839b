"""Networks in the columns of a table."""
import csv
import itertools
import json
import random

import pytest

ONE, OTHER = "((a,b),c);", "((a,c),b);"


def test_names_follow_the_rows(cases):
    result = cases("info", "--columns", "name", "failed_row.csv")
    assert result.stdout.split() == ["name", "failed_row.csv:1", "failed_row.csv:3"]
    assert "1 row has no network in the column 'estimate', row 2 (line 3: '2,NA')" in result.stderr
    assert cases("convert", "failed_row.csv:3").stdout == (cases.folder / "truth.nwk").read_text()
    assert "row 2" in cases("convert", "failed_row.csv:2", status=1).stderr


def test_a_row_without_a_network_keeps_its_place(cases):
    options = "--column", "estimate", "--carry", "rep", "failed_row.csv"
    assert [list(row.values()) for row in cases.table("dist", "truth.nwk", *options)] == [
        ["truth.nwk:1", f"failed_row.csv:{rep}", rf, rep] for rep,
        rf in (("1", "4"), ("2", "NA"), ("3", "0"))]
    assert [(row["leaves"], row["rep"]) for row in cases.table("info", *options)] == [
        ("5", "1"), ("NA", "2"), ("5", "3")]
    assert [(row["rep"], row["newick"] == "NA") for row in cases.table("trees", *options)] == [
        ("1", False), ("2", True), ("3", False), ("3", False)]


@pytest.mark.parametrize("name, columns, values", [
    ("two_columns.csv", "true,estimate", ["4", "0"]), ("no_semicolon.csv", "network,gene_tree", ["4"])])
def test_two_columns_are_compared_row_by_row(cases, name, columns, values):
    mixed = cases("info", name)
    assert "--column NAME picks one" in mixed.stderr and mixed.stdout.count("\n") == 1 + 2 * len(values)
    assert [row["rf"] for row in cases.table("dist", "--strict", "--column", columns, name)] == values
    text = (cases.folder / name).read_text()
    assert [row["rf"]
            for row in cases.table("dist", "--column", columns, "-", name, stdin=text)] == values * 2
    assert "two columns only where" in cases("info", "--column", columns, name, status=2).stderr
    assert "tables alone" in cases("dist", "--column", columns, "truth.nwk", name, status=2).stderr


def write_table(retic, name, networks):
    with open(retic.folder / name, "w", newline="") as file:
        csv.writer(file).writerows([("id", "net"), *((f"{name}{i}", net) for i, net in enumerate(networks))])
    return [(f"{name}:{i + 1}", f"{name}{i}", net) for i, net in enumerate(networks)]


@pytest.mark.parametrize("seed", range(12))
def test_gaps_stand_where_they_belong_in_every_layout(retic, seed):
    draw = random.Random(seed)
    first, second = (write_table(retic, name,
                                 draw.sample([ONE, OTHER, *draw.choices([ONE, "", "NA"], k=5)], 7))
                     for name in "pq")

    def value(a, b):
        return "NA" if {a[2], b[2]} & {"", "NA"} else "0" if a[2] == b[2] else "2"

    for files, pairs in [(["p"], itertools.combinations(first, 2)),
                         (["p", "q"], itertools.product(first, second)),
                         (["p", "q", "--paired"], zip(first, second))]:
        assert retic.table("dist", *files, "--column", "net", "--carry", "id") == [
            {"a": a[0], "b": b[0], "rf": value(a, b), "id_a": a[1], "id_b": b[1]} for a, b in pairs]
    for files, columns in [(["p"], first), (["p", "q"], second)]:
        assert retic.table("dist", *files, "--column", "net", "--format", "matrix") == [
            {"": a[0], **{b[0]: value(a, b) for b in columns}} for a in first]


@pytest.mark.parametrize("text", [
    'rep;note;net\n7;"x, y";"(\'a\',""b"",c);"\n', 'rep\tnote\tnet\r\n7\tx, y\t(a,b,c)\r\n\t\t\r\n',
    '"","rep","note","net"\n"1",7,"x, y","(a,\nb,c);"\n', '"rep" "note" "net"\n"4" 7 "x, y" "(a,b,c);"\n',
    'sep=,\nResults\n\n# of May\nRep,Note,Net\n# first\n7,"x, y","(a,b,c);",,\nRep,Note,Net\n',
    "rep;note;net\n7;x, y;(a,b,c);\n"])
def test_tables_as_programs_save_them(retic, text):
    assert retic.table("info", "--columns", "name,leaves", "--column", "net", "--carry", "rep,note",
                       retic.file("t", text)) == [{"name": "t:1", "leaves": "3", "rep": "7", "note": "x, y"}]


@pytest.mark.parametrize("form", ["mu", "edges"])
def test_a_file_of_another_format_may_have_the_heading(retic, form):
    retic.file("reference", retic("convert", "-", "--to", form, stdin=ONE + OTHER).stdout)
    rows = retic.table("dist", "reference", retic.file("t", f'n,network\n1,"{ONE}"'), "--column", "network")
    assert [row["rf"] for row in rows] == ["0", "2"]


def test_a_table_of_one_column(retic):
    rows = retic.table("info", "--column", "net", "-", stdin=f'net\n{ONE}\n""\n#N/A\n"{OTHER}"\n')
    assert [row["leaves"] for row in rows] == ["3", "NA", "NA", "3"]


def test_carried_cells_keep_their_digits_and_their_type(retic):
    retic.file("t", f"rf\tscore\tcode\tnet\n3\t-0.10000000000000001\t007\t{ONE}\n4\tNA\t8\t{ONE}\n")
    call = "dist", retic.file("one", ONE), "t", "--column", "net", "--carry", "rf,score,code", "--format"
    assert retic(*call, "csv").stdout.splitlines()[:2] == [
        "a,b,rf,rf_carried,score,code", "one:1,t:1,0,3,-0.10000000000000001,007"]
    assert [list(row.values())[3:] for row in json.loads(retic(*call, "json").stdout)] == [
        [3, -0.1, "007"], [4, None, "8"]]


@pytest.mark.parametrize("row, message", [
    ('2,"((a,b),c;",x', "t:3:12: row 2, column 'net': expected"),
    (f"2,{ONE},x", "t:3:1: row 2, column 'net': the row has 5 cells, and the header 3"),
    ("2,(a,b);", "the commas of a network have split its cell"),
    (f'2,"{ONE},x', "a quote does not close"), (f'2,"{ONE}{ONE}",x', "follows the network in its cell")])
def test_a_bad_row_is_named_and_can_be_skipped(retic, row, message):
    retic.file("t", f'rep,net,more\n1,"{ONE}",x\n{row}\n3,"{OTHER}",x\n')
    assert message in retic("info", "--column", "net", "t", status=1).stderr
    assert [row["leaves"] for row in retic.table("info", "--column", "net", "t", "--skip-bad")] == ["3", "NA",
                                                                                                    "3"]


@pytest.mark.parametrize("options, message", [
    (["--column", "estimat", "failed_row.csv"], "did you mean 'estimate'"),
    (["--column", "estimate", "--carry", "reps", "failed_row.csv"], "did you mean 'rep'"),
    (["--column", "rep", "failed_row.csv"], "no row gives a network"),
    (["--column", "net", "truth.nwk"], "no input is a table whose header has 'net'"),
    (["--carry", "rep", "truth.nwk"], "no input is a table"),
    (["--column", "net", "twice"], "two columns have")])
def test_a_column_that_is_not_there_is_an_error(cases, options, message):
    cases.file("twice", f'net,net\n"{ONE}","{ONE}"\n')
    assert message in cases("info", *options, status=1).stderr


def test_an_edge_table_has_the_same_quoting_and_names_row_and_column(retic):
    text = 'from,to,length,type\nr,a,1,"two\nlines"\nr,b,{},x\n'
    assert retic("convert", "-", stdin=text.format(2)).stdout == "(a:1,b:2)r;\n"
    message = retic("convert", "-", stdin=text.format("long"), status=1).stderr
    assert "stdin:4:5: 'long' is not a number" in message and "(row 2, column 'length')" in message
