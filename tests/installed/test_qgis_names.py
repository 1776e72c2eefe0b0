"""The shipped code uses only public names of QGIS, and only those of Qt that PyQt6 has too.

QGIS 4 cannot be run here, so the source is held against the names of the running QGIS and of real PyQt6. The types of
arguments and results are not checked.
"""

import ast
import enum
import functools
import importlib
import json
import operator
import sys
from pathlib import Path

import pytest
import qgis.core
import qgis.gui
from qgis.core import Qgis

from helpers.data import ROOT
from helpers.shell import shell

pytestmark = pytest.mark.xdist_group("installed")
PUBLIC_MODULES = {"core", "gui", "analysis", "utils", "PyQt"}
DOCUMENTED_IN_PROCESSING = {
    "algorithmHelp",
    "createAlgorithmDialog",
    "createContext",
    "execAlgorithmDialog",
    "run",
    "runAndLoadResults",
}
BINDINGS = {"PyQt5", "PyQt6", "sip"}
# What qgis.PyQt adds to PyQt6, and where that comes from.
RE_EXPORTED = {
    "QtWidgets.QAction": "QtGui.QAction",
    "QtWidgets.QShortcut": "QtGui.QShortcut",
    "QtCore.NULL": "QtCore.QVariant",
}
VERSIONS_ON_QT_6 = (40000, 49900)
COMPARISONS = {ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge}
# The code seldom states the class of these.
USUAL_CLASSES = {"event": "QtGui.QMouseEvent", "painter": "QtGui.QPainter", "fontMetrics": "QtGui.QFontMetrics"}


class Source:
    """A module's syntax tree, and what its names stand for."""

    def __init__(self, text, name="snippet"):
        self.name, self.nodes = name, list(ast.walk(ast.parse(text)))
        self.parents = {child: node for node in self.nodes for child in ast.iter_child_nodes(node)}
        self.bound, self.imports = {}, []
        for node in self.nodes:
            if isinstance(node, (ast.Import, ast.ImportFrom)):
                self._bind(node)
        for node in self.nodes:
            if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name) and self.dotted(node.value):
                self.bound.setdefault(node.targets[0].id, self.dotted(node.value))

    def _bind(self, node):
        for alias in node.names:
            if isinstance(node, ast.ImportFrom):
                name = f"{'soilgeostat' if node.level else node.module}.{alias.name}"
                self.bound[alias.asname or alias.name] = name
            else:
                name, top = alias.name, alias.name.partition(".")[0]
                self.bound[alias.asname or top] = name if alias.asname else top
            self.imports.append((node, name))

    def dotted(self, node):
        """The full name of an expression that starts at an import; None for any other."""
        if isinstance(node, ast.Name):
            return self.bound.get(node.id)
        if isinstance(node, ast.Attribute):
            return self._within(node.value, node.attr)
        if isinstance(node, ast.Subscript) and self.dotted(node.value) in ("sys.modules", "qgis.utils.plugins"):
            return self._module(self.dotted(node.value), literal(node.slice))
        if isinstance(node, ast.Call) and node.args:
            function = self.dotted(node.func) or ast.unparse(node.func)
            if function == "getattr" and len(node.args) == 2:
                return self._within(node.args[0], literal(node.args[1]))
            if function in ("importlib.import_module", "__import__", "sys.modules.get", "qgis.utils.plugins.get"):
                return self._module(function, literal(node.args[0]))
        return None

    def _within(self, owner, attribute):
        start = self.dotted(owner)
        return f"{start}.{attribute}" if start and attribute else None

    def _module(self, route, name):
        """A loaded plugin is an object within its package."""
        return f"{name}.plugin" if name and route.startswith("qgis.utils.plugins") else name

    @functools.cached_property
    def references(self):
        """Each import and each whole dotted name, with its node."""
        named = [(node, self.dotted(node)) for node in self.nodes]
        return self.imports + [(node, name) for node, name in named if name and not self.dotted(self.parents[node])]

    def conditions(self, node):
        """The tests that lead to a node, each with the outcome that it must have had."""
        while node in self.parents:
            parent = self.parents[node]
            if isinstance(parent, (ast.If, ast.IfExp)) and node is not parent.test:
                yield parent.test, node is parent.body or (isinstance(parent, ast.If) and node in parent.body)
            block = getattr(parent, "body", None)
            if isinstance(block, list) and node in block:
                for earlier in block[: block.index(node)]:
                    if isinstance(earlier, ast.If) and isinstance(earlier.body[-1], (ast.Return, ast.Raise)):
                        yield earlier.test, False
            node = parent

    def reached_on(self, node, version):
        """False if a comparison of QGIS's version with a number keeps that version away."""
        for test, outcome in self.conditions(node):
            if isinstance(test, ast.Compare) and self.dotted(test.left) == "qgis.core.Qgis.QGIS_VERSION_INT":
                compare, limit = COMPARISONS.get(type(test.ops[0])), test.comparators[0]
                if compare and isinstance(limit, ast.Constant) and compare(version, limit.value) != outcome:
                    return False
        return True

    def reached_on_qt_6(self, node):
        return any(self.reached_on(node, version) for version in VERSIONS_ON_QT_6)

    def asked_for(self, node, outcome):
        """The names for which `hasattr` gave this outcome, of the very object whose attribute the node is."""
        return {
            literal(test.args[1])
            for test, had in self.conditions(node)
            if had == outcome
            and isinstance(node, ast.Attribute)
            and isinstance(test, ast.Call)
            and ast.unparse(test.func) == "hasattr"
            and ast.unparse(test.args[0]) == ast.unparse(node.value)
        }

    def defined(self):
        """The names that it gives to functions, classes, fields and attributes."""
        for node in self.nodes:
            if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
                yield node.name
            elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
                yield node.attr
            elif isinstance(node, ast.Name) and isinstance(self.parents.get(self.parents[node]), ast.ClassDef):
                yield node.id

    @functools.cached_property
    def _declared(self):
        """By the text of a variable or attribute, the classes that it is annotated with or made from."""
        found = {}
        for node in self.nodes:
            if isinstance(node, ast.arg) and node.annotation:
                found.setdefault(node.arg, []).append(node.annotation)
            elif isinstance(node, ast.Assign):
                target, value = node.targets[0], node.value
                several = isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple)
                for one, made in zip(target.elts, value.elts) if several else [(target, value)]:
                    if isinstance(made, ast.Call):
                        found.setdefault(ast.unparse(one), []).append(made.func)
            elif isinstance(node, ast.ClassDef):
                found.setdefault("self", []).extend(node.bases)
        return found

    def qt_classes(self, node):
        """The Qt classes that an expression may be an instance of, as far as this module tells."""
        makers = [node.func] if isinstance(node, ast.Call) else self._declared.get(ast.unparse(node), [])
        found = {in_qt(self.dotted(maker)) or USUAL_CLASSES.get(getattr(maker, "attr", "")) for maker in makers}
        found.discard(None)
        if not found and getattr(node, "id", "") in USUAL_CLASSES:
            return {USUAL_CLASSES[node.id]}
        return found


