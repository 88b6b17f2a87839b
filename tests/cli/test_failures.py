"""Each stage of each command that streams is made to fail, at seeded places."""
import os
import random
import resource
import subprocess

import pytest

COUNT = 400
STREAMS = ["dist --paired -m triplet a b", "dist --paired -m rf,mu --details --format json a b",
           "dist -m triplet --taxa common few odd", "dist -m rf a b", "dist --format matrix a",
           "info a b", "topologies a", "support few a --min-share 0", "trees a", "trees --probabilities a",
           "triplets few", "triplets --counts a", "trinets few", "binets few", "convert a",
           "generate binary -n 60 --count 400"]
SANITIZED = os.environ.get("RETIC_SANITIZE") == "1"
TRIALS = 2 if SANITIZED else 6


def mistyped(line, name):
    return line.replace("t1,", f"{name},").replace("t1)", f"{name})")


@pytest.fixture
def files(retic):
    made = {}
    for name, seed in ("a", 1), ("b", 2):
        made[name] = retic("generate", "level-k", "-n", 20, "--level", 1, "--count", COUNT,
                           "--seed", seed).stdout.splitlines(keepends=True)
    made["few"] = made["a"][:3]
    made["odd"] = [mistyped(line, f"x{i}") for i, line in enumerate(made["b"])]
    for name, lines in made.items():
        retic.file(name, "".join(lines))
    return made


def start(retic, command, file_size=resource.RLIM_INFINITY, **streams):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (file_size, file_size))
        if not SANITIZED:
            resource.setrlimit(resource.RLIMIT_DATA, (4 << 30, 4 << 30))

    return subprocess.Popen([retic.program, *command.split()], cwd=retic.folder, preexec_fn=limit,
                            stderr=subprocess.PIPE, **{"stdout": subprocess.PIPE, **streams})


def errors_in(text):
    return [line for line in text.decode().splitlines() if not line.startswith("retic: note: ")]


@pytest.mark.parametrize("command", STREAMS)
def test_a_failed_write_ends_the_command_rightly(retic, files, command):
    whole = retic(*command.split()).stdout.encode()
    places = random.Random(command)
    for _ in range(TRIALS):
        place = places.randrange(len(whole))
        with start(retic, command) as process:
            assert process.stdout.read(place) == whole[:place]
            process.stdout.close()
            assert (errors_in(process.stderr.read()), process.wait(60)) == ([], 0)
        with open(retic.folder / "out", "wb") as out, start(retic, command, place, stdout=out) as process:
            assert errors_in(process.stderr.read()) == ["retic: cannot write the output: File too large"]
            assert process.wait(60) == 1
        assert (retic.folder / "out").read_bytes() == whole[:place]


@pytest.mark.parametrize("command", [command for command in STREAMS if "a" in command.split()])
def test_a_damaged_network_ends_the_command_before_any_output(retic, files, command):
    for place in random.Random(command).sample(range(COUNT), TRIALS):
        retic.file("a", "".join(files["a"][:place] + ["((t1,t1),t2);\n"] + files["a"][place + 1:]))
        result = retic(*command.split(), status=1)
        assert result.stdout == "" and f"a:{place + 1}:" in result.stderr and "appears twice" in result.stderr


@pytest.mark.parametrize("measure", ["triplet", "rf,tripartition", "alignment", "softwired"])
def test_a_pair_that_is_refused_ends_the_stream_at_its_place(retic, measure):
    """The pairs are many and large enough that other threads are in their own loops when one fails."""
    count = 400 if SANITIZED else 3000
    for name, seed in ("a", 1), ("b", 2):
        retic("generate", "binary", "-n", 60, "--reticulations", 2, "--count", count, "--seed", seed, "-o",
              name)
    lines = (retic.folder / "b").read_text().splitlines(keepends=True)
    command = f"dist --paired -m {measure} a b"
    whole = retic(*command.split()).stdout.encode()
    for place in random.Random(measure).sample(range(COUNT), 3 * TRIALS):
        retic.file("b", "".join([*lines[:place], mistyped(lines[place], "x"), *lines[place + 1:]]))
        with start(retic, command) as process:
            printed, said = process.communicate(timeout=60)
        assert process.returncode == 1
        [error] = errors_in(said)
        assert error.startswith(f"retic: a:{place + 1} lacks 1 taxon of b:{place + 1}")
        assert whole.startswith(printed) and printed.count(b"\n") <= place + 1
