"""Running a check so that a crash stops no other, and showing its code."""

import inspect
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from types import CodeType
from typing import Any

import numpy as np

from epipeak import tracebacks
from epipeak.audit.evidence import Check
from epipeak.audit.records import Judged, Source


class Disagreement(Exception):
    """The check ran, but our own numbers are at odds, so the text cannot be judged."""


@contextmanager
def attempt(record: Judged) -> Iterator[None]:
    """Whatever goes wrong inside becomes that record's error."""
    try:
        with np.errstate(all="ignore"):  # a NaN is refused where it is judged
            yield
    except Disagreement as error:
        record.error = str(error)
    except Exception as error:
        record.crashed = True
        record.error = tracebacks.cause(error)
        record.traceback = tracebacks.calls(error)
        if not record.traceback and record.source:  # the fault is in what it did not yield
            record.traceback = f'  File "{record.source.file}", line {record.source.line}'


def run_check(check: Check, arguments: Mapping[str, Any], accept: Callable[[Any], None]) -> None:
    """Pass each piece of the check's evidence to `accept`."""
    evidence = check.function(**arguments)
    if evidence is None:
        raise TypeError("the check yields no evidence")
    for item in evidence:
        try:
            accept(item)
        except Exception as error:
            if inspect.isgenerator(evidence):
                evidence.throw(error)  # so that the traceback shows the line that yielded it
            raise


_source = cache(inspect.getsource)


def source_of(check: Check) -> Source:
    """A check's code, then that of the helpers that it calls; the models are not repeated."""
    functions = [inspect.unwrap(check.function)]
    for caller in functions:  # which grows, to take in the helpers' helpers
        for helper in _named_by(caller):
            if _is_helper(helper, check) and helper not in functions:
                functions.append(helper)
    code = "\n\n".join(map(_source, functions))
    return Source(file=check.file, line=check.line, code=code)


def _named_by(function: Any) -> Iterator[Any]:
    """The functions that a function names, as `helper` or as `module.helper`."""
    used = _names(function.__code__)
    # In the order of the source, since that of the compiled code depends on Python's version.
    names = [word for word in dict.fromkeys(re.findall(r"\w+", _source(function))) if word in used]
    found = [function.__globals__.get(name) for name in names]
    for module in [each for each in found if inspect.ismodule(each)]:
        found += [vars(module).get(name) for name in names]
    for each in found:
        if isinstance(each, Check):
            each = each.function
        each = getattr(each, "__wrapped__", each)  # under @cache or @precise
        if inspect.isfunction(each):
            yield each


def _names(code: CodeType) -> set[str]:
    names = set(code.co_names)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):  # a lambda or an inner function
            names |= _names(constant)
    return names


def _is_helper(function: Any, check: Check) -> bool:
    """It lies beside the check, in the file of another section, or among the shared checks."""
    module = function.__module__ or ""
    if module in (check.function.__module__, "epipeak.verify.common"):
        return True
    return module.startswith("articles.") and module.rpartition(".")[2].startswith("section")
