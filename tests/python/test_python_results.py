import doctest
import re
import shutil
import warnings

import pandas
import pytest

import retic


@pytest.fixture
def folder(root, tmp_path):
    """A copy of a folder that Retic 1.0 wrote."""
    return shutil.copytree(root / "tests/experiments/version1", tmp_path / "results")


def test_the_runs_give_the_medians_of_the_summary(root):
    keys = ["input", "n", "variant"]
    runs = pandas.DataFrame(retic.load_results(root / "results/rf-timing"))
    summary = pandas.DataFrame(retic.load_results(root / "results/rf-timing", "summary"))
    medians = runs[runs.status == "ok"].groupby(keys).cpu_seconds.median()
    stored = summary[(summary.quantity == "cpu_seconds") & (summary.ok > 0)].set_index(keys)["median"]
    assert len(medians) > 20 and summary.n.dtype == runs.n.dtype == int
    assert medians.to_dict() == pytest.approx(stored.to_dict(), rel=1e-4)


def test_a_repeated_run_counts_once_and_a_torn_one_not_at_all(folder):
    whole = retic.load_results(folder)
    text = (folder / "runs.jsonl").read_text()
    assert len(whole) == text.count("\n") > 0
    (folder / "runs.jsonl").write_text(text + text[:-9])
    assert retic.load_results(folder) == whole


@pytest.mark.parametrize("file, old, new, message", [
    ("manifest.json", '"format_version": 1', '"format_version": 2', "use a newer retic"),
    ("manifest.json", '"format_version"', '"version"', "damaged"),
    ("runs.jsonl", '"parameters"', '"other"', "runs.jsonl:1: damaged"),
])
def test_a_folder_that_cannot_be_trusted_is_refused(folder, file, old, new, message):
    (folder / file).write_text((folder / file).read_text().replace(old, new))
    with pytest.raises(retic.Error, match=message):
        retic.load_results(folder)


def test_another_folder_is_refused(tmp_path):
    with pytest.raises(retic.Error, match="is this a folder that 'retic run' wrote"):
        retic.load_results(tmp_path)


def check_examples(text):
    examples = doctest.DocTestParser().get_doctest(text, {}, "examples", None, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(examples)
    assert outcome.attempted > 0 and outcome.failed == 0


@pytest.mark.parametrize("page", ["python.md", "python-tutorial.md"])
def test_the_examples_print_what_is_shown(root, tmp_path, monkeypatch, page):
    for name in ("experiments", "results"):
        (tmp_path / name).symlink_to(root / name)
    monkeypatch.chdir(tmp_path)
    with warnings.catch_warnings():
        check_examples(
            "\n".join(re.findall(r"```pycon\n(.*?)```", (root / "docs" / page).read_text(), re.DOTALL)))


def test_the_example_in_the_package_prints_what_is_shown():
    check_examples(retic.__doc__)
