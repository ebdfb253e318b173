"""Machines that a person loads, and that end their programme by themselves."""

from __future__ import annotations

from ...runs.behaviour import Behaviour


class MachineBehaviour(Behaviour):
    ends_itself = True
    holds_one_request = True
