"""The library and the Python package use standard C++, their libraries and POSIX, and nothing of Linux."""
import re

import pytest

PORTABLE = ["lib", "api", "generators", "summaries", "operations", "python"]
LIBRARIES = {"Eigen", "boost", "fmt", "hwy", "nausparse.h", "pybind11", "retic", "sanitizer", "tbb", "tsl",
             "zlib.h"}
# A header may join these if POSIX defines it.
POSIX = {"dlfcn.h", "fcntl.h", "poll.h", "pthread.h", "signal.h", "spawn.h", "sys/mman.h", "sys/resource.h",
         "sys/stat.h", "sys/types.h", "sys/wait.h", "unistd.h"}
LINUX_PATHS = r'"/(?:proc|sys|dev/shm)\b'
# What Linux adds to the headers above.
LINUX_NAMES = (r"\b(?:O_(?:TMPFILE|PATH|DIRECT|NOATIME)|MADV_\w*HUGEPAGE|MAP_(?:POPULATE|HUGETLB)"
               r"|RUSAGE_THREAD|_SC_AVPHYS_PAGES|_SC_LEVEL\w+|pthread_\w+_np|sched_[gs]etaffinity"
               r"|fallocate|gettid|memfd_create|mremap|pipe2|prlimit|renameat2|statx)\b")


def is_portable_header(name):
    return re.fullmatch("[a-z_]+", name) or name in POSIX or name.split("/")[0] in LIBRARIES


def uses_of_linux(text):
    headers = [name for name in re.findall(r"#\s*include <(.+?)>", text) if not is_portable_header(name)]
    return headers + re.findall(f"{LINUX_PATHS}|{LINUX_NAMES}", text)


def test_the_library_uses_nothing_of_linux(root):
    sources = [source for folder in PORTABLE for source in (root / folder).rglob("*.[ch]pp")]
    # These only try what Linux offers, and do without it elsewhere.
    for name in "lib/support/control_groups.cpp", "lib/io/writing/output.cpp":
        sources.remove(root / name)
    assert sources
    assert {source: uses for source in sources if (uses := uses_of_linux(source.read_text()))} == {}


@pytest.mark.parametrize("line, found", [
    ("#include <malloc.h>", ["malloc.h"]),
    ("#include <sys/prctl.h>", ["sys/prctl.h"]),
    ("#include <bits/stdc++.h>", ["bits/stdc++.h"]),
    ('std::ifstream("/proc/self/cgroup")', ['"/proc']),
    ("open(folder, O_WRONLY | O_TMPFILE)", ["O_TMPFILE"]),
    ("#include <string_view>\n#include <unistd.h>\n#include <fmt/format.h>", []),
])
def test_a_use_of_linux_is_found(line, found):
    assert uses_of_linux(line) == found
