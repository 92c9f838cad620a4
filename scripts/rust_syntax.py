"""Reads rustdoc's JSON, and spells its types and bounds as Rust that another crate can compile."""

import json
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

Json = dict[str, Any]

# The version of rustdoc's JSON that this understands: that of Rust 1.95.
FORMAT_VERSION = 57

# Rustdoc says where an item is defined, which is often a private module. These are the public
# paths of the items of other projects that our API names.
FOREIGN_PATHS = {
    "bevy_app::app::App": "bevy::app::App",
    "bevy_ecs::component::Component": "bevy::ecs::component::Component",
    "bevy_ecs::component::Mutable": "bevy::ecs::component::Mutable",
    "bevy_ecs::error::Result": "bevy::ecs::error::Result",
    "bevy_ecs::message::Message": "bevy::ecs::message::Message",
    "bevy_ecs::resource::Resource": "bevy::ecs::resource::Resource",
    "bevy_ecs::world::World": "bevy::ecs::world::World",
    "bevy_state::state::freely_mutable_state::FreelyMutableState": (
        "bevy::state::state::FreelyMutableState"
    ),
    "bevy_state::state::states::States": "bevy::state::state::States",
    "glam::f32::vec2::Vec2": "bevy::math::Vec2",
    "chacha20::rng::ChaCha8Rng": "rand::rngs::ChaCha8Rng",
    "serde_core::de::Deserialize": "serde::Deserialize",
    "serde_core::ser::Serialize": "serde::Serialize",
}

PRELUDE = {
    "boxed::Box", "clone::Clone", "cmp::Eq", "cmp::Ord", "cmp::PartialEq", "cmp::PartialOrd",
    "convert::From", "convert::Into", "default::Default", "iter::IntoIterator", "iter::Iterator",
    "marker::Copy", "marker::Send", "marker::Sync", "marker::Unpin", "ops::Fn", "ops::FnMut",
    "ops::FnOnce", "option::Option", "result::Result", "string::String", "vec::Vec",
}


class Unsupported(Exception):
    """Something in an API that cannot be written down."""


def tagged(value: Json | str) -> tuple[str, Any]:
    """The variant and the payload of one of rustdoc's enums."""
    return (value, None) if isinstance(value, str) else next(iter(value.items()))


def angled(parts: list[str]) -> str:
    return f"<{', '.join(parts)}>" if parts else ""


class Crate:
    """The JSON of one crate, and the paths at which it exports its items."""

    def __init__(self, file: Path) -> None:
        self.json: Json = json.loads(file.read_bytes())
        if self.json["format_version"] != FORMAT_VERSION:
            raise Unsupported(f"{file}: its format is not version {FORMAT_VERSION}")
        root = self.item(self.json["root"])
        self.name: str = root["name"]
        self.version: str = self.json["crate_version"]
        # By id, the first path of each item that is defined here.
        self.public_paths: dict[int, str] = {}
        # Modules, further paths to those items, and what is exported from other crates.
        self.other_paths: list[str] = []
        self.add_exports(root, self.name)
        self.exported = {self.defined_at(id_): path for id_, path in self.public_paths.items()}

    def item(self, item_id: int) -> Json:
        item: Json = self.json["index"][str(item_id)]
        return item

    def defined_at(self, item_id: int) -> str:
        return "::".join(self.json["paths"][str(item_id)]["path"])

    def add_exports(self, module: Json, module_path: str) -> None:
        for item in map(self.item, module["inner"]["module"]["items"]):
            export = item["inner"].get("use")
            if export and export["is_glob"]:
                raise Unsupported(f"{module_path}: an export with `*`")
            item_id, name = (export["id"], export["name"]) if export else (item["id"], item["name"])
            path = f"{module_path}::{name}"
            target = self.json["index"].get(str(item_id))
            if not target or target["crate_id"] != 0 or item_id in self.public_paths:
                self.other_paths.append(path)
            elif "module" in target["inner"]:
                self.other_paths.append(path)
                self.add_exports(target, path)
            else:
                self.public_paths[item_id] = path


