"""The rules of the architecture."""

import ast
import collections
import functools
import graphlib
import re

import pytest

from helpers.data import ROOT

# The layers of the core, from the lowest. A module or package may import itself, and those of earlier layers.
LAYERS = """
lazy defaults arrays messages
linalg
products tasks grid labels
meaning
formula samples
cluster memory polygons
prediction
transforms
surveys
validation tables
mapping profiles
places
variograms zoning
kriging prescription
averaging soilmaps
classes
simulation
sampling
methods
comparison
released
"""
RANKS = {name: rank for rank, line in enumerate(LAYERS.split("\n")) for name in line.split()}
GROUPS = ["prepare", "kriging", "soilmaps", "classes", "simulation", "sampling"]
MAY_IMPORT = {
    "parameters": set(),
    "reports": set(),
    "running": {"reports"},
    "reading": {"running"},
    "writing": {"reading", "running", "reports"},
    **dict.fromkeys(GROUPS, {"parameters", "reports", "running", "reading", "writing"}),
}
OF_QGIS = {"qgis", "osgeo", "PyQt5", "PyQt6", "processing"}
# Optional packages, and parts of SciPy that are slow to load and that many runs do not need.
IMPORTED_LATE = {"matplotlib", "distributed", "scipy"}
CORE, API, ALGORITHMS, GUI = (sorted((ROOT / top).rglob("*.py")) for top in ("core", "api", "algorithms", "gui"))


def tree(path):
    return ast.parse(path.read_text(encoding="utf-8"))


def named(path):
    return str(path.relative_to(ROOT))


