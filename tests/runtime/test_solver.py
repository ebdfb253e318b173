import asyncio
import threading
from datetime import timedelta
from pathlib import Path

import psutil
import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.spotplan.core import engines
from custom_components.spotplan.runtime import solver as module
from custom_components.spotplan.runtime.solver import async_get_solver
from tests.core.planner.homes import home, task

REAL = engines.installed(engines.default_cache())
pytestmark = pytest.mark.skipif(not REAL, reason="CP-SAT is not installed; run scripts/setup")
SCENARIO = home([0.3, 0.1], tasks=[task()])


def workers():
    return [p for p in psutil.Process().children() if "worker.py" in " ".join(p.cmdline())]


async def wait(hass, delay=timedelta()):
    async_fire_time_changed(hass, dt_util.utcnow() + delay + timedelta(seconds=1))
    await hass.async_block_till_done(wait_background_tasks=True)


@pytest.fixture
def own_cache(hass, tmp_path, monkeypatch):
    monkeypatch.delenv("SPOTPLAN_CACHE")
    return tmp_path / ".cache/spotplan"


def link_in(cache):
    cache.mkdir(parents=True, exist_ok=True)
    (cache / REAL.name).symlink_to(REAL)


async def test_the_worker_goes_when_idle_and_with_the_last_home(hass):
    solver = async_get_solver(hass)
    await solver.async_start()
    await solver.async_start()
    assert (await solver.async_solve(SCENARIO)).engine == "cp-sat"
    assert len(workers()) == 1
    await wait(hass, module.IDLE)
    assert not workers()
    await solver.async_solve(SCENARIO)
    await solver.async_stop()
    assert len(workers()) == 1
    await solver.async_stop()
    assert not workers()


@pytest.mark.parametrize(
    ("error", "key"),
    [
        (engines.InstallError("no network"), "solver_not_installed"),
        (engines.UnsupportedPlatformError("riscv64"), "solver_unsupported"),
    ],
)
async def test_a_failed_install_is_a_problem_until_a_retry_works(
    hass, own_cache, monkeypatch, caplog, error, key
):
    def fail(_):
        raise error

    hass.config.skip_pip = False
    monkeypatch.setattr(engines, "install", fail)
    solver, news = async_get_solver(hass), []
    solver.async_add_listener(lambda: news.append([each.key for each in solver.problems()]))
    await solver.async_start()
    await wait(hass)
    await wait(hass, module.FIRST_RETRY)
    assert (await solver.async_solve(SCENARIO)).engine == "highs"
    assert caplog.text.count("Planning with HiGHS") == 1

    monkeypatch.setattr(engines, "install", link_in)
    await wait(hass, module.LAST_RETRY)
    assert (await solver.async_solve(SCENARIO)).engine == "cp-sat"
    assert news == [[key], []]
    await solver.async_stop()


async def test_nothing_is_downloaded_under_skip_pip(hass, own_cache):
    solver = async_get_solver(hass)
    await solver.async_start()
    await wait(hass)
    assert "--skip-pip" in solver.problems()[0].placeholders["error"]
    assert not own_cache.exists()
    await solver.async_stop()


async def test_a_worker_that_keeps_failing_is_a_problem_for_a_while(hass, monkeypatch):
    solver = async_get_solver(hass)
    await solver.async_start()
    with monkeypatch.context() as patch:
        patch.setattr(engines.cp_sat.worker, "__file__", "missing.py")
        for _ in range(module.MAX_FAILURES):
            assert not solver.problems()
            assert (await solver.async_solve(SCENARIO)).engine == "highs"
    assert solver.problems()[0].key == "solver_failing"
    await wait(hass, module.FIRST_RETRY)
    assert ((await solver.async_solve(SCENARIO)).engine, solver.problems()) == ("cp-sat", ())
    await solver.async_stop()


@pytest.mark.parametrize("named", [False, True])
async def test_removal_spares_a_folder_that_the_user_named(hass, own_cache, monkeypatch, named):
    if named:
        monkeypatch.setenv("SPOTPLAN_CACHE", str(own_cache))
    folder = own_cache / REAL.name
    await hass.async_add_executor_job(lambda: folder.mkdir(parents=True))
    await async_get_solver(hass).async_remove()
    assert await hass.async_add_executor_job(Path.exists, folder) == named


async def test_a_flood_is_refused_and_the_home_goes_first(hass, monkeypatch):
    gate, order = threading.Event(), []
    monkeypatch.setattr(module, "solve", lambda name, **_: (gate.wait(30), order.append(name)))
    solver = async_get_solver(hass)
    calls = [asyncio.create_task(solver.async_solve(n, own=False)) for n in range(4)]
    calls.append(asyncio.create_task(solver.async_solve("home")))
    await asyncio.sleep(0)
    with pytest.raises(HomeAssistantError) as refusal:
        await solver.async_solve(4, own=False)
    assert refusal.value.translation_key == "solver_busy"
    calls[0].cancel()
    calls[2].cancel()
    await asyncio.sleep(0)
    gate.set()
    await asyncio.wait(calls)
    assert order == [0, "home", 1, 3]


async def test_the_worker_goes_when_the_last_home_does_just_as_a_solve_ends(hass, monkeypatch):
    solver, ended, real = async_get_solver(hass), threading.Event(), module.Solver._solve
    monkeypatch.setattr(module.Solver, "_solve", lambda *all_: (real(*all_), ended.set())[0])
    await solver.async_start()
    call = asyncio.create_task(solver.async_solve(SCENARIO))
    await asyncio.sleep(0)
    # Holds up the loop, so that the thread has ended but the loop has not heard of it.
    assert ended.wait(60)
    await solver.async_stop()
    assert (await call).engine == "cp-sat"
    await wait(hass, module.IDLE)
    assert not workers()