@dataclass(frozen=True)
class Syntax:
    """Spells the types that the items of `crate` name."""

    crate: Crate
    workspace: list[Crate]
    # What `Self` stands for, and a lifetime that was left out.
    self_type: str | None = None
    elided: str | None = None

    def inside_impl(self, self_type: str) -> "Syntax":
        return replace(self, self_type=self_type)

    def eliding_to(self, lifetime: str | None) -> "Syntax":
        return replace(self, elided=lifetime)

    def public_path(self, item_id: int) -> str:
        defined = self.crate.defined_at(item_id)
        owner, module, *_ = parts = defined.split("::")
        for crate in self.workspace:
            if defined in crate.exported:
                return crate.exported[defined]
        if defined in FOREIGN_PATHS:
            return FOREIGN_PATHS[defined]
        if owner in {"core", "alloc", "std"}:
            short = f"{module}::{parts[-1]}"
            return parts[-1] if short in PRELUDE else f"std::{short}"
        raise Unsupported(f"{defined} has no public path; export it, or add it to FOREIGN_PATHS")

    def path(self, path: Json, more_arguments: list[str] | None = None) -> str:
        """A type or a trait, with its arguments."""
        name, arguments = self.public_path(path["id"]), []
        if path["args"]:
            kind, inner = tagged(path["args"])
            if kind == "parenthesized":
                return name + self.call(inner["inputs"], inner)
            if kind != "angle_bracketed":
                raise Unsupported(f"arguments of the kind {kind}")
            arguments = [self.argument(argument) for argument in inner["args"]]
            arguments += [self.constraint(constraint) for constraint in inner["constraints"]]
        return name + angled(arguments + (more_arguments or []))

    def call(self, inputs: list[Json], signature: Json) -> str:
        """The `(A, B) -> C` of a closure or a function pointer, which has lifetimes of its own."""
        inner = self.eliding_to(None)
        return f"({', '.join(map(inner.type, inputs))}){inner.output(signature)}"

    def output(self, signature: Json) -> str:
        return f" -> {self.type(signature['output'])}" if signature["output"] else ""

    def lifetime(self, name: str) -> str:
        return self.elided if self.elided and name == "'_" else name

    def argument(self, argument: Json) -> str:
        kind, inner = tagged(argument)
        if kind == "lifetime":
            return self.lifetime(inner)
        if kind == "type":
            return self.type(inner)
        raise Unsupported(f"an argument of the kind {kind}")

    def constraint(self, constraint: Json) -> str:
        kind, inner = tagged(constraint["binding"])
        if kind == "equality":
            return f"{constraint['name']} = {self.argument(inner)}"
        return f"{constraint['name']}: {self.bounds(inner)}"

    def type(self, value: Json) -> str:
        kind, inner = tagged(value)
        if kind == "resolved_path":
            return self.path(inner)
        if kind == "generic" and inner == "Self" and self.self_type:
            return self.self_type
        if kind in {"generic", "primitive"}:
            return str(inner)
        if kind == "tuple":
            return f"({', '.join(map(self.type, inner))}{',' if len(inner) == 1 else ''})"
        if kind == "slice":
            return f"[{self.type(inner)}]"
        if kind == "array" and inner["len"].isdigit():
            return f"[{self.type(inner['type'])}; {inner['len']}]"
        if kind == "borrowed_ref":
            lifetime = self.lifetime(inner["lifetime"] or "'_")
            named = "" if lifetime == "'_" else f"{lifetime} "
            target = self.type(inner["type"])
            target = f"({target})" if " + " in target else target
            return f"&{named}{'mut ' if inner['is_mutable'] else ''}{target}"
        if kind == "impl_trait":
            return f"impl {self.bounds(inner)}"
        if kind == "dyn_trait":
            traits = [self.trait(trait) for trait in inner["traits"]]
            outlives = [self.lifetime(inner["lifetime"])] if inner["lifetime"] else []
            return f"dyn {' + '.join(traits + outlives)}"
        if kind == "function_pointer" and not inner["generic_params"]:
            return "fn" + self.call([type_ for _, type_ in inner["sig"]["inputs"]], inner["sig"])
        raise Unsupported(f"the type {value}")

    def trait(self, bound: Json) -> str:
        lifetimes = [parameter["name"] for parameter in bound["generic_params"]]
        prefix = f"for{angled(lifetimes)} " if lifetimes else ""
        modifier = {"none": "", "maybe": "?"}[bound.get("modifier", "none")]
        return prefix + modifier + self.path(bound["trait"])

    def bounds(self, bounds: list[Json]) -> str:
        spelt = []
        for kind, inner in map(tagged, bounds):
            if kind == "trait_bound":
                spelt.append(self.trait(inner))
            elif kind == "outlives":
                spelt.append(self.lifetime(inner))
            elif kind == "use":
                spelt.append(f"use<{', '.join(self.lifetime(tagged(it)[1]) for it in inner)}>")
            else:
                raise Unsupported(f"a bound of the kind {kind}")
        return " + ".join(spelt)

    def generics(self, scopes: list[Json]) -> tuple[list[str], str]:
        """The parameters and the `where` clause of some nested scopes, as those of one function."""
        lifetimes, types, conditions = [], [], []
        for scope in scopes:
            for parameter in scope["params"]:
                name, (kind, inner) = parameter["name"], tagged(parameter["kind"])
                if kind == "lifetime":
                    lifetimes.append(name)
                    conditions += [f"{name}: {other}" for other in inner["outlives"]]
                elif kind != "type":
                    raise Unsupported(f"a parameter of the kind {kind}")
                # An `impl Trait` argument is listed as a parameter too.
                elif not inner["is_synthetic"]:
                    bounds = self.bounds(inner["bounds"])
                    types.append(f"{name}: {bounds}" if bounds else name)
            for kind, inner in map(tagged, scope["where_predicates"]):
                if kind != "bound_predicate" or inner["generic_params"]:
                    raise Unsupported(f"the condition {inner}")
                conditions.append(f"{self.type(inner['type'])}: {self.bounds(inner['bounds'])}")
        return lifetimes + types, f"where {', '.join(conditions)}" if conditions else ""
