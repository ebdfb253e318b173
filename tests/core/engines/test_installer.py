"""uv really runs here, on a wheel made on the spot and with no index."""

import errno
import hashlib
import os
import runpy
import zipfile
from dataclasses import replace

import pytest

from custom_components.spotplan.core.engines import installer
from custom_components.spotplan.core.engines.installer import (
    InstallError,
    UnsupportedPlatformError,
    Wheel,
    default_cache,
    install,
    installed,
    uninstall,
)

LIBRARY = "ortools/.libs/libortools.so.9"


@pytest.fixture
def wheel(tmp_path, monkeypatch):
    path = tmp_path / "index/ortools-1.0-py3-none-any.whl"
    path.parent.mkdir()
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(LIBRARY, "the library")
        info = "ortools-1.0.dist-info"
        archive.writestr(f"{info}/METADATA", "Metadata-Version: 2.1\nName: ortools\nVersion: 1.0\n")
        archive.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        archive.writestr(f"{info}/RECORD", "")
    settings = tmp_path / "uv.toml"
    settings.write_text(f"no-index = true\nfind-links = ['{path.parent}']\n")
    monkeypatch.setenv("UV_CONFIG_FILE", str(settings))
    wheel = Wheel("1.0", "x86_64-manylinux_2_28", hashlib.sha256(path.read_bytes()).hexdigest())
    monkeypatch.setattr(installer, "WHEELS", {installer.this_platform(): wheel})
    return wheel


@pytest.fixture
def cache(tmp_path):
    return tmp_path / "cache"


def test_it_is_installed_once_and_replaces_older_versions(wheel, cache, tmp_path):
    (cache / replace(wheel, version="0.9").folder_name).mkdir(parents=True)
    assert installed(cache) is None
    folder = install(cache)
    (tmp_path / "index/ortools-1.0-py3-none-any.whl").unlink()
    assert install(cache) == installed(cache) == folder
    assert list(cache.iterdir()) == [folder]


@pytest.mark.parametrize(
    ("name", "text"),
    [(LIBRARY, "the lib"), ("receipt.json", "{"), ("receipt.json", '{"sha256": "0", "sizes": {}}')],
)
def test_a_damaged_folder_is_not_used_and_is_mended(wheel, cache, name, text):
    (install(cache) / name).write_text(text)
    assert installed(cache) is None
    assert (install(cache) / LIBRARY).read_text() == "the library"


@pytest.mark.parametrize(
    ("change", "words"), [({"sha256": "0" * 64}, "Hash mismatch"), ({"version": "2.0"}, "ortools")]
)
def test_a_wrong_or_unreachable_wheel_leaves_nothing(wheel, cache, change, words):
    with pytest.raises(InstallError, match=words):
        install(cache, replace(wheel, **change))
    assert list(cache.iterdir()) == []


def test_a_full_disk_leaves_nothing(wheel, cache, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(installer.Path, "write_text", full)
    with pytest.raises(InstallError, match="No space left"):
        install(cache)
    assert list(cache.iterdir()) == []


def test_an_unknown_platform_is_named(cache, monkeypatch):
    monkeypatch.setattr(installer.platform, "machine", lambda: "riscv64")
    with pytest.raises(UnsupportedPlatformError, match="riscv64"):
        install(cache)
    assert installed(cache) is None


def test_uninstalling_spares_what_else_is_there(wheel, cache):
    install(cache)
    (cache / "notes.txt").touch()
    uninstall(cache)
    assert [path.name for path in cache.iterdir()] == ["notes.txt"]


def test_what_a_killed_install_left_is_swept_but_not_one_under_way(wheel, cache):
    killed, under_way = cache / "cp-sat-partial-a", cache / "cp-sat-partial-b"
    killed.mkdir(parents=True)
    under_way.mkdir()
    os.utime(killed, (0, 0))
    folder = install(cache)
    assert set(cache.iterdir()) == {folder, under_way}


def test_a_download_that_takes_too_long_leaves_nothing(wheel, cache, monkeypatch):
    def slow(command, timeout, **_):
        raise installer.subprocess.TimeoutExpired(command, timeout)

    monkeypatch.setattr(installer.subprocess, "run", slow)
    with pytest.raises(InstallError, match="timed out"):
        install(cache)
    assert list(cache.iterdir()) == []


def test_the_cache_is_the_named_folder_or_else_the_users(monkeypatch, tmp_path):
    monkeypatch.setenv("SPOTPLAN_CACHE", str(tmp_path / "named"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "xdg"))
    monkeypatch.setenv("HOME", str(tmp_path))
    assert default_cache() == tmp_path / "named"
    monkeypatch.delenv("SPOTPLAN_CACHE")
    assert default_cache() == tmp_path / "xdg/spotplan"
    monkeypatch.delenv("XDG_CACHE_HOME")
    assert default_cache() == tmp_path / ".cache/spotplan"


def test_running_the_package_installs_it_or_says_why_not(wheel, cache, monkeypatch):
    monkeypatch.setenv("SPOTPLAN_CACHE", str(cache))
    runpy.run_module(installer.__package__, run_name="__main__")
    assert installed(cache) == cache / wheel.folder_name
    monkeypatch.setattr(installer, "WHEELS", {})
    with pytest.raises(SystemExit, match="error: CP-SAT is not built for"):
        runpy.run_module(installer.__package__, run_name="__main__")