def literal(node):
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def in_qt(name):
    """QtCore.Qt for qgis.PyQt.QtCore.Qt; None for what is not of Qt."""
    return name.removeprefix("qgis.PyQt.") if name and name.startswith("qgis.PyQt.") else None


class Qt:
    """The names of one binding, from what qt_names.py prints."""

    def __init__(self, printed):
        found = json.loads(printed)
        self.members = {name: set(members) for name, members in (found["classes"] | found["enums"]).items()}
        self.attributes = set().union(*found["classes"].values())

    def members_of(self, holder):
        return self.members.get(holder) or self.members.get(RE_EXPORTED.get(holder), set())

    def has(self, name):
        holder, *rest = name.split(".")
        if holder not in self.members:
            return False
        for part in rest:
            if holder not in self.members:
                return True  # what follows a function or a value cannot be told
            inner = f"{holder}.{part}"
            if part not in self.members[holder] and inner not in RE_EXPORTED:
                return False
            holder = RE_EXPORTED.get(inner, inner)
        return True


def is_private(name):
    top, *rest = name.split(".")
    if top == "qgis" and rest[:1] == ["processing"]:
        top, *rest = rest
    if top == "processing":
        return bool(rest) and rest[0] not in DOCUMENTED_IN_PROCESSING
    if top == "qgis":
        hidden = any(part.startswith("_") and not part.endswith("__") for part in rest)
        return hidden or (bool(rest) and rest[0] not in PUBLIC_MODULES)
    return top in BINDINGS


def private_names(source):
    return [(node, name) for node, name in source.references if is_private(name)]


def look_up(name):
    """What a dotted name stands for in the running QGIS, and what holds it."""
    top, *rest = name.split(".")
    holder, value = None, importlib.import_module(top)
    for part in rest:
        if hasattr(value, "__path__") and not hasattr(value, part):
            importlib.import_module(f"{value.__name__}.{part}")
        holder, value = value, getattr(value, part)
    return holder, value


def missing_or_unscoped(source):
    """The dotted names that the running QGIS lacks, and the members of enums that are named without their enum."""
    for node, name in source.references:
        if not name.startswith("qgis.") or name.startswith("qgis.processing"):
            continue
        if not source.reached_on(node, Qgis.QGIS_VERSION_INT):
            continue
        try:
            holder, value = look_up(name)
        except (AttributeError, ImportError):
            if name.rpartition(".")[2] not in source.asked_for(node, True):
                yield node, name
            continue
        is_member = isinstance(value, enum.Enum) or type(type(value)).__name__ == "enumtype"
        if is_member and holder is not type(value) and source.reached_on_qt_6(node):
            yield node, name


