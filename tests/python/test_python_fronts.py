"""The program, C++ and Python give the same for every operation, and for every option that it declares."""
import inspect
import json
import os
import re
import subprocess
import warnings

import pytest

import retic

OPERATIONS = {operation.name: operation for operation in retic._native.operations()}
FILES = {
    "one": "(yew:1,(oak:1,(elm:1)#H1:1):1,((#H1:1::0.2,ash:1):1,fir:1):1);\n",
    "other": "(yew,((oak,(elm,#H1:::0.3)),((ash)#H1,fir)));\n",
    "names": "oak\tred_oak\nbox\tbay\n",
}
FILES["many"] = FILES["one"] + FILES["other"] + "(yew,((oak),elm),(ash,fir));\n" + FILES["one"]
FILES["table"] = f"rep\tnet\n1\t{FILES['other']}2\tNA\n"
# The inputs, and the options that must be there. An operation that is not listed reads `many`.
CALLS = {"dist": (["many", "many"], {}), "align": (["one", "other"], {}), "support": (["one", "many"], {}),
         "binets": (["other"], {}), "trinets": (["other"], {}), "list": ([], {}),
         "generate": ([], {"model": "binary", "n": 6})}
# A value for an option whose type and choices do not tell one.
VALUES = {"measure": ["mu,tripartition,hybrids"], "variant": ["bitset"], "columns": ["level,name,binary"],
          "outgroup": ["yew"], "rename": ["names"], "network": [1], "model": ["tree"], "n": [5],
          "keep-taxa": ["oak,elm,ash,yew"], "drop-taxa": ["fir"], "column": ["net"], "carry": ["rep"],
          "annotate": ["written.nwk"], "draw": ["written.svg"], "output": ["written.svg"]}
BY_TYPE = {"flag": [True], "count": [2], "number": [0.25], "amount": ["25%"]}


def function_of(name):
    return getattr(retic, "measures" if name == "list" else name)


@pytest.fixture
def folder(program, monkeypatch):
    for name, text in FILES.items():
        program.file(name, text)
    monkeypatch.chdir(program.folder)
    return program.folder


def take_written(folder):
    written = {path.name: path.read_bytes() for path in folder.glob("written.*")}
    for name in written:
        (folder / name).unlink()
    return written


def outcome_of(command, folder):
    """What is printed, the notes or else the error, and the files that are written."""
    done = subprocess.run(command, capture_output=True, text=True)
    *notes, last = ["", *re.split(r"(?m)^retic: ", done.stderr)[1:]]
    if done.returncode != 0:
        return None, [re.sub(r"; see 'retic .*", "", last.strip())], take_written(folder)
    return done.stdout, [note.removeprefix("note: ").strip()
                         for note in [*notes, last][1:]], take_written(folder)


def as_typed(value):
    return "yes" if value is True else str(value)


def command_line(program, name, inputs, options):
    words = [program.program, name, *inputs]
    for key, value in options.items():
        flag = ("-" if len(key) == 1 else "--") + key
        words += [value] if key == "model" else [flag] if value is True else [flag, str(value)]
    return words


def in_python(name, inputs, options, folder):
    keywords = {option.name: option.keyword for option in OPERATIONS[name].options}
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        try:
            result = function_of(name)(*inputs, **{keywords[key]: value for key, value in options.items()})
        except retic.Error as error:
            return error, [str(error)], take_written(folder)
    return result, [str(note.message) for note in notes], take_written(folder)


def is_same_message(with_flags, with_keywords):
    flag = r"(?<![\w-])(?:--[a-z][a-z-]*|-m)(?: [\w-]+)?"
    pattern = r"\w+(?:=\S+)?(?: [\w-]+)?".join(map(re.escape, re.split(flag, with_flags)))
    return re.fullmatch(pattern, with_keywords) and not re.search(r"--\w|[\x01\x02]", with_keywords)


