"""Mistakes that nobody chose: one for each operator, comparison and function name."""

import ast
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from dataclasses import dataclass
from types import CodeType
from typing import Any

from epipeak.audit.mutations.code import File
from epipeak.audit.mutations.swaps import BUILTINS, FUNCTIONS, NOT_SWAPPED, OPERATORS, REDUCTIONS

_LIBRARIES = ("numpy.", "scipy.", "math.")


@dataclass(frozen=True)
class Generated:
    """A mutant: one node of a file's syntax tree, with one thing wrong."""

    file: File
    line: int
    column: int  # where the expression starts
    change: str  # in words
    node: int  # in the order of ast.walk
    field: str  # the node's field that gets `wrong`; if empty, `wrong` names a function for it all
    wrong: Any

    @property
    def id(self) -> str:
        return f"{self.file.name}:{self.line}:{self.column} ({self.change})"

    @property
    def places(self) -> set[str]:
        return {self.file.place(self.line)}

    def code(self) -> CodeType:
        tree = ast.parse(self.file.text)
        node = list(ast.walk(tree))[self.node]
        if self.field:
            setattr(node, self.field, self.wrong)
        else:
            tree = _Replace(node, self.wrong).visit(tree)
        return self.file.compiled(tree)


class _Replace(ast.NodeTransformer):
    """Puts a function, by its full name, in the place of a node."""

    def __init__(self, old: ast.AST, name: str) -> None:
        module, _, function = name.rpartition(".")
        self.old = old
        self.new = f"__import__({module!r}, fromlist=['_']).{function}"

    def visit(self, node: ast.AST) -> Any:
        if node is self.old:
            return ast.parse(self.new, mode="eval").body
        return super().visit(node)


def generate(files: Iterable[File]) -> list[Generated]:
    """The mutants of all the modules among `files`, in the order of the source."""
    modules = [file for file in files if not file.is_data]
    swaps: dict[str, str] = {}
    # The package comes last, so that a method of an article's cannot change the package's mutants.
    for file in sorted(modules, key=lambda file: file.name.startswith("src/")):
        if file.is_model:
            swaps |= _own_swaps(file)
    found = [mutant for file in modules for mutant in _Sites(file, swaps).mutants()]
    return sorted(found, key=lambda mutant: (mutant.file.name, mutant.line, mutant.column))


def without_rule(file: File) -> set[str]:
    """The library functions that a file calls, and that swaps.py does not know."""
    tree = ast.parse(file.text)
    names = _imported(tree)
    called = {_full_name(n.func, names) for n in ast.walk(tree) if isinstance(n, ast.Call)}
    known = FUNCTIONS.keys() | NOT_SWAPPED
    return {n for n in called if n.startswith(_LIBRARIES) and n.rpartition(".")[2] not in known}