def lacking_in_qt_6(source, qt5, qt6, only_in_qt_5):
    """Dotted names that PyQt6 lacks, and attributes that it has dropped from their class or from all classes."""
    suspects = [(node, name) for node, name in source.references if in_qt(name) and not qt6.has(in_qt(name))]
    for node in source.nodes:
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Load) and not source.dotted(node):
            classes = source.qt_classes(node.value)
            dropped = any(node.attr in qt5.members_of(one) - qt6.members_of(one) for one in classes)
            new = set().union(*(qt6.members_of(one) - qt5.members_of(one) for one in classes))
            is_fallback = source.asked_for(node, False) & new
            if (dropped or node.attr in only_in_qt_5) and not is_fallback:
                suspects.append((node, node.attr))
    for node, name in suspects:
        guarded = name.rpartition(".")[2] in source.asked_for(node, True)
        if not guarded and source.reached_on_qt_6(node):
            yield node, name


@pytest.fixture(scope="module")
def shipped():
    paths = list(ROOT.glob("*.py"))
    for folder in ("algorithms", "api", "core", "gui"):
        paths += (ROOT / folder).rglob("*.py")
    return [Source(path.read_text(encoding="utf-8"), str(path.relative_to(ROOT))) for path in sorted(paths)]


@pytest.fixture(scope="module")
def not_in_qt_6(shipped, tmp_path_factory):
    """The check of a source against both bindings."""
    folder, script = tmp_path_factory.mktemp("names"), Path(__file__).with_name("qt_names.py")
    install = f". '{ROOT}/scripts/common.sh'; install_packages libegl1"
    install += "; install_tools qt6 --system-site-packages -- PyQt6==6.7.1 PyQt6-Qt6==6.7.3"
    qt5 = Qt(shell(f"'{sys.executable}' '{script}' PyQt5", folder))
    qt6 = Qt(shell(f"{install}; \"$TOOLS/bin/python\" '{script}' PyQt6", folder))
    ours = {name for source in shipped for name in source.defined()}
    of_integers = set(dir(int))  # the enums of PyQt5 inherit them
    only_in_qt_5 = qt5.attributes - qt6.attributes - set(added_by_qgis()) - ours - of_integers
    return functools.partial(lacking_in_qt_6, qt5=qt5, qt6=qt6, only_in_qt_5=only_in_qt_5)


def added_by_qgis():
    """The attributes of QGIS's classes. Not those that override Qt's, which would go with them."""
    for module in (qgis.core, qgis.gui):
        for name, value in vars(module).items():
            if name.startswith("Qg") and isinstance(value, type):
                of_qt = [base for base in value.__mro__ if base.__module__.startswith("PyQt")]
                yield from (own for own in vars(value) if not any(hasattr(base, own) for base in of_qt))


def faults(check, sources):
    return sorted({f"{source.name}:{node.lineno}: {name}" for source in sources for node, name in check(source)})


def flagged(check, text):
    """The last part of each name that a check finds in a snippet."""
    return {name.rpartition(".")[2] for _, name in check(Source(text))}


def test_the_checks_see_the_shipped_code(shipped):
    seen = {name for source in shipped for _, name in source.references}
    assert {"qgis.core.QgsWkbTypes.Type.Point", "qgis.PyQt.QtCore.Qt.AlignmentFlag.AlignCenter"} <= seen


def test_no_private_module_of_qgis_is_used(shipped):
    assert faults(private_names, shipped) == []


def test_every_name_is_in_this_qgis_and_every_enum_is_scoped(shipped):
    assert faults(missing_or_unscoped, shipped) == []


