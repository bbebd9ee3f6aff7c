"""``python -m sage_gtcrystal``, and sweeps on executors."""

import fcntl
import importlib.util
import multiprocessing
import os
import pty
import select
import signal
import struct
import subprocess
import sys
import termios
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest
from support import GT, ROOT, environment, needs, python, tableaux_for, top_rows

from sage_gtcrystal import sweep
from sage_gtcrystal.__main__ import main
from sage_gtcrystal.elements.element import Pattern


def test_as_a_program(tmp_path):
    done = python("-m", "sage_gtcrystal", 3, 1, 0, "--figure", tmp_path / "a b.svg")
    assert done.returncode == 0 and "15 vertices, 18 edges" in done.stdout
    assert "a b.svg" in done.stdout and "<svg" in (tmp_path / "a b.svg").read_text()


@pytest.mark.parametrize("words", ["3,1,0", "[3,1,0]", "[3, 1, 0]", "(3 1 0)", "3, 1, 0,"])
def test_spellings(words, capsys):
    assert main(words.split()) == 0
    assert "top row [3, 1, 0]" in capsys.readouterr().out


@pytest.mark.parametrize(
    "words, message",
    [
        ("", "give a top row"),
        ("1 3", "weakly decreasing"),
        ("3,,1", "entry 2"),
        ("3 1.5", "entry 2"),
        ("[3,1", "entry 1"),
        ("2**3", "integer"),
        ("1 0 -1", "shift"),
        ("9000 4000 0", "limit"),
        ("1 0 --figure a.txt", ".png"),
        ("1 0 --figure no/such/folder.png", "No such file"),
        ("1 0 --jobs 2", "--sweep"),
        ("1 0 --sweep 2 2", "neither"),
        ("--sweep 2", "2 arguments"),
        ("--sweep 2 -1", "boxes"),
        ("--sweep 2 2 --jobs 0", "--jobs"),
        ("--what", "unrecognized"),
    ],
)
def test_bad_input(words, message, capsys):
    assert main(words.split()) == 2
    out, err = capsys.readouterr()
    assert not out and err.count("\n") == 1 and message in err


@pytest.mark.parametrize("words", ["3 1 0", "--sweep 3 2"])
def test_a_difference_gives_status_1(words, monkeypatch, capsys):
    monkeypatch.setattr(Pattern, "phi", Pattern.epsilon)
    assert main(words.split()) == 1
    assert "phi_1 is" in capsys.readouterr().out


def assert_complete(result):
    graphs = [tableaux_for(top).digraph() for top in top_rows(3, 4)]
    expected = len(graphs), sum(G.order() for G in graphs), sum(G.size() for G in graphs)
    assert result and (result.shapes, result.vertices, result.edges) == expected


def test_sweep_on_executors():
    assert_complete(sweep(3, 4))
    with ThreadPoolExecutor(2) as executor:
        assert_complete(sweep(3, 4, executor))
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as executor:
        assert_complete(sweep(3, 4, executor))


def test_workers_that_a_sweep_starts_still_hear_ctrl_c():
    program = """
import multiprocessing, signal
from concurrent.futures import ProcessPoolExecutor
from sage_gtcrystal import sweep
with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
    sweep(2, 2, pool)
    print(type(pool.submit(signal.raise_signal, signal.SIGINT).exception()).__name__)
"""
    assert python("-c", program).stdout == "KeyboardInterrupt\n"


def test_threads_on_cold_caches():
    program = """
import sys
from concurrent.futures import ThreadPoolExecutor
from sage_gtcrystal import sweep
sys.setswitchinterval(1e-6)
with ThreadPoolExecutor(4) as executor:
    print(*[sweep(3, 2, executor, cartan_type=letter) for letter in "ABCD"])
"""
    expected = " ".join(str(sweep(3, 2, cartan_type=letter)) for letter in "ABCD")
    done = python("-c", program)
    assert (done.stdout, done.stderr) == (expected + "\n", "")


@pytest.mark.parametrize("method", ["fork", "spawn", "forkserver"])
def test_sweep_with_jobs(method):
    program = f"""
import multiprocessing, runpy
multiprocessing.set_start_method("{method}")
runpy.run_module("sage_gtcrystal", run_name="__main__", alter_sys=True)
"""
    done = python("-c", program, "--sweep", 3, 4, "--jobs", 2)
    assert (done.returncode, done.stdout, done.stderr) == (0, f"{sweep(3, 4)}\n", "")


def test_dask():
    needs(importlib.util.find_spec("distributed"), "Dask")
    from distributed import Client, LocalCluster

    options = {"threads_per_worker": 1, "preload": ["sage_gtcrystal"], "dashboard_address": None}
    with (
        LocalCluster(n_workers=2, host="127.0.0.1", **options) as cluster,
        Client(cluster) as client,
    ):
        assert_complete(sweep(3, 4, client.get_executor()))
        for _ in range(5):  # no sweep may cancel the tasks of the next
            assert_complete(sweep(3, 4, client))

        def arrows(B, start, stop):
            return sum(int(B.batch(start, stop).f(i)[1].sum()) for i in B.index_set())

        B = GT(3, 2, 1, 0)
        shards = [client.submit(arrows, B, start, start + 16) for start in range(0, 64, 16)]
        assert sum(client.gather(shards)) == tableaux_for((3, 2, 1, 0)).digraph().size()


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_progress_on_a_terminal_and_ctrl_c(jobs):
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    command = [sys.executable, "-m", "sage_gtcrystal", "--sweep", "6", "11", "--jobs", jobs]
    process = subprocess.Popen(command, stderr=theirs, env=environment(), start_new_session=True)

    def read_until(text):
        seen = b""
        while text not in seen:
            assert select.select([ours], [], [], 120)[0], seen
            seen += os.read(ours, 4096)
        return seen

    try:
        read_until(b"pattern/s")
        os.killpg(process.pid, signal.SIGINT)
        assert b"Traceback" not in read_until(b"interrupted")
        assert process.wait(120) == 130
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
        os.close(ours)
        os.close(theirs)


@pytest.mark.parametrize("caller", ["command", "executor"])
def test_ctrl_c_at_every_line_of_the_pool(caller):
    done = python(ROOT / "tests" / "interrupted.py", caller)
    assert set(done.stderr.splitlines()) <= {"sage_gtcrystal: interrupted"}
    assert done.returncode == 0 and int(done.stdout) > 50


@pytest.mark.parametrize("module", ["cysignals.signals", "sage.rings.integer", "numpy"])
def test_ctrl_c_while_sage_is_imported(module, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(f"""
import signal, sys
def hook(event, arguments):
    if event == "import" and arguments[0] == "{module}":
        signal.raise_signal(signal.SIGINT)
sys.addaudithook(hook)
""")
    variables = environment()
    variables["PYTHONPATH"] += os.pathsep + str(tmp_path)
    command = [sys.executable, "-m", "sage_gtcrystal", "3", "1", "0"]
    done = subprocess.run(command, capture_output=True, text=True, env=variables, timeout=300)
    assert (done.returncode, done.stdout, done.stderr) == (130, "", "sage_gtcrystal: interrupted\n")
