#!/usr/bin/env python3
"""Records the public API of every library crate in tests/released_api/. Run it at each release.

Each file that it writes uses every public item of one crate, as another program could, and so stops
compiling when a later change breaks one. Items marked #[doc(hidden)] are left out. An item that
cannot be recorded is an error. The items are read from rustdoc's JSON.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from rust_syntax import Crate, Json, Syntax, Unsupported, angled, tagged

ROOT = Path(__file__).resolve().parent.parent
OUTPUT = ROOT / "tests" / "released_api"

# Traits that the compiler implements, and that stable Rust cannot name.
UNSTABLE_TRAITS = {"Freeze", "StructuralPartialEq", "TrivialClone", "UnsafeUnpin"}


class Recorder:
    """Writes the Rust that uses the public items of one crate."""

    def __init__(self, crate: Crate, workspace: list[Crate]) -> None:
        self.crate = crate
        self.syntax = Syntax(crate, workspace)
        self.names_taken: dict[str, int] = defaultdict(int)

    def source(self) -> str:
        blocks = [
            f"//! The public API of `{self.crate.name}` {self.crate.version}.\n"
            "//! Written by `scripts/record_api.py`. Do not edit."
        ]
        imports = [f"use {path} as _;" for path in self.crate.other_paths]
        blocks += ["\n".join(imports), "use crate::has_type;"]
        for item_id, path in sorted(self.crate.public_paths.items(), key=lambda entry: entry[1]):
            try:
                blocks += self.item(path, self.crate.item(item_id))
            except Unsupported as error:
                raise Unsupported(f"{path}: {error}") from error
        return "\n\n".join(blocks) + "\n"

    def fresh_name(self, path: str) -> str:
        """A name for the function that uses a path, such as `file_Contents_read`."""
        name = "_".join(path.split("::")[1:])
        self.names_taken[name] += 1
        return name if self.names_taken[name] == 1 else f"{name}_{self.names_taken[name]}"

    def item(self, path: str, item: Json) -> Iterator[str]:
        kind, inner = tagged(item["inner"])
        if kind == "function":
            yield self.function(path, inner, self.syntax, [], path)
        elif kind == "constant":
            yield f"const _: () = has_type::<{self.syntax.type(inner['type'])}>({path});"
        elif kind == "type_alias":
            target = self.syntax.type(inner["type"])
            yield self.with_value(path, "alias", inner, f"has_type::<{target}>(it);")
        elif kind == "struct":
            yield from self.struct(path, item, inner)
            yield from self.impls(path, inner)
        elif kind == "enum":
            yield from self.enum(path, item, inner)
            yield from self.impls(path, inner)
        else:
            raise Unsupported(f"an item of the kind {kind}")

    def with_value(self, path: str, purpose: str, definition: Json, body: str) -> str:
        """A function that is given a value of a type, as `it`."""
        generics = definition["generics"]
        parameters, where = self.syntax.generics([generics])
        arguments = angled([parameter["name"] for parameter in generics["params"]])
        name = self.fresh_name(f"{path}::{purpose}")
        return f"fn {name}{angled(parameters)}(it: {path}{arguments}) {where} {{ {body} }}"

    def destructure(self, path: str, item: Json, shape: Json | str) -> tuple[str, str]:
        """The pattern of a struct or a variant, and statements that check its fields' types."""
        if isinstance(shape, str):
            return (f"{path} {{ .. }}" if is_non_exhaustive(item) else path), ""
        kind, inner = tagged(shape)
        is_tuple = kind == "tuple"
        has_private = None in inner if is_tuple else inner["has_stripped_fields"]
        is_open = has_private or is_non_exhaustive(item)
        ids = [field for field in (inner if is_tuple else inner["fields"]) if field is not None]
        parts, checks = [], []
        for field in map(self.crate.item, ids):
            binding = f"field_{field['name']}" if is_tuple else identifier(field["name"])
            # Only a tuple whose fields are all public can be matched by position.
            parts.append(f"{field['name']}: {binding}" if is_tuple and is_open else binding)
            field_type = self.syntax.type(field["inner"]["struct_field"])
            checks.append(f"has_type::<{field_type}>({binding});")
        listed = ", ".join(parts + [".."] if is_open else parts)
        pattern = f"{path}({listed})" if is_tuple and not is_open else f"{path} {{ {listed} }}"
        return pattern, " ".join(checks)

    def struct(self, path: str, item: Json, struct: Json) -> Iterator[str]:
        pattern, checks = self.destructure(path, item, struct["kind"])
        if checks or ".." not in pattern:
            yield self.with_value(path, "fields", struct, f"let {pattern} = it; {checks}")

    def enum(self, path: str, item: Json, enum: Json) -> Iterator[str]:
        variants = [self.crate.item(variant) for variant in enum["variants"]]
        is_open = is_non_exhaustive(item) or enum["has_stripped_variants"]
        arms = []
        for variant in variants:
            shape = variant["inner"]["variant"]["kind"]
            pattern, checks = self.destructure(f"{path}::{variant['name']}", variant, shape)
            arms.append(f"{pattern} => {{ {checks} }}")
        if is_open:
            arms.append("_ => {}")
        yield self.with_value(path, "variants", enum, f"match it {{ {' '.join(arms)} }}")

        # An exhaustive enum without payloads can be cast to a number.
        if not is_open and all(it["inner"]["variant"]["kind"] == "plain" for it in variants):
            number, casts = -1, []
            for variant in variants:
                stated = variant["inner"]["variant"]["discriminant"]
                number = int(stated["value"]) if stated else number + 1
                casts.append(f"assert!({path}::{variant['name']} as isize == {number});")
            yield f"const _: () = {{ {' '.join(casts)} }};"

    def impls(self, path: str, definition: Json) -> Iterator[str]:
        # Traits that one type has under the same conditions are checked together.
        traits: dict[tuple[str, str, str], list[str]] = defaultdict(list)
        for impl_id in definition["impls"]:
            impl = self.crate.item(impl_id)["inner"]["impl"]
            # A blanket impl, such as that of `Into`, follows from the type's other traits.
            if impl["is_negative"] or impl["blanket_impl"]:
                continue
            own_type = self.syntax.type(impl["for"])
            syntax = self.syntax.inside_impl(own_type)
            members = [self.crate.item(member) for member in impl["items"]]
            if impl["trait"] is None:
                for member in members:
                    yield self.member(f"{path}::{member['name']}", member, impl, syntax)
            elif impl["trait"]["path"].split("::")[-1] not in UNSTABLE_TRAITS:
                parameters, where = syntax.generics([impl["generics"]])
                bound = trait_bound(impl["trait"], members, syntax)
                traits[angled(parameters), own_type, where].append(bound)
        for (generics, own_type, where), bounds in sorted(traits.items()):
            name, bound = self.fresh_name(f"{path}::traits"), " + ".join(sorted(bounds))
            yield f"fn {name}{generics}(it: {own_type}) -> impl {bound} {where} {{ it }}"

    def member(self, path: str, member: Json, impl: Json, syntax: Syntax) -> str:
        """A method, a function or a constant of an inherent impl."""
        kind, inner = tagged(member["inner"])
        owner = syntax.type(impl["for"]).replace("<", "::<", 1)
        callee = f"{owner}::{identifier(member['name'])}"
        if kind == "function":
            return self.function(path, inner, syntax, [impl["generics"]], callee)
        if kind != "assoc_const":
            raise Unsupported(f"a member of the kind {kind}")
        parameters, where = syntax.generics([impl["generics"]])
        check = f"const {{ has_type::<{syntax.type(inner['type'])}>({callee}) }}"
        return f"fn {self.fresh_name(path)}{angled(parameters)}() {where} {{ {check} }}"

    def function(
        self, path: str, function: Json, syntax: Syntax, outer: list[Json], callee: str
    ) -> str:
        """A function of the same signature that calls it. `outer` are its impl's generics."""
        header, signature = function["header"], function["sig"]
        if header["is_unsafe"] or header["is_async"] or header["abi"] != "Rust":
            raise Unsupported("an unsafe, async or extern function")
        parameters, where = syntax.generics([*outer, function["generics"]])
        types = [syntax.type(argument) for _, argument in signature["inputs"]]
        names = [f"arg_{index}" for index in range(len(types))]
        is_method = bool(types) and signature["inputs"][0][0] == "self"
        output = syntax.output(signature)

        # What a method returns borrows from `self`. A plain function has to say so.
        receiver = signature["inputs"][0][1].get("borrowed_ref") if is_method else None
        if receiver and not receiver["lifetime"]:
            borrowing = syntax.eliding_to("'this").output(signature)
            if borrowing != output:
                output, types[0] = borrowing, types[0].replace("&", "&'this ", 1)
                parameters.insert(0, "'this")

        explicit = [
            parameter["name"]
            for parameter in function["generics"]["params"]
            if "lifetime" not in parameter["kind"] and not parameter["name"].startswith("impl ")
        ]
        turbofish = f"::{angled(explicit)}" if explicit else ""
        if is_method:
            names[0] = "it"
            call = f"it.{callee.split('::')[-1]}{turbofish}({', '.join(names[1:])})"
        else:
            call = f"{callee}{turbofish}({', '.join(names)})"

        # A call forgives a type that coerces, and a function pointer does not.
        pointer = f"fn({', '.join(types)}){output}"
        exact = "" if "impl " in pointer else f"let _: {pointer} = {callee}{turbofish};"
        keyword = "const fn" if header["is_const"] else "fn"
        inputs = ", ".join(f"{name}: {type_}" for name, type_ in zip(names, types))
        head = f"{keyword} {self.fresh_name(path)}{angled(parameters)}({inputs}){output}"
        return f"{head} {where} {{ {exact} {call} }}"


