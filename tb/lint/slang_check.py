"""slang_check.py SLANG-ARGUMENT...: elaborates a design with slang, and counts its modules' ports.

The status is 1 after any error or warning, or if a module has too many ports.
"""

import shlex
import sys

from pyslang.ast import Compilation, InstanceSymbol
from pyslang.driver import Driver

MOST_PORTS = 30

# Beyond these, slang warns of unused names, which Verilator's lint judges, and of a vector compared
# with an enum, which Yosys 0.23 cannot cast. A cast that does nothing may still state a width.
WARNINGS = ["-Wextra", "-Wpedantic", "-Wno-useless-cast", "-Werror"]


def crowded_modules(compilation: Compilation) -> set[str]:
    """Complains of each module with too many ports, other than the top and the terminals."""
    root = compilation.getRoot()
    tops = {instance.definition.name for instance in root.topInstances}
    sources = compilation.sourceManager
    complaints = set()

    def count_ports(node: object) -> None:
        if not isinstance(node, InstanceSymbol):
            return
        module = node.definition
        ports = len(node.body.portList)
        if ports > MOST_PORTS and module.name not in tops and not module.name.endswith("_terminal"):
            file = sources.getFileName(module.location)
            line = sources.getLineNumber(module.location)
            complaints.add(f"{file}:{line}: {module.name} has {ports} ports, over {MOST_PORTS}")

    root.visit(count_ports)
    return complaints


def main(arguments: list[str]) -> int:
    driver = Driver()
    driver.addStandardArgs()
    # In a single unit, the macros of assertions.svh reach the files after it.
    command = shlex.join(["slang", "--single-unit", *WARNINGS, *arguments])
    if not (driver.parseCommandLine(command) and driver.processOptions()):
        return 2
    driver.parseAllSources()
    compilation = driver.createCompilation()
    driver.reportCompilation(compilation, quiet=True)
    driver.runAnalysis(compilation)
    clean = driver.reportDiagnostics(quiet=True)
    complaints = crowded_modules(compilation)
    for complaint in sorted(complaints):
        print(complaint, file=sys.stderr)
    return 0 if clean and not complaints else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
