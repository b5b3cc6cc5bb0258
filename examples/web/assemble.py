"""Joins the page's files and the WebAssembly module into one HTML file.

    assemble.py MODULE OUTPUT PACKAGE...

The packages are those of Debian whose code is in the module. The page carries their notices.
"""

import base64
import gzip
import hashlib
import html
import re
import sys
from pathlib import Path

PAGE = Path(__file__).parent / "page"
IMPORT = re.compile(r'^import \{[^}]*\} from "\./([\w.]+)";\n', re.MULTILINE)


def joined(name: str, seen: set[str]) -> str:
    """A script after all that it imports. They share one scope, where a second use of a name is a syntax error."""
    if name in seen:
        return ""
    seen.add(name)
    text = (PAGE / name).read_text(encoding="utf-8")
    before = "".join(joined(other, seen) for other in IMPORT.findall(text))
    return before + re.sub(r"^export ", "", IMPORT.sub("", text), flags=re.MULTILINE)


def digest(text: str) -> str:
    """How a content security policy names the text."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def licences(packages: list[str]) -> str:
    files = {"Mollier": Path(__file__).resolve().parents[2] / "LICENSE"}
    files |= {package: Path("/usr/share/doc", package, "copyright") for package in packages}
    return "".join(
        f"<details><summary>{name}</summary><pre>{html.escape(path.read_text(encoding='utf-8'))}</pre></details>"
        for name, path in files.items()
    )


def page(module: bytes, packages: list[str]) -> str:
    parts = {
        "style": (PAGE / "style.css").read_text(encoding="utf-8"),
        "script": joined("main.js", set()),
        "worker": joined("worker.js", set()),
        "licences": licences(packages),
        "module": base64.b64encode(gzip.compress(module, mtime=0)).decode(),
    }
    parts["policy"] = (
        f"default-src 'none'; script-src {digest(parts['script'])} 'wasm-unsafe-eval'; "
        f"style-src {digest(parts['style'])}; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'"
    )
    return re.sub(
        r"\{\{(\w+)\}\}", lambda slot: parts[slot[1]], (PAGE / "index.html").read_text(encoding="utf-8")
    )


if __name__ == "__main__":
    Path(sys.argv[2]).write_bytes(page(Path(sys.argv[1]).read_bytes(), sys.argv[3:]).encode())