def imports(path, root=None):
    """Everything that a file imports, by the name that it gets there, as a tuple of names from the package's root."""
    package = ("soilgeostat", *path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(root or tree(path)):
        if isinstance(node, ast.Import):
            yield from ((alias.asname or alias.name, tuple(alias.name.split("."))) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            base = (*base, *filter(None, (node.module or "").split(".")))
            yield from ((alias.asname or alias.name, (*base, alias.name)) for alias in node.names)


@functools.cache
def late_names(folder):
    return {} if not (folder / "__init__.py").exists() else dict(imports(folder / "__init__.py"))


def file_of(name):
    """The module that defines something, also if a package hands it out."""
    path = ROOT.joinpath(*name[1:])
    if path.with_suffix(".py").exists():
        return path.with_suffix(".py")
    if path.parent.with_suffix(".py").exists():
        return path.parent.with_suffix(".py")
    return file_of(late_names(path.parent)[name[-1]]) if name[-1] in late_names(path.parent) else None


@functools.cache
def used_files(path):
    """The project's modules that a file imports, or reaches as in `core.krige_ordinary`."""
    own = {alias: name for alias, name in imports(path) if name[0] == "soilgeostat"}
    reached = [
        (*own[node.value.id], node.attr)
        for node in ast.walk(tree(path))
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") in own
    ]
    return {file for name in (*own.values(), *reached) if (file := file_of(name))}


def layer(path):
    return path.relative_to(ROOT / "core").parts[0].removesuffix(".py")


def modules(paths):
    return pytest.mark.parametrize("path", [path for path in paths if path.name != "__init__.py"], ids=named)


@modules(CORE + API)
def test_the_library_imports_one_way_and_nothing_of_qgis(path):
    assert not {name[0] for _, name in imports(path)} & {*OF_QGIS, "matplotlib"}
    for used in used_files(path):
        assert used in CORE or (used in API and path in API), named(used)
        if path in CORE:
            assert layer(used) == layer(path) or RANKS[layer(used)] < RANKS[layer(path)], named(used)


def test_nothing_imports_what_only_a_release_keeps_alive():
    users = [path for path in CORE + API + ALGORITHMS + GUI if "released" not in path.relative_to(ROOT).parts]
    kept = {node.name for path in ROOT.glob("core/released/*.py") for node in tree(path).body if hasattr(node, "name")}
    assert "WithMap" in kept
    assert [named(path) for path in users for _, name in imports(path) if "released" in name or name[-1] in kept] == []


@modules(ALGORITHMS)
def test_the_algorithms_import_one_way(path):
    own = path.parent.name
    allowed = MAY_IMPORT[own] | ({own} - set(GROUPS))
    assert [named(used) for used in used_files(path) if used not in CORE and used.parent.name not in allowed] == []


def test_no_modules_import_each_other():
    graph = {named(path): {named(used) for used in used_files(path)} for path in CORE + API + ALGORITHMS + GUI}
    assert "core/methods/kriging.py" in graph["algorithms/kriging/ordinarykriging.py"] & graph["api/kriging.py"]
    graphlib.TopologicalSorter(graph).prepare()  # raises CycleError


@modules(CORE + API + ALGORITHMS + GUI)
def test_imports_stand_at_the_head_of_a_file(path):
    functions = [node for node in ast.walk(tree(path)) if isinstance(node, ast.FunctionDef)]
    assert {name[0] for function in functions for _, name in imports(path, function)} <= IMPORTED_LATE


@modules(path for path in ALGORITHMS if path.parent.name in GROUPS)
def test_a_group_holds_a_short_entry_per_file_and_nothing_else(path):
    (entry,) = [node for node in tree(path).body if isinstance(node, (ast.ClassDef, ast.FunctionDef))]
    assigned = [node for node in entry.body if isinstance(node, ast.Assign)]
    settings = {node.targets[0].id: ast.literal_eval(node.value) for node in assigned}
    assert (settings["GROUP"], settings["ID"]) == (path.parent.name, path.stem)
    (execute,) = [node for node in entry.body if getattr(node, "name", "") == "execute"]
    assert execute.end_lineno - execute.lineno <= 30


def is_condition(node, flags):
    """Whether an expression is surely True or False. A comparison of sizes may be an array, so it is not judged."""
    if isinstance(node, ast.Compare):
        sides = [node.left, *node.comparators]
        of_scalars = any(isinstance(op, (ast.Is, ast.IsNot, ast.In, ast.NotIn)) for op in node.ops)
        return of_scalars or any(is_text(side) or called(side) == "len" for side in sides)
    if isinstance(node, ast.BoolOp):
        return all(isinstance(value, ast.Compare) or is_condition(value, flags) for value in node.values)
    if isinstance(node, ast.UnaryOp):
        return isinstance(node.op, ast.Not)
    return called(node) in ("bool", "isinstance", "given", "flag") or ast.unparse(node) in flags


def called(node):
    return ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else None


def is_text(node):
    return isinstance(node, ast.JoinedStr) or isinstance(getattr(node, "value", None), str) or called(node) == "tr"


def flags_of(scope):
    """The arguments of a function, or the fields of a class, that are declared as bool."""
    if isinstance(scope, ast.ClassDef):
        declared = [(f"self.{ast.unparse(n.target)}", n.annotation) for n in scope.body if isinstance(n, ast.AnnAssign)]
    else:
        declared = [(one.arg, one.annotation) for one in (*scope.args.args, *scope.args.kwonlyargs)]
    return {name for name, kind in declared if getattr(kind, "id", "") == "bool"}


def arithmetic_with_conditions(node, flags=frozenset()):
    """The lines where a condition is used as a number."""
    if isinstance(node, (ast.ClassDef, ast.FunctionDef)):
        flags = flags | flags_of(node)
    operands = []
    if isinstance(node, (ast.BinOp, ast.AugAssign)) and isinstance(node.op, (ast.Add, ast.Sub, ast.Mult, ast.Div)):
        operands = [node.left, node.right] if isinstance(node, ast.BinOp) else [node.value]
    elif isinstance(node, ast.Slice):
        operands = [end for end in (node.lower, node.upper) if end]
    # Only a scalar can repeat a list or a text, or end a slice.
    scalar = isinstance(node, ast.Slice) or any(isinstance(n, (ast.List, ast.Tuple)) or is_text(n) for n in operands)
    if any(is_condition(one, flags) or (scalar and isinstance(one, ast.Compare)) for one in operands):
        yield node.lineno
    for child in ast.iter_child_nodes(node):
        yield from arithmetic_with_conditions(child, flags)


def test_a_condition_is_never_used_as_a_number():
    paths = CORE + API + ALGORITHMS + GUI
    assert [f"{named(path)}:{line}" for path in paths for line in arithmetic_with_conditions(tree(path))] == []


@pytest.mark.parametrize(
    ("code", "refused"),
    [
        ("[text] * (count < FEW)", True),
        ("f'{name}: ' * bool(name)", True),
        ("reasons * (not censored)", True),
        ("1 + (len(angles) > 2)", True),
        ("2 * (rule == 'equal')", True),
        ("2 * (turned > 0 and bool(shapes))", True),
        ("10 * job.given('REPORT')", True),
        ("errors *= search is not None", True),
        ("rows[stride > 1 :]", True),
        ("def names(uses_map: bool): return '_stratified' * uses_map", True),
        ("class Grid:\n  turned: bool\n  def shift(self): return self.turned / 2", True),
        ("def names(count: int): return [None] * count", False),
        ("total / (count or 1.0)", False),
        ("counts += codes == code", False),
        ("2 if len(angles) > 2 else 1", False),
    ],
)
def test_conditions_as_numbers_are_told_from_other_arithmetic(code, refused):
    assert any(arithmetic_with_conditions(ast.parse(code))) == refused


def test_no_two_classes_share_a_name():
    files = collections.defaultdict(list)
    for path in CORE + API + ALGORITHMS + GUI:
        for node in ast.walk(tree(path)):
            if isinstance(node, ast.ClassDef):
                files[node.name].append(named(path))
    assert files["Variogram"] == ["core/variograms/models.py"]
    assert {name: paths for name, paths in files.items() if len(paths) > 1} == {}


def test_all_of_the_core_has_a_layer_and_is_in_the_wheel():
    folders = {path.parent.name for path in CORE} - {"core"}
    assert {layer(path) for path in CORE} - {"__init__"} == set(RANKS)
    assert len(list(ROOT.glob("core/*.py"))) <= 16
    assert folders == set(re.findall(r'"soilgeostat\.core\.(\w+)"', (ROOT / "pyproject.toml").read_text()))


def test_versions_agree():
    version = re.search(r"^version=(.+)$", (ROOT / "metadata.txt").read_text(), re.MULTILINE)[1]
    assert f'version = "{version}"' in (ROOT / "pyproject.toml").read_text()
    assert f'VERSION = "{version}"' in (ROOT / "core/__init__.py").read_text()
