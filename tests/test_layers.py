import graphlib
import re
from collections import defaultdict

import pytest

LIB = {"lib/support", "lib/network", "lib/io", "lib/metrics"}
MAY_INCLUDE = {
    "lib/support": set(),
    "lib/network": {"lib/support"},
    "lib/io": {"lib/support", "lib/network"},
    "lib/metrics": {"lib/support", "lib/network"},
    "operations": LIB | {"generators", "summaries"},
    "api": LIB | {"operations"},
    "generators": {"lib/support", "lib/network"},
    "experiments": LIB | {"generators", "operations"},
    "summaries": LIB,
    "cli": {"lib/support", "operations", "experiments"},
}


@pytest.mark.parametrize("layer", MAY_INCLUDE)
def test_dependencies_point_one_way(root, layer):
    sources = list((root / layer).rglob("*.[ch]pp"))
    assert sources
    for source in sources:
        included = set(re.findall(r'#include "((?:lib/)?\w+)/', source.read_text()))
        assert included <= MAY_INCLUDE[layer] | {layer}, source


@pytest.mark.parametrize("layer", MAY_INCLUDE)
def test_the_folders_of_a_layer_form_no_cycle(root, layer):
    uses = defaultdict(set)
    for source in (root / layer).rglob("*.[ch]pp"):
        folder = source.parent.relative_to(root).as_posix()
        uses[folder] |= set(re.findall(r'#include "(.+)/[^/"]+"', source.read_text())) - {folder}
    assert uses
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        pytest.fail(" includes ".join(reversed(error.args[1])))
