"""Retic as a guest in the interpreter's process: signals, the exit, and the limits of a container."""
import os
import signal
import subprocess
import sys
import threading
import time

import pytest

import retic


def comparing(measure, variant, model, **parameters):
    def prepare(_):
        a, b = retic.generate(model, count=2, **parameters)
        return lambda: retic.distance(a, b, measure, variant=variant)

    return pytest.param(prepare, id=f"{measure}-{variant}")


def reading_a_silent_pipe(folder):
    os.mkfifo(folder / "pipe")
    return lambda: retic.read(folder / "pipe")


def finding_the_spread(_):
    [network] = retic.generate("tree-child", n=300_000, reticulations=270_000)
    return lambda: network.spread


LONG_CALLS = [
    comparing("triplet", "ntd-second", "tree", n=3000),
    comparing("triplet", "bitset", "binary", n=3000),
    comparing("triplet", "contraction", "level1-growth", n=1_000_000),
    comparing("trinet", "cubic", "level1-growth", n=10_000),
    comparing("rf", "fingerprint", "tree-child", n=200_000, reticulations=180_000),
    comparing("rf", "interval", "tree-child", n=100_000, reticulations=90_000),
    comparing("tripartition", "db-label", "binary", n=200_000),
    comparing("alignment", "hungarian", "extreme", shape="triangles", n=400),
    lambda _: lambda: retic.generate("tree", n=20_000_000),
    finding_the_spread,
    reading_a_silent_pipe,
]


@pytest.fixture
def ctrl_c():
    """A process that a script starts in the background ignores the signal."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize("prepare", LONG_CALLS)
def test_after_ctrl_c_no_work_goes_on(ctrl_c, tmp_path, prepare):
    """Each call would take seconds more. The thread that interrupts can run only if the lock is released."""
    call = prepare(tmp_path)
    at_signal = []

    def interrupt():
        at_signal.append(time.process_time())
        os.kill(os.getpid(), signal.SIGINT)

    threading.Timer(0.3, interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        call()
    at_return = time.process_time()
    time.sleep(0.2)
    assert time.process_time() - at_return < 0.05
    assert at_return - at_signal[0] < 0.7


@pytest.mark.parametrize("work", ["retic.distance(a, b)", "a.newick()", "retic.distances(many, 'triplet')",
                                  "retic.read('-')"])
def test_a_daemon_thread_does_not_abort_the_exit(work):
    script = f"""
import threading, time, numpy, retic
a, b = retic.parse("((fern,moss),reed); ((fern,reed),moss);")
many = retic.generate("tree", n=200, count=1000)
def loop():
    while True: {work}
threading.Thread(target=loop, daemon=True).start()
time.sleep(0.1)
"""
    for _ in range(3):
        with subprocess.Popen([sys.executable, "-c", script], stdin=subprocess.PIPE,
                              stderr=subprocess.PIPE) as process:
            assert (process.wait(60), process.stderr.read()) == (0, b"")


def test_the_memory_limit_of_a_container_is_heeded():
    """The limit is a made-up file, in a mount namespace that only this one process sees."""
    def contained(*command):
        script = 'mount -t tmpfs none /sys/fs/cgroup && echo 200000000 >/sys/fs/cgroup/memory.max && "$@"'
        return subprocess.run(["unshare", "--map-root-user", "--mount", "sh", "-c", script, "-", *command],
                              capture_output=True, text=True)

    if contained("grep", "^0::", "/proc/self/cgroup").returncode != 0:
        pytest.skip("no mount namespace, or no control groups of version 2")
    call = "import retic; retic.distance(*retic.generate('tree', n=20000, count=2), 'mu', variant='dense')"
    assert "and 200 MB is available" in contained(sys.executable, "-c", call).stderr
