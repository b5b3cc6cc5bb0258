"""Holds a module to mollier.h: declarations.py fortran, or Declarations.exe | declarations.py csharp

The header and the module each become a set of lines in C's notation, one for each function, struct and constant.
Only the symbol of a function keeps its case and underscores. A text or a table is a void*, since neither language
has a pointer type for them.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

HERE = Path(__file__).resolve().parent
C_API = HERE.parents[2] / "examples" / "c_api"

FORTRAN_TYPES = {
    "integer(c_int)": "int",
    "integer(c_size_t)": "size_t",
    "real(c_double)": "double",
    "character(kind=c_char)": "char",
    "type(c_ptr)": "void*",
}

# Each of these changes to the header must be noticed.
CHANGES = [
    ("#define MOLLIER_ABI_VERSION ", "#define MOLLIER_ABI_VERSION 9"),
    ("#define MOLLIER_H\n", "#define MOLLIER_H\n#define MOLLIER_MOST_COLUMNS 64\n"),
    ("MOLLIER_R32 = 2,", "MOLLIER_R32 = 5,"),
    ("MOLLIER_R32 = 2,", "MOLLIER_R32 = 2, MOLLIER_R134A = 9,"),
    ("MOLLIER_R32 = 2,", ""),
    ("opaque[64]", "opaque[65]"),
    ("double p, T;", "double T, p;"),
    ("int relative;", "double relative;"),
    ("mollier_T_sat", "mollier_t_sat"),
    ("size_t columns", "int columns"),
    ("int z, int x", "int x, int z"),
    ("double wavelength", "const double* wavelength"),
    ("const int* properties", "int* properties"),
    ("mollier_table** table", "mollier_table* table"),
    ("void MOLLIER_CALL", "int MOLLIER_CALL"),
    ("int* region);", "int* region); MOLLIER_API int MOLLIER_CALL mollier_more(void);"),
]


def folded(line: str) -> str:
    """Spells alike what the languages spell differently."""
    return re.sub(r"\b\w+\b(?!\()", lambda word: word[0].replace("_", "").lower(), line)


def from_header(header: str) -> Iterator[str]:
    text = re.sub(r"/\*.*?\*/|#ifdef __cplusplus.*?#endif", "", header, flags=re.DOTALL)
    for name, value in re.findall(r"#define (\w+)(.*)", text):
        if name not in ("MOLLIER_H", "MOLLIER_API", "MOLLIER_CALL"):
            yield f"{name} = {value.strip()}"
    text = " ".join(re.sub(r"#.*", "", text).split())
    for statement in re.findall(r"\s*((?:[^;{]|\{.*?\})+);", text):
        if found := re.fullmatch(r"enum \w+ \{(.*?),? \}", statement):
            yield from (item.strip() for item in found[1].split(","))
        elif found := re.fullmatch(r"typedef struct \w+ \{(.*)\} (\w+)", statement):
            groups = re.findall(r"(\w[^;,]*) ([^; ]+(?:, [^; ]+)*);", found[1])
            members = [f"{kind} {name}" for kind, names in groups for name in names.split(", ")]
            yield f"struct {found[2]} {{{', '.join(members)}}}"
        elif found := re.fullmatch(r"MOLLIER_API (.*) MOLLIER_CALL (.*)", statement):
            prototype = f"{found[1]} {found[2]}".replace("(void)", "()")
            yield re.sub(r"^const char\*|(const )?mollier_table\*", "void*", prototype)
        elif statement != "typedef struct mollier_table mollier_table":
            raise ValueError(f"mollier.h has a declaration of a new kind: {statement}")


def c_type(fortran: str) -> str:
    return FORTRAN_TYPES.get(fortran) or fortran.removeprefix("type(").removesuffix(")")


def fortran_variables(block: str) -> Iterator[tuple[str, str, str, str]]:
    """The name, type in C, attributes and extent of each variable."""
    for kind, attributes, names in re.findall(r"(\w+\(.*?\))(.*) :: (.*)", block):
        for name, extent in re.findall(r"(\w+)(?:\((.*?)\))?(?: = \w+)?", names):
            yield name, c_type(kind), attributes, extent


def from_fortran(module: str) -> Iterator[str]:
    text = re.sub(r" *&\s*", " ", re.sub(r" *!.*", "", module))
    for name, value in re.findall(r"integer\(c_int\), parameter, public :: (.*) = (.*)", text):
        yield f"{name.replace('MODULE_ABI', 'ABI')} = {value}"
    for struct, block in re.findall(r"type, bind\(c\) :: (\w+)(.*?)end type", text, re.DOTALL):
        members = [f"{kind} {name}[{extent}]".removesuffix("[]") for name, kind, _, extent in fortran_variables(block)]
        yield f"struct {struct} {{{', '.join(members)}}}"
    procedure = r"(?:(\S+) function|subroutine) \w+\(([\w, ]*)\) bind\(c, name='(mollier\w+)'\)(.*?)\bend\b"
    for result, names, symbol, block in re.findall(procedure, text, re.DOTALL):
        types = {
            name: kind if "value" in attributes else f"const {kind}*" if "intent(in)" in attributes else f"{kind}*"
            for name, kind, attributes, _ in fortran_variables(block)
        }
        arguments = [f"{types[name]} {name}" for name in re.findall(r"\w+", names)]
        yield f"{c_type(result or 'void')} {symbol}({', '.join(arguments)})"


def differences(header: str, module: list[str]) -> list[str]:
    wanted = {folded(line): line for line in from_header(header)}
    given = {folded(line): line for line in module}
    return [f"Only in mollier.h:  {line}" for key, line in wanted.items() if key not in given] + [
        f"Only in the module: {line}" for key, line in given.items() if key not in wanted
    ]


def main(language: str) -> int:
    header = (C_API / "include" / "mollier.h").read_text()
    if language == "fortran":
        module = list(from_fortran((C_API / "modules" / "mollier.f90").read_text()))
        caller, call = HERE / "calls.f90", "{}("
    else:
        module = sys.stdin.read().splitlines()
        caller, call = C_API / "modules" / "Mollier.cs", "Native.{}("
    functions = re.findall(r"MOLLIER_CALL (\w+)\(", header)
    calls = caller.read_text()

    faults = differences(header, module)
    faults += [f"{caller.name} does not call {name}" for name in functions if call.format(name) not in calls]
    faults += [
        f"This test does not notice {new!r} in place of {old!r}"
        for old, new in CHANGES
        if not differences(header.replace(old, new), module)
    ]
    print("\n".join(faults) or f"{len(module)} declarations agree, of which {len(functions)} are functions")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