class _Sites:
    """The places in one file where something can be swapped."""

    def __init__(self, file: File, own_swaps: Mapping[str, str]) -> None:
        self.file = file
        self.own_swaps = own_swaps
        self.tree = ast.parse(file.text)
        self.called = {node.func for node in ast.walk(self.tree) if isinstance(node, ast.Call)}
        self.names = {name: f"builtins.{name}" for name in BUILTINS} | _imported(self.tree)
        for node in self.tree.body:
            if isinstance(node, ast.FunctionDef):
                self.names[node.name] = f"{file.module}.{node.name}"

    def mutants(self) -> Iterator[Generated]:
        for index, node in enumerate(ast.walk(self.tree)):
            if isinstance(node, ast.expr | ast.AugAssign):
                for change, field, wrong in self._swaps(node):
                    column = node.col_offset + 1
                    yield Generated(self.file, node.lineno, column, change, index, field, wrong)

    def _swaps(self, node: Any) -> Iterator[tuple[str, str, Any]]:
        """Each as the `change`, `field` and `wrong` of a mutant."""
        if isinstance(node, ast.BinOp | ast.AugAssign | ast.UnaryOp) and type(node.op) in OPERATORS:
            yield _changed(node, "op", OPERATORS[type(node.op)]())
        elif isinstance(node, ast.Compare):
            for position, comparison in enumerate(node.ops):
                wrong = node.ops.copy()
                wrong[position] = OPERATORS[type(comparison)]()
                yield _changed(node, "ops", wrong)
        elif isinstance(node, ast.Name | ast.Attribute) and isinstance(node.ctx, ast.Load):
            yield from self._function(node)

    def _function(self, node: ast.Name | ast.Attribute) -> Iterator[tuple[str, str, str]]:
        name = _full_name(node, self.names)
        if name.startswith("builtins.") and node not in self.called:
            return
        if wrong := self.own_swaps.get(name):
            yield f"{ast.unparse(node)} → {wrong.rpartition('.')[2]}", "", wrong
        elif wrong := _library_swap(name):
            yield f"{ast.unparse(node)} → {wrong}", "", wrong
        elif isinstance(node, ast.Attribute) and node in self.called and not name:
            wrong = REDUCTIONS.get(node.attr) or self.own_swaps.get(node.attr)
            if wrong:
                yield f".{node.attr} → .{wrong}", "attr", wrong


def _changed(node: ast.AST, field: str, wrong: Any) -> tuple[str, str, Any]:
    mutated = copy(node)
    setattr(mutated, field, wrong)
    return f"{ast.unparse(node)} → {ast.unparse(mutated)}", field, wrong


def _library_swap(name: str) -> str | None:
    module, _, function = name.rpartition(".")
    # In np.multiply.outer, it is `multiply` that is swapped.
    of_a_ufunc = module.rpartition(".")[2] in FUNCTIONS
    if module == "builtins":
        wrong = BUILTINS[function]
    elif name.startswith(_LIBRARIES) and function in FUNCTIONS and not of_a_ufunc:
        wrong = FUNCTIONS[function]
    else:
        return None
    if module == "math" and not hasattr(math, wrong):
        module = "numpy"
    return wrong if "." in wrong else f"{module}.{wrong}"


def _own_swaps(file: File) -> dict[str, str]:
    """For a file's functions, by their full names, and for its methods, by their bare ones."""
    tree = ast.parse(file.text)
    swaps = _next_alike(tree.body, prefix=f"{file.module}.")
    for node in tree.body:
        if isinstance(node, ast.ClassDef):
            swaps |= _next_alike(node.body, prefix="")
    return swaps


def _next_alike(body: list[ast.stmt], prefix: str) -> dict[str, str]:
    """For each function in `body`, the next one with as many parameters."""
    alike = defaultdict(list)
    for node in body:
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("__"):
            decorators = " ".join(map(ast.unparse, node.decorator_list))
            if "property" not in decorators:
                alike[len(node.args.args)].append(prefix + node.name)
    swaps: dict[str, str] = {}
    for names in alike.values():
        if len(names) > 1:
            swaps |= zip(names, [*names[1:], names[0]], strict=True)
    return swaps


def _imported(tree: ast.Module) -> dict[str, str]:
    """The full name behind each name that a module imports."""
    names = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            for each in node.names:
                names[each.asname or each.name] = f"{node.module}.{each.name}"
        elif isinstance(node, ast.Import):
            for each in node.names:
                top = each.name.partition(".")[0]
                names[each.asname or top] = each.name if each.asname else top
    return names


def _full_name(node: ast.AST, names: Mapping[str, str]) -> str:
    """Empty unless the expression is a dotted name that begins with one of `names`."""
    if isinstance(node, ast.Name):
        return names.get(node.id, "")
    if not isinstance(node, ast.Attribute):
        return ""
    owner = _full_name(node.value, names)
    is_constant = owner.rpartition(".")[2].isupper()  # such as FRANCE, an object with methods
    if not owner or is_constant or owner.startswith("builtins."):
        return ""
    return f"{owner}.{node.attr}"
