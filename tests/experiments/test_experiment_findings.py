"""Our own claims: each has one verdict, and it comes from stored runs."""
import os
import re
import shutil

import pytest


@pytest.fixture
def judge(plots):
    from retic_plots.claims import Claim
    from retic_plots.results import Results

    def verdict(*sizes):
        """Each size has the mean and the ends of the interval for a variant, against a sure 1."""
        rows = [{"input": "i", "metric": "rf", "threads": 1, "n": float(n), "variant": variant,
                 "quantity": "cpu_seconds", "timeout": 0, "out-of-memory": 0, "crash": 0, "skipped": 0,
                 **dict(zip(("low", "mean", "high"), values))}
                for n, own in enumerate(sizes, 1) for variant, values in (("a", own), ("b", (1, 1, 1)))]
        results = Results({"parameters": ["n"], "variants": ["a", "b"], "metrics": ["rf"],
                           "config": {"input": {}}}, [], rows)
        return Claim("a is slower", {}, [{"variant": "a"}], [{"variant": "b"}]).judge(results)
    return verdict


def test_a_claim_holds_only_if_it_does_at_every_size(judge):
    above, across, below, once = (2, 3, 4), (0.9, 2, 4), (0.1, 0.2, 0.3), (None, 9, None)
    assert [judge(*sizes).verdict
            for sizes in ([], [above] * 2, [above, across], [above, below], [once])] == [
        "Not run", "Yes", "Not settled", "No", "Not settled"]
    assert judge(above, across, below).figures == (
        "Holds at n = 1. Open at n = 2. Fails at n = 3. "
        "From ratio 0.2 [0.1, 0.3] at n = 3 to 3 [2, 4] at n = 1.")


def test_the_page_of_results_has_the_verdicts_of_the_stored_runs(retic, root, unsanitized):
    shutil.copytree(root / "results", retic.folder / "all", ignore=shutil.ignore_patterns("*.pdf"))
    for folder in (retic.folder / "all").glob("*/manifest.json"):
        kept = (folder.parent / "summary.csv").read_text()
        (folder.parent / "summary.csv").unlink()
        retic("plot", folder.parent, status=1, env={**os.environ, "RETIC_PYTHON": "none"})
        assert (folder.parent / "summary.csv").read_text() == kept, folder.parent.name
    retic("plot", "all")
    findings = (retic.folder / "all/findings.md").read_text()
    page = (root / "results/README.md").read_text()
    for part in findings.strip().split("\n\n"):
        assert f"\n{part}\n" in page
    verdict = r"\| \**(?:Yes|No|Not settled|Not run)\b"
    assert re.findall(verdict, page) == re.findall(verdict, findings) and "Not run" not in findings
    front_page = (retic.folder / "all/report.html").read_text()
    assert [f"| {word}" for word in re.findall(r"<li><b class=\w+>(.*?)</b>", front_page)] == re.findall(
        verdict, findings)