def trait_bound(trait: Json, members: list[Json], syntax: Syntax) -> str:
    """A trait with the associated types that an impl gives it: `Index<Pos, Output = T>`."""
    associated = [
        f"{member['name']} = {syntax.type(member['inner']['assoc_type']['type'])}"
        for member in members
        if "assoc_type" in member["inner"]
    ]
    return syntax.path(trait, associated)


def is_non_exhaustive(item: Json) -> bool:
    return "non_exhaustive" in item["attrs"]


def identifier(name: str) -> str:
    return f"r#{name}" if name in {"gen", "loop", "match", "move", "ref", "type"} else name


def document(checkout: Path, excluded: list[str]) -> list[Crate]:
    """Has rustdoc describe each library of a workspace."""
    listing = ["cargo", "metadata", "--locked", "--no-deps", "--format-version", "1"]
    metadata: Any = json.loads(subprocess.check_output(listing, cwd=checkout))
    # Naming an example turns on the features that the tests use, so that the dependencies which
    # clippy has checked, Bevy among them, are not checked again.
    command = ["cargo", "doc", "--locked", "--workspace", "--no-deps", "--lib", "--example=preview"]
    command += [f"--exclude={package}" for package in excluded]
    with tempfile.TemporaryDirectory() as folder:
        # JSON output is unstable. Given to cargo, RUSTC_BOOTSTRAP would build everything again.
        wrapper = Path(folder, "rustdoc")
        wrapper.write_text('#!/bin/sh\nRUSTC_BOOTSTRAP=1 exec rustdoc "$@"\n')
        wrapper.chmod(0o755)
        flags = {"RUSTDOC": str(wrapper), "RUSTDOCFLAGS": "-Zunstable-options --output-format=json"}
        subprocess.run(command, cwd=checkout, env=os.environ | flags, check=True)
    return [
        Crate(Path(metadata["target_directory"], "doc", f"{target['name']}.json"))
        for package in metadata["packages"]
        for target in package["targets"]
        if "lib" in target["kind"] and package["name"] not in excluded
    ]


def record(workspace: list[Crate]) -> None:
    """Writes a file for each crate, or none if some item cannot be recorded."""
    modules = (OUTPUT / "lib.rs").read_text().splitlines()
    sources = {}
    for crate in workspace:
        if f"mod {crate.name};" not in modules:
            sys.exit(f"add `mod {crate.name};` to {OUTPUT / 'lib.rs'}")
        source = Recorder(crate, workspace).source()
        rustfmt = ["rustfmt", "--edition=2024"]
        sources[crate.name] = subprocess.check_output(rustfmt, input=source.encode(), cwd=ROOT)
    for name, formatted in sources.items():
        (OUTPUT / f"{name}.rs").write_bytes(formatted)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "checkout", nargs="?", type=Path, default=ROOT, help="the release [default: this checkout]"
    )
    parser.add_argument(
        "--exclude", action="append", default=[], metavar="PACKAGE", help="leave its file as it is"
    )
    arguments = parser.parse_args()
    try:
        record(document(arguments.checkout, arguments.exclude))
    except Unsupported as error:
        sys.exit(f"cannot record {error}")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
