"""Writes _core.pyi beside the extension module that has just been built in the given folder."""

import importlib
import sys
from pathlib import Path
from types import GetSetDescriptorType

from nanobind.stubgen import StubGen  # type: ignore[import-untyped]


class Generator(StubGen):  # type: ignore[misc]
    def put(self, value: object, name: str | None = None, parent: object = None) -> None:
        if not isinstance(value, GetSetDescriptorType) or value.__name__.startswith("__"):
            super().put(value, name, parent)
            return
        # The properties of a single state.
        self.write_ln("@property")
        self.write_ln(f"def {name}(self) -> float:")
        self.write_ln(f'    """{value.__doc__}"""\n')


folder = Path(sys.argv[1])
sys.path.insert(0, str(folder))
# The generator tries to import the types that it names, and must not find a package that is installed.
sys.modules["mollier"] = None  # type: ignore[assignment]
module = importlib.import_module("_core")
generator = Generator(module)
generator.put(module)

# None is let in only to be refused with a short message.
stub = generator.get().replace("ArrayLike | None", "ArrayLike").replace("Flag | None", "Flag")
stub += "\nFlag = bool | int | numpy.bool_\n"
stub = stub.replace("*more)", "*more: mollier._results.OutputName)")
# A number is also array-like, and takes the first of two overloads.
stub = '# mypy: disable-error-code="overload-overlap"\n' + stub
(folder / "_core.pyi").write_text(stub, encoding="utf-8")
