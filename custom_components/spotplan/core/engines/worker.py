"""The process that CP-SAT runs in: `python -I worker.py WHEEL_FOLDER PROTOBUF_FOLDER`.

The library aborts on a malformed request, and its libhighs clashes with highspy's, so it cannot
share a process with its caller. This file is run by its path and imports nothing of Spotplan.
Standard input is a socket that carries marshalled messages, each after its length.
"""

from __future__ import annotations

import ctypes
import importlib.util
import marshal
import os
import queue
import socket
import sys
import threading
import time
from pathlib import Path
from typing import Any


def send(channel: socket.socket, message: dict[str, Any]) -> None:
    body = marshal.dumps(message)
    channel.sendall(len(body).to_bytes(8, "big") + body)


def receive(channel: socket.socket) -> dict[str, Any]:
    message: dict[str, Any] = marshal.loads(_read(channel, int.from_bytes(_read(channel, 8))))
    return message


def _read(channel: socket.socket, size: int) -> bytearray:
    data = bytearray()
    while len(data) < size:
        if not (chunk := channel.recv(min(size - len(data), 1 << 20))):
            raise EOFError("the other process has ended")
        data += chunk
    return data


def _load_module(path: Path) -> Any:
    spec = importlib.util.spec_from_file_location(path.stem, path)
    assert spec
    assert spec.loader
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


class Library:
    """CP-SAT's C entry point, which takes and gives serialized protobufs."""

    def __init__(self, folder: Path) -> None:
        self._messages = _load_module(folder / "ortools/sat/cp_model_pb2.py")
        self._parameters = _load_module(folder / "ortools/sat/sat_parameters_pb2.py")
        path = min((folder / "ortools/.libs").glob("libortools.*"))
        self._solve = ctypes.CDLL(str(path)).SolveCpModelWithParameters
        self._solve.restype = None
        self._free = ctypes.CDLL(None).free

    def solve(self, request: dict[str, Any]) -> dict[str, Any]:
        model = self._model(request).SerializeToString()
        parameters = self._parameters.SatParameters(**request["parameters"]).SerializeToString()
        address, size = ctypes.c_void_p(), ctypes.c_int()
        self._solve(
            model,
            len(model),
            parameters,
            len(parameters),
            ctypes.byref(address),
            ctypes.byref(size),
        )
        response = self._messages.CpSolverResponse.FromString(ctypes.string_at(address, size.value))
        self._free(address)
        return {
            "status": self._messages.CpSolverStatus.Name(response.status),
            "info": response.solution_info,
            "values": list(response.solution),
            "bound": response.best_objective_bound,
        }

    def _model(self, request: dict[str, Any]) -> Any:
        model = self._messages.CpModelProto()
        add_variable, add_row = model.variables.add, model.constraints.add
        for domain in request["domains"]:
            add_variable(domain=domain)
        columns, factors, starts = request["columns"], request["factors"], request["starts"]
        for first, last, domain in zip(starts, starts[1:], request["ranges"], strict=False):
            row = add_row().linear
            row.vars.extend(columns[first:last])
            row.coeffs.extend(factors[first:last])
            row.domain.extend(domain)
        model.objective.vars.extend(request["cost_columns"])
        model.objective.coeffs.extend(request["costs"])
        model.objective.domain.extend(request["cost_range"])
        model.solution_hint.vars.extend(range(len(request["hint"])))
        model.solution_hint.values.extend(request["hint"])
        return model


def _listen(channel: socket.socket, requests: queue.SimpleQueue[dict[str, Any]]) -> None:
    """Ends the process when the parent's end closes, however it died, and even in mid-search."""
    try:
        while True:
            requests.put(receive(channel))
    finally:
        os._exit(0)


def main(wheel_folder: str, protobuf_folder: str) -> None:
    channel = socket.socket(fileno=0)
    requests: queue.SimpleQueue[dict[str, Any]] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(channel, requests), daemon=True).start()
    sys.path.append(protobuf_folder)
    try:
        library = Library(Path(wheel_folder))
    except Exception as error:
        send(channel, {"error": f"{type(error).__name__}: {error}"})
        return
    send(channel, {})
    while True:
        request = requests.get()
        began = time.process_time()
        answer = library.solve(request)
        send(channel, {**answer, "cpu_seconds": time.process_time() - began})


if __name__ == "__main__":
    main(*sys.argv[1:])
