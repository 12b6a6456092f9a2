"""The way into the GAP that runs inside this process. gap/lib/output/python.gi is the other end."""

from __future__ import annotations

import importlib
import json
import operator
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any, Protocol, SupportsIndex, Union

from .errors import WedderfastError
from .paths import PACKAGE


class GapObject(Protocol):
    """An object of libgap, or one of Sage that libgap can take."""

    def _libgap_(self) -> Any: ...


Group = Union[Sequence[SupportsIndex], str, GapObject]
Field = Union[str, GapObject]


@cache
def gap() -> Any:
    """Sage's `libgap`, with the package loaded."""
    # passagemath wants this first; a full Sage need not have it.
    with suppress(ImportError):
        importlib.import_module("sage.all__sagemath_gap")
    try:
        libgap = importlib.import_module("sage.libs.gap.libgap").libgap
    except ImportError as error:
        raise ImportError("wedderfast needs Sage, or: pip install passagemath-gap") from error
    if not libgap.IsPackageLoaded("wedderfast"):
        libgap.SetPackagePath("wedderfast", str(PACKAGE))
        if libgap.LoadPackage("wedderfast", False) != libgap.eval("true"):
            version = libgap.eval("GAPInfo.Version")
            raise WedderfastError(f"{PACKAGE} has no kernel module for this GAP {version}")
    return libgap


def load(*, follow_wedderga: bool | None = None, pari_seconds: int | None = None) -> None:
    """Loads the GAP package into `libgap`, where it stands in for Wedderga from then on.

    The other functions do this themselves. With `follow_wedderga`, idempotents from the character
    table come in Wedderga's order, which follows `Irr(G)`. The kernel gives up on a norm equation
    after `pari_seconds`.
    """
    libgap = gap()
    if follow_wedderga is not None:
        libgap.SetUserPreference("wedderfast", "FollowWedderga", bool(follow_wedderga))
    if pari_seconds is not None:
        if operator.index(pari_seconds) < 1:
            raise WedderfastError("load: pari_seconds must be positive")
        libgap.SetUserPreference("wedderfast", "PariSeconds", pari_seconds)


def to_gap(caller: str, value: object, kind: str) -> Any:
    """A group or a field as an object of libgap. `kind` is "Group" or "Field"."""
    libgap = gap()
    try:
        if kind == "Group" and isinstance(value, (tuple, list)):
            order, number = map(operator.index, value)
            value = f"SmallGroup({order},{number})"
        if not isinstance(value, str):
            return libgap(value)
    except (TypeError, ValueError, AttributeError, NotImplementedError) as error:
        raise WedderfastError(f"{caller}: {value!r} is not a {kind.lower()}") from error
    expression = str(libgap.eval(f"WEDDERFAST.output.Spelt{kind}")(value))
    try:
        return libgap.eval(expression)
    except ValueError as error:
        raise WedderfastError(f"{caller}: cannot evaluate {value!r}: {cause(error)}") from None


def cause(error: ValueError) -> str:
    """The message in an error of libgap, without GAP's warnings, apology and backtrace."""
    lines = str(error).splitlines()
    errors = (line for line in lines if line.startswith(("Error, ", "Syntax error: ")))
    line = next((line for line in errors if "no method found!" not in line), str(error))
    return line.removeprefix("Error, ").removesuffix(" called from")


@cache
def gap_function(name: str) -> Any:
    return gap().eval(f"WEDDERFAST.output.{name}")


def call(name: str, *arguments: object) -> Any:
    """A function of gap/lib/output/python.gi."""
    try:
        return gap_function(name)(*arguments)
    except ValueError as error:
        raise WedderfastError(cause(error)) from None


def algebra(caller: str, group: Group, field: Field) -> Any:
    """The group algebra, as an object of libgap."""
    arguments = to_gap(caller, group, "Group"), to_gap(caller, field, "Field")
    if any(argument is None for argument in arguments):
        raise WedderfastError(f"{caller}: the expression has no value")
    return call("AlgebraForPython", caller, *arguments)


def answer(caller: str, *arguments: object) -> Any:
    """What the GAP side of the function `caller` says."""
    return json.loads(str(call("AnswerPython", caller, *arguments)))


def ask(caller: str, group: Group, field: Field, *options: object) -> Any:
    """The same about a new group algebra."""
    return answer(caller, algebra(caller, group, field), *options)