def test_every_name_of_qt_is_in_pyqt_6(shipped, not_in_qt_6):
    assert faults(not_in_qt_6, shipped) == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("from processing.gui.AlgorithmDialog import AlgorithmDialog", {"AlgorithmDialog"}),
        ("from processing import gui", {"gui"}),
        ("import processing.tools.general", {"general"}),
        ("import processing as p; p.core.Processing", {"Processing"}),
        ("import processing; getattr(processing, 'gui')", {"gui"}),
        ("from qgis import processing; processing.algfactory", {"algfactory"}),
        ("from qgis._core import QgsField", {"QgsField"}),
        ("import qgis; qgis._gui", {"_gui"}),
        ("from PyQt5.QtCore import Qt", {"Qt"}),
        ("def late():\n import PyQt6", {"PyQt6"}),
        ("import sip", {"sip"}),
        ("from importlib import import_module; import_module('processing.gui.wrappers')", {"wrappers"}),
        ("import importlib; importlib.import_module('processing').gui", {"gui"}),
        ("__import__('PyQt5.QtGui')", {"QtGui"}),
        ("import sys; sys.modules['processing.gui']", {"gui"}),
        ("import sys; found = sys.modules.get('processing'); found.tools", {"tools"}),
        ("from qgis.utils import plugins; plugins['processing'].toolbox", {"toolbox"}),
        ("import processing; processing.run('a', {}); processing.createAlgorithmDialog('a').show()", set()),
        ("from qgis.PyQt import sip; from qgis import processing; processing.run; from . import gui", set()),
    ],
)
def test_private_names_are_found(text, expected):
    assert flagged(private_names, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("from qgis.core import QgsNothing", {"QgsNothing"}),
        ("from qgis.PyQt.QtNothing import QThing", {"QThing"}),
        ("QgsWkbTypes.nothing()", {"nothing"}),
        ("QgsWkbTypes.Point", {"Point"}),
        ("QgsProcessingParameterNumber.Double", {"Double"}),
        ("Kind = QgsWkbTypes.Type; Kind.Blob", {"Blob"}),
        ("Qgis.nothing if hasattr(Qgis, 'other') else 0", {"nothing"}),
        ("0 if hasattr(Qgis, 'nothing') else Qgis.nothing", {"nothing"}),
        ("if Qgis.QGIS_VERSION_INT >= 32200: Qgis.nothing", {"nothing"}),
        ("if Qgis.QGIS_VERSION_INT < 90000: QgsWkbTypes.Point", {"Point"}),
        ("if Qgis.QGIS_VERSION_INT < 40000: QgsWkbTypes.Point", set()),
        ("if Qgis.QGIS_VERSION_INT >= 90000: Qgis.nothing", set()),
        ("Qgis.nothing if hasattr(Qgis, 'nothing') else 0", set()),
        ("QgsWkbTypes.Type.Point, QgsProcessingParameterNumber.Type.Double, Qgis.QGIS_VERSION_INT", set()),
    ],
)
def test_missing_and_unscoped_names_are_found(text, expected):
    head = "from qgis.core import Qgis, QgsProcessingParameterNumber, QgsWkbTypes\n"
    assert flagged(missing_or_unscoped, head + text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("from qgis.PyQt.QtCore import QRegExp", {"QRegExp"}),
        ("from qgis.PyQt.QtWidgets import QDesktopWidget", {"QDesktopWidget"}),
        ("from qgis.PyQt import QtWebKit", {"QtWebKit"}),
        ("QtCore.Qt.AlignLeft", {"AlignLeft"}),
        ("QtCore.Qt.MouseButton.MidButton", {"MidButton"}),
        ("QtWidgets.QAction.NoRole", {"NoRole"}),
        ("QtWidgets.QApplication.desktop()", {"desktop"}),
        ("anything.exec_()", {"exec_"}),
        ("anything.AdjustToMinimumContentsLengthWithIcon", {"AdjustToMinimumContentsLengthWithIcon"}),
        ("class Own(QtWidgets.QDialog):\n def done(self): self.Accepted", {"Accepted"}),
        ("anything.fontMetrics().width('a')", {"width"}),
        ("size, metrics = 1, QtGui.QFontMetrics(font); metrics.width('a')", {"width"}),
        ("def mousePressEvent(self, event): event.x(), event.button()", {"x"}),
        ("def turned(wheel: QtGui.QWheelEvent): wheel.pos()", {"pos"}),
        ("0 if hasattr(event, 'button') else event.localPos()", {"localPos"}),
        ("0 if hasattr(other, 'position') else event.localPos()", {"localPos"}),
        ("if Qgis.QGIS_VERSION_INT >= 33800: QtCore.QVariant.Int", {"Int"}),
        ("if Qgis.QGIS_VERSION_INT < 40200: QtCore.QVariant.Int", {"Int"}),
        ("def kind():\n if Qgis.QGIS_VERSION_INT >= 33800: pass\n return QtCore.QVariant.Int", {"Int"}),
        ("def kind():\n if Qgis.QGIS_VERSION_INT >= 33800: return 0\n return QtCore.QVariant.Int", set()),
        ("event.position() if hasattr(event, 'position') else event.localPos()", set()),
        ("QtWidgets.QAction.MenuRole.NoRole, QtCore.NULL, QtCore.Qt.AlignmentFlag.AlignLeft", set()),
        ("anything.exec(), anything.width(), anything.x()", set()),
    ],
)
def test_names_that_pyqt_6_lacks_are_found(not_in_qt_6, text, expected):
    head = "from qgis.core import Qgis\nfrom qgis.PyQt import QtCore, QtGui, QtWidgets\n"
    assert flagged(not_in_qt_6, head + text) == expected
