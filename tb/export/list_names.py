"""list_names.py FILE: prints the names by which constraints can find things in this export.

Each line is `input`, `output` or `cell`, and a name as Vivado would give it to one bit. The
status is 1 if slang finds an error in the file.
"""

import sys
from collections.abc import Iterator

from pyslang import DiagnosticEngine
from pyslang.ast import (
    ArgumentDirection,
    Compilation,
    InstanceSymbol,
    PortSymbol,
    VariableSymbol,
)
from pyslang.syntax import SyntaxTree


def bits(name: str, width: int) -> list[str]:
    return [name] if width == 1 else [f"{name}[{bit}]" for bit in range(width)]


def ports(top: InstanceSymbol) -> Iterator[str]:
    for port in top.body.portList:
        assert isinstance(port, PortSymbol)
        kind = "input" if port.direction == ArgumentDirection.In else "output"
        yield from (f"{kind} {bit}" for bit in bits(port.name, port.type.bitWidth))


def synchronizer_cells(top: InstanceSymbol, compilation: Compilation) -> list[str]:
    """The registers that carry ASYNC_REG. Synthesis may rename or remove any other."""
    cells: list[str] = []

    def note(node: object) -> None:
        if isinstance(node, VariableSymbol) and any(
            attribute.name == "ASYNC_REG" for attribute in compilation.getAttributes(node)
        ):
            instance = node.hierarchicalPath.rpartition(".")[0].replace("\\", "").replace(" ", "")
            cells.extend(bits(f"cell {instance}/{node.name}_reg", node.type.bitWidth))

    top.visit(note)
    return cells


def main(file: str) -> None:
    compilation = Compilation()
    compilation.addSyntaxTree(SyntaxTree.fromFile(file))
    errors = [found for found in compilation.getAllDiagnostics() if found.isError()]
    if errors:
        sys.exit(DiagnosticEngine.reportAll(compilation.sourceManager, errors))
    (top,) = compilation.getRoot().topInstances
    print(*ports(top), *synchronizer_cells(top, compilation), sep="\n")


if __name__ == "__main__":
    main(sys.argv[1])
