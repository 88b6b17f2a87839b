"""A config takes the input and comparing options of `retic dist`, and gives its answers."""
import pytest

from lab import run, runs

NETWORKS = "((a,b),(c,d));\n((a,c),(b,d));\n((a,b),(c,(d,e)));\n(((a,b),c),d);\n((a,x),(y,z));\n"
CONFIG = """name = "x"
kind = "{kind}"
[input]
files = ["n.nwk"]
{input}
[measure]
metric = "rf"
{measure}
"""
KINDS = {"distribution": "", "timing": 'variants = ["bitset", "auto"]\nmin_seconds = 0.001\n',
         "process": 'variants = ["bitset"]\nscope = "process"\n'}


def config(kind="distribution", input="", measure=""):
    return CONFIG.format(kind=kind.replace("process", "timing"), input=input, measure=KINDS[kind] + measure)


@pytest.fixture(autouse=True)
def files(retic):
    retic.file("n.nwk", NETWORKS)
    retic.file("names.tsv", "x\tb\ny\tc\nz\td\n")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("input, measure, flags", [
    ("", 'taxa = "common"', "--taxa common"),
    ("", 'taxa = "union"\nexact = true', "--taxa union --exact"),
    ('rename = "names.tsv"\nburnin = "60%"\nfrom = "enewick"', "", "--rename names.tsv --burnin 3"),
    ('rename = { x = "b", y = "c", z = "d" }\noutgroup = ["d"]', 'taxa = "common"',
     "--rename names.tsv --outgroup d --taxa common"),
])
def test_a_config_gives_what_dist_gives(retic, kind, input, measure, flags):
    values = [row["rf"] for row in retic.table("dist", "n.nwk", *flags.split())]
    missing = values.count("NA")
    said = run(retic, config(kind, input, measure)).stderr
    assert runs(retic)
    for record in runs(retic):
        answer = record["answer"]
        assert (answer["sum"], answer["pairs"], answer.get("missing", 0)) == (
            sum(int(value) for value in values if value != "NA"), len(values) - missing, missing)
    assert (f"left out {missing} pairs with fewer than 3 taxa" in said) == (missing > 0)


@pytest.mark.parametrize("kind", ["timing", "process"])
def test_timing_takes_the_form_and_the_scale(retic, kind):
    retic.file("n.nwk", "(((a,b)),c);((a,b),c);")
    run(retic, config(kind, "as_written = true", "halve = true"))
    assert {record["answer"]["sum"] for record in runs(retic)} == {0.5}


def test_a_distribution_with_missing_pairs_is_drawn(retic):
    retic("run", retic.file("c.toml", config(measure='taxa = "common"')), "--out", "r")
    assert "left out 4 pairs" in (retic.folder / "r/report.html").read_text()
    assert runs(retic)[0]["distribution"]["measures"]["rf"]["mean"] == pytest.approx(16 / 6)


def test_exact_leaves_out_the_variants_that_can_err(retic):
    text = CONFIG.format(kind="timing", input="every = 3", measure="exact = true")
    plan = retic.table("run", retic.file("c.toml", text), "--dry-run")
    assert "bitset" in {row["variant"] for row in plan} and "fingerprint" not in {row["variant"]
                                                                                  for row in plan}


@pytest.mark.parametrize("input, measure, message", [
    ("", "", 'measure.taxa = "common" compares each pair'),
    ('outgroup = "e"', "", "input.skip_bad = true goes on without this network"),
    ("every = 0", "", "c.toml:5: input.every must be 1 or more"),
    ('from = "newik"', "", "did you mean 'enewick'"),
    ('rename = "absent"', "", "c.toml:5: there is no file"),
    ("", 'halve = true\nnormalize = "size"', "measure.halve = true and measure.normalize exclude each other"),
    ("", 'exact = true\nvariants = "fingerprint"', "which measure.exact = true rules out"),
])
def test_a_message_spells_an_option_as_a_key(retic, input, measure, message):
    assert message in run(retic, config(input=input, measure=measure), status=1).stderr


def test_a_series_may_be_read_from_a_format_and_be_named_like_an_option(retic):
    run(retic, 'name = "x"\nkind = "distribution"\nmeasure.metric = "rf"\n'
               'input.rename = { files = ["n.nwk"], from = "enewick", every = 3 }')
    assert runs(retic)[0]["input"] == "rename"


def test_extending_keeps_no_run_under_other_options(retic):
    text = config(input='rename = "names.tsv"', measure='taxa = "common"')
    run(retic, text)
    assert "'taxa' has changed" in run(retic, text, "--extend", "--set", "measure.taxa=union").stderr
    run(retic, text, "--extend")
    retic.file("names.tsv", "x\tc\ny\tb\nz\td\n")
    assert "its files differ" in run(retic, text, "--extend").stderr
    assert "its 'as_written' was false" in run(retic, text, "--extend", "--set",
                                               "input.as_written=true").stderr


@pytest.mark.parametrize("format, start",
                         [("csv", "input,metric,threads,"), ("json", '[\n  {"input": "files", ')])
def test_the_tables_of_experiments_take_a_format(retic, format, start):
    run(retic, config("timing", "every = 3"))
    assert retic("compare", "r", "--format", format).stdout.startswith(start)
    assert retic("compare", "r", "r", "--format", format).stdout.startswith(start[:6])
    assert retic("run", "c.toml", "--dry-run", "--format", format).stdout.startswith(start[:2])


def test_a_config_reads_tables_picks_networks_and_knows_its_lists(cases):
    def distances(*settings, out, **keys):
        config = ('name = "t"\nkind = "distribution"\nmeasure.metric = "rf"\n[input]\ninstance = "paired"\n'
                  + "\n".join(settings))
        result = run(cases, config, *keys.get("options", []), out=out)
        answer = runs(cases, out)[0]["answer"]
        return answer["pairs"], answer["sum"], result.stderr

    assert distances('files = "two_columns.csv"', 'column = ["true", "estimate"]', out="rows")[:2] == (2, 4)
    pairs, total, notes = distances('files = ["truth.nwk", "failed_row.csv"]', 'column = "estimate"',
                                    out="gap")
    assert (pairs, total) == (2, 4) and "1 row has no network" in notes
    assert distances('files = ["truth.nwk", "fail*.csv:1"]', out="one")[:2] == (1, 4)
    assert distances('files = ["truth.nwk", "fail*.csv:3"]', out="one", options=["--extend"])[:2] == (1, 0)
    listed = 'files = ["truth.nwk", "failed_row.csv:1"]', 'drop_taxa = "@gone"'
    for name, total in (("elm", 0), ("yew", 4)):
        cases.file("gone", name)
        assert distances(*listed, out="list", options=["--extend"])[1] == total