def check_fronts(program, name, inputs, options):
    """Gives whether the call succeeded."""
    folder = program.folder
    words = command_line(program, name, inputs, options)
    result, said, written = in_python(name, inputs, options, folder)
    is_table = isinstance(result, list) and result and isinstance(result[0], dict)
    printed, notes, files = outcome_of(words + ["--format", "tsv"] * bool(is_table), folder)
    driver = [os.environ["RETIC_DRIVER"], name, *inputs]
    assert outcome_of(driver + [f"{key}={as_typed(value)}" for key, value in options.items()], folder) == (
        printed, notes, files), words
    assert len(said) == len(notes) and all(map(is_same_message, notes, said)), (notes, said)
    assert written == files
    if is_table:
        rows = json.loads(outcome_of([*words, "--format", "json"], folder)[0])
        assert result == [pytest.approx(row, rel=1e-9) for row in rows] and list(result[0]) == list(rows[0])
    elif isinstance(result, list):
        assert [network.newick() for network in result] == printed.split()
    else:
        assert isinstance(result, retic.Error) if printed is None else (result or "") == printed
    return printed is not None


def calls_with(program, name, option):
    """Calls that give the option, of which one at least must succeed."""
    inputs, needed = CALLS.get(name, (["many"], {}))
    others = [{}]
    if option.name in ("column", "carry"):
        inputs, others = [*inputs[:-1], "table"], [{"column": "net"}]
    if name == "generate":
        models = re.findall(r"^ *([\w-]+): ", option.help, re.MULTILINE)
        others = [{"model": model, **more} for model in models or ["binary"]
                  for more in ({}, {"moves": 1}, {"e": 1}, {"level": 2},
                               {"shape": "arg", "reticulations": 2})]
    for value in VALUES.get(option.name) or option.choices or BY_TYPE[option.type]:
        for other in others:
            yield inputs, {**needed, **other, option.name: value}


@pytest.mark.parametrize("name", OPERATIONS)
def test_every_front_takes_every_option_and_gives_the_same(program, folder, name):
    assert check_fronts(program, name, *CALLS.get(name, (["many"], {})))
    options = [option for option in OPERATIONS[name].options if option.type != "networks"]
    assert {"output", "threads"} <= {option.name for option in options}
    for option in options:
        assert any(
            [check_fronts(program, name, *call) for call in calls_with(program, name, option)]), option.name


def test_the_program_has_no_other_commands_than_those_for_experiments(program):
    commands = re.findall(r"^  (\w+)  ", program("--help").stdout.split("Subcommands:")[1], re.MULTILINE)
    assert commands == [*OPERATIONS, "run", "plot", "compare", "merge"]


@pytest.mark.parametrize("name", OPERATIONS)
def test_the_help_and_the_signature_have_the_declared_options(program, name):
    declared = OPERATIONS[name].options
    function = function_of(name)
    assert set(inspect.signature(function).parameters) == {option.keyword for option in declared}
    assert all(f"\n{option.keyword}: {option.help.splitlines()[0]}" in function.__doc__
               for option in declared)
    shown = program(name, "--help").stdout
    assert all(re.search(rf"[ ,]--?{option.name}\b", shown) for option in declared if not option.is_argument)


@pytest.mark.filterwarnings("ignore::retic.Note")
@pytest.mark.parametrize("options", [{}, {"outgroup": "yew", "rename": {"oak": "red oak"}}, {"first": True},
                                     {"burnin": 1, "every": 2}])
@pytest.mark.parametrize("name", [name for name in OPERATIONS if name not in ("generate", "list")])
def test_networks_in_memory_stand_for_their_file(folder, name, options):
    def plain(result):
        return [each.newick() if isinstance(each, retic.Network) else each for each in result]

    paths = CALLS.get(name, (["many"],))[0]
    from_files = function_of(name)(*paths, **options)
    assert from_files and plain(function_of(name)(*map(retic.read, paths), **options)) == plain(from_files)


def test_every_option_that_a_message_mentions_is_declared(root):
    declared = {option.name for operation in OPERATIONS.values() for option in operation.options}
    sources = [path for layer in ("lib", "generators", "summaries", "operations", "api", "experiments")
               for path in (root / layer).rglob("*.[ch]pp")]
    mentioned = {name for path in sources for name in re.findall(r'mention\("(.*?)"', path.read_text())}
    assert len(mentioned) > 20 and mentioned <= declared
    for path in sources:
        if "experiments" not in path.relative_to(root).parts:
            code = re.sub(r'//.*|"retic .*"', "", path.read_text())
            assert not declared & set(re.findall(r'[" (]--([a-z][a-z-]*)[^\n"]*"', code)), path
