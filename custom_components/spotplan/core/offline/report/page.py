"""Fills the page that both reports share. Everything is escaped but the drawing."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from importlib import resources

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from .tabulation import TextTable


def page(
    *,
    title: str,
    span: str,
    figures: Mapping[str, str],
    remarks: Sequence[str],
    svg: str,
    tables: Sequence[TextTable],
    shortfalls: Sequence[str] = (),
) -> str:
    source = resources.files(__package__).joinpath("page.html").read_text(encoding="utf-8")
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    return environment.from_string(source).render(
        title=title,
        span=span,
        figures=figures,
        remarks=remarks,
        chart=Markup(svg),
        tables=tables,
        shortfalls=shortfalls,
    )
