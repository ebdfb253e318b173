import errno
import os
import signal
import subprocess
import sys
import time

import numpy as np
import psutil
import pytest

from custom_components.spotplan.core.engines import (
    CpSat,
    EngineError,
    cp_sat,
    default_cache,
    installed,
    worker,
)
from custom_components.spotplan.core.engines.program import Budget, Program
from custom_components.spotplan.core.planner import solve
from tests.core.planner.homes import home, task

pytestmark = pytest.mark.skipif(not installed(default_cache()), reason="run scripts/setup")
SCENARIO = home([0.3, 0.1], tasks=[task()])
# A flow of up to 1 / 0.9 earns 1 for each unit, if a switch that costs 0.5 is on.
SWITCHED = Program(
    cost=np.array([0.5, -1.0]),
    lower=np.zeros(2),
    upper=np.array([1.0, 5.0]),
    binary=np.array([True, False]),
    rows=np.array([0, 0]),
    columns=np.array([0, 1]),
    factors=np.array([-1.0, 0.9]),
    row_lower=np.array([-np.inf]),
    row_upper=np.array([0.0]),
)
BUDGET = Budget(gap=0.001, seconds=30, effort=1)


@pytest.fixture
def engine():
    with CpSat() as engine:
        engine.start()
        yield engine


def test_it_improves_on_a_poor_start_and_proves_a_good_one(engine):
    found = engine.search(SWITCHED, np.zeros(2), BUDGET)
    assert found.values == pytest.approx([1, 1 / 0.9], abs=0.002)
    proof = engine.search(SWITCHED, np.array([1, 1 / 0.9]), BUDGET)
    assert (proof.values, proof.bound) == (None, pytest.approx(0.5 - 1 / 0.9 - 0.001))


def test_a_worker_that_died_while_idle_is_replaced(engine):
    os.kill(engine.pid, signal.SIGKILL)
    os.waitid(os.P_PID, engine.pid, os.WEXITED | os.WNOWAIT)
    assert solve(SCENARIO, cp_sat=engine).engine == "cp-sat"


@pytest.mark.parametrize(
    ("blow", "failure"), [(signal.SIGKILL, "ended"), (signal.SIGSTOP, "stopped answering")]
)
def test_highs_stands_in_for_a_killed_or_hung_worker(engine, monkeypatch, blow, failure):
    pid, send = engine.pid, worker.send
    with monkeypatch.context() as patch:
        patch.setattr(cp_sat, "GRACE_SECONDS", 0)
        patch.setattr(worker, "send", lambda *both: (os.kill(pid, blow), send(*both)))
        plan = solve(SCENARIO, cp_sat=engine, time_limit=1)
    assert (plan.engine, plan.cost) == ("highs", 0.1)
    assert failure in engine.failure
    assert not psutil.pid_exists(pid)
    assert (solve(SCENARIO, cp_sat=engine).engine, engine.failure) == ("cp-sat", None)


def test_highs_stands_in_where_it_is_not_installed(tmp_path):
    with CpSat(tmp_path) as absent:
        assert solve(SCENARIO, cp_sat=absent).engine == "highs"
        assert "not installed" in absent.failure


def test_the_worker_does_not_outlive_a_killed_parent():
    script = (
        "from spotplan.engines import CpSat; "
        "engine = CpSat(); engine.start(); print(engine.pid, flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as parent:
        child = psutil.Process(int(parent.stdout.readline()))
        parent.kill()
    for _ in range(1000):
        try:
            if child.status() == psutil.STATUS_ZOMBIE:
                return
        except psutil.NoSuchProcess:
            return
        time.sleep(0.01)
    pytest.fail("the worker is still running")


def test_highs_stands_in_where_protobuf_is_missing(monkeypatch):
    monkeypatch.setitem(sys.modules, "google", None)
    monkeypatch.delitem(sys.modules, "google.protobuf", raising=False)
    with CpSat() as engine:
        assert solve(SCENARIO, cp_sat=engine).engine == "highs"
        assert engine.failure == "CP-SAT needs protobuf, which is not installed"


@pytest.mark.parametrize("call", ["socket.socketpair", "subprocess.Popen"])
def test_highs_stands_in_where_no_worker_can_be_started(monkeypatch, call):
    def exhausted(*_, **__):
        raise OSError(errno.EMFILE, "Too many open files")

    open_files = psutil.Process().num_fds()
    with monkeypatch.context() as patch, CpSat() as engine:
        patch.setattr(call, exhausted)
        assert solve(SCENARIO, cp_sat=engine).engine == "highs"
    assert engine.failure == "CP-SAT's worker did not start: [Errno 24] Too many open files"
    assert psutil.Process().num_fds() <= open_files


def test_a_library_that_does_not_load_is_named(monkeypatch, tmp_path):
    monkeypatch.setattr(cp_sat, "installed", lambda _: tmp_path)
    with CpSat() as engine:
        with pytest.raises(EngineError, match="could not be loaded: FileNotFoundError"):
            engine.start()
        assert engine.pid is None


def test_a_refused_model_is_an_error(engine):
    with pytest.raises(EngineError, match="CP-SAT refused the model"):
        engine.search(SWITCHED, np.zeros(2), Budget(gap=0.001, seconds=-1, effort=1))


def test_a_search_fails_once_another_thread_has_closed_the_worker(engine, monkeypatch):
    monkeypatch.setattr(engine, "start", engine.close)
    with pytest.raises(EngineError, match="was closed"):
        engine.search(SWITCHED, np.zeros(2), BUDGET)


def test_a_search_without_time_claims_nothing(engine):
    found = engine.search(SWITCHED, np.zeros(2), Budget(gap=0.001, seconds=0, effort=0))
    assert (found.values, found.bound) == (None, -np.inf)


def test_the_worker_answers_until_its_channel_closes_and_then_ends_by_itself():
    process, channel = cp_sat._spawn(installed(default_cache()), cp_sat._protobuf_folder())
    # Two whole numbers up to 5 that add up to 7, at prices of 3 and 2.
    request = {
        "domains": [[0, 5], [0, 5]],
        "hint": [5, 2],
        "starts": [0, 2],
        "columns": [0, 1],
        "factors": [1, 1],
        "ranges": [[7, 7]],
        "cost_columns": [0, 1],
        "costs": [3, 2],
        "cost_range": [0, 100],
        "parameters": {"num_workers": 1},
    }
    with channel:
        channel.settimeout(60)
        assert worker.receive(channel) == {}
        worker.send(channel, request)
        answer = worker.receive(channel)
    assert process.wait(60) == 0
    assert (answer["status"], answer["values"], answer["bound"]) == ("OPTIMAL", [2, 5], 16)


def test_a_worker_without_its_library_says_why_and_ends(tmp_path):
    process, channel = cp_sat._spawn(tmp_path, tmp_path)
    with channel:
        channel.settimeout(60)
        assert "cp_model_pb2.py" in worker.receive(channel)["error"]
        assert process.wait(60) == 0
