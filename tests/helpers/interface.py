"""All that models, scripts and programs can depend on, as lines of text. Run by scripts/describe, it saves them."""

import ast
import dataclasses
import inspect
import json
import pkgutil

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

import soilgeostat

from .data import ROOT

SNAPSHOT = ROOT / "tests/stored/interface.json"


def current():
    """For each name, a list that may only grow at its end."""
    return dict(sorted((_with_relaxed(_algorithms()) | _core() | _library()).items()))


def promised(saved, now):
    """The snapshot of today. The core is promised as far as release 0.2.0 had it, and the rest of it may change."""
    kept = {name: entry for name, entry in saved.items() if name.startswith("core.")}
    return dict(sorted((kept | {name: entry for name, entry in now.items() if not name.startswith("core.")}).items()))


def breaks(saved, now):
    """What a user of the `saved` interface would lose."""
    found = [f"{name} is gone" for name in saved.keys() - now.keys()]
    for name in saved.keys() & now.keys():
        old, added = saved[name], now[name][len(saved[name]) :]
        if now[name][: len(old)] != old:
            found.append(f"{name} was {old} and is {now[name]}")
        elif name.startswith(("core.", "sg.")) and any("=" not in entry and "*" not in entry for entry in added):
            found.append(f"{name} needs more arguments: {added}")
    for name in now.keys() - saved.keys():
        if now[name][:1] == ["required"] and name.split()[0] in saved:
            found.append(f"{name} is new, and must be filled in")
    return sorted(found)


def save():
    saved, now = json.loads(SNAPSHOT.read_text(encoding="utf-8")), current()
    lost = breaks(saved, now)
    if lost:
        raise SystemExit("\n".join(["The interface may only grow:", *lost]))
    lines = [
        f"{json.dumps(name)}: {json.dumps(entry, ensure_ascii=False)}" for name, entry in promised(saved, now).items()
    ]
    SNAPSHOT.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


def _with_relaxed(found):
    """A required parameter may become optional. Its entry stays, and a new one promises that it may be empty."""
    for name, entry in json.loads(SNAPSHOT.read_text(encoding="utf-8")).items():
        if entry[:1] == ["required"] and found.get(name, [])[:1] == ["optional"]:
            found |= {name: ["required", *found[name][1:]], f"{name} is now optional": []}
    return found


def _algorithms():
    found = {}
    for algorithm in QgsApplication.processingRegistry().providerById("soilgeostat").algorithms():
        found[algorithm.id()] = []
        for one in algorithm.parameterDefinitions():
            default = one.defaultValue()
            default = default if isinstance(default, (bool, int, float, str)) else None
            optional = default is not None or one.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
            entry = ["optional" if optional else "required", one.type(), default]
            found[f"{algorithm.id()} {one.name()}"] = entry + (one.options() if one.type() == "enum" else [])
        found |= {f"{algorithm.id()} -> {one.name()}": [one.type()] for one in algorithm.outputDefinitions()}
    return found


def _core():
    found = {}
    for path in (ROOT / "core").rglob("*.py"):
        module = ".".join(path.relative_to(ROOT).with_suffix("").parts)
        found |= dict(_members(module, ast.parse(path.read_text(encoding="utf-8")).body))
    for name in json.loads(SNAPSHOT.read_text(encoding="utf-8")).keys() - found.keys():
        path, space, keyword = name.partition(" ")
        home = _home(path) + space + keyword if name.startswith("core.") else ""
        found |= {name: found[home]} if home in found else {}
    return found


def _home(name):
    """Where that which a promised name gives is defined, if it has moved or is inherited. Empty if it gives nothing."""
    try:
        thing = pkgutil.resolve_name(f"soilgeostat.{name}")
    except (ImportError, AttributeError):
        return ""
    thing = getattr(thing, "fget", None) or getattr(thing, "func", thing)  # of a property
    return f"{thing.__module__.removeprefix('soilgeostat.')}.{thing.__qualname__}"


def _library():
    found = {}
    for name in soilgeostat.__all__:
        thing = getattr(soilgeostat, name)
        if not inspect.isclass(thing):
            found |= _signature(f"sg.{name}", thing)
            continue
        fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
        found |= {f"sg.{name}": []} | {f"sg.{name}.{field}": [] for field in fields}
        for member in (member for member in vars(thing) if not member.startswith("_")):
            key, value = f"sg.{name}.{member}", getattr(thing, member)
            found |= _signature(key, value) if inspect.isroutine(value) else {key: []}
    return found


def _signature(prefix, function):
    """With the values of the defaults, which are named constants in the source."""
    found = {prefix: []}
    for one in inspect.signature(function).parameters.values():
        required = one.default is one.empty
        if one.kind is one.KEYWORD_ONLY:
            found[f"{prefix} {one.name}"] = ["required"] if required else ["optional", repr(one.default)]
        else:
            found[prefix].append(one.name if required else f"{one.name}={one.default!r}")
    return found


def _members(prefix, body):
    for node in body:
        name = getattr(node, "name", "_")
        if name.startswith("_") and not name.endswith("__"):
            continue
        if isinstance(node, ast.ClassDef):
            fields = [one for one in node.body if isinstance(one, ast.AnnAssign) and node.decorator_list]
            fields = [one for one in fields if "init=False" not in ast.unparse(one)]
            yield f"{prefix}.{name}", [_argument(one.target.id, one.value) for one in fields]
            yield from _members(f"{prefix}.{name}", node.body)
        elif name != "__post_init__":
            given = node.args
            names = [one.arg for one in (*given.posonlyargs, *given.args)]
            defaults = [None] * (len(names) - len(given.defaults)) + given.defaults
            yield f"{prefix}.{name}", list(map(_argument, names, defaults))
            for one, default in zip(given.kwonlyargs, given.kw_defaults):
                yield f"{prefix}.{name} {one.arg}", ["optional", ast.unparse(default)] if default else ["required"]


def _argument(name, default):
    return f"{name}={ast.unparse(default)}" if default else name
