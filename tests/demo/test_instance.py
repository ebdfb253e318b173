"""What the launcher refuses before it starts anything."""

import fcntl
import socket

import pytest

from demo.errors import UsageError
from demo.instance import HOST, LOCK, Instance


async def test_a_taken_port(tmp_path, socket_enabled):
    with socket.create_server((HOST, 0)) as server:
        port = server.getsockname()[1]
        with pytest.raises(UsageError, match=f"port {port}: address already in use"):
            await Instance(tmp_path, port=port).__aenter__()


async def test_a_real_configuration_is_left_alone(tmp_path):
    (tmp_path / "configuration.yaml").write_text("mine")
    with pytest.raises(UsageError, match="would overwrite"):
        await Instance(tmp_path).__aenter__()
    assert [each.read_text() for each in tmp_path.iterdir()] == ["mine"]


async def test_a_folder_in_use(tmp_path):
    with (tmp_path / LOCK).open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        with pytest.raises(UsageError, match="already running"):
            await Instance(tmp_path).__aenter__()
