"""The package as a whole: imports, layers, documentation and the notebook."""

import ast
import importlib.util
import re

import pytest
from support import ROOT, classical, needs, python

PACKAGE = ROOT / "sage_gtcrystal"
# A module may import from its own line and from those above it.
LAYERS = [
    "_lazy_dict",
    "patterns",
    "_bootstrap checks",
    "comparison",
    "drawing",
    "conversions compare batch pattern_set",
    "pictures bracketing tropical morphism weight_space",
    "affine embedding representation",
    "elements",
    "parents",
    "crystal",
    "theorem",
    "__init__",
    "__main__ session",
]
LEVEL = {name: k for k, line in enumerate(LAYERS) for name in line.split()}
SOURCES = sorted(PACKAGE.rglob("*.py"))


def test_first_line_of_a_program():
    program = "import sage_gtcrystal as g; print(g.CrystalOfGelfandTsetlinPatterns(3, [3, 1])[1])"
    done = python("-W", "error::UserWarning", "-c", program)
    assert (done.stdout, done.stderr) == ("[[3, 1, 0], [3, 1], [2]]\n", "")


def test_the_product_does_not_import_the_solver():
    assert not [path for path in SOURCES if "z3" in path.read_text(encoding="utf-8").lower()]


def test_without_sage():
    done = python(
        "-S",
        "-c",
        "import sage_gtcrystal",
    )
    assert "ImportError: sage_gtcrystal needs SageMath" in done.stderr
    assert "[passagemath]" in done.stderr


def test_imports_point_one_way():
    for path in SOURCES:
        parts = path.relative_to(PACKAGE).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level == len(parts):
                names = [node.module] if node.module else [alias.name for alias in node.names]
                levels = [LEVEL.get(name.split(".")[0], LEVEL["__init__"]) for name in names]
                assert max(levels) <= LEVEL[parts[0]], (path, names)
            elif isinstance(node, (ast.Import, ast.ImportFrom)) and parts[0] == "patterns":
                assert "sage" not in ast.unparse(node).replace(".", " ").split(), path


def test_public_methods_have_examples():
    internal = {"patterns", "drawing", "comparison", "__main__.py", "budget.py", "signature.py"}
    internal.add("scalars.py")
    methods = [
        (path.name, method.name, ast.get_docstring(method) or "")
        for path in SOURCES
        if internal.isdisjoint(path.relative_to(PACKAGE).parts)
        for cls in ast.parse(path.read_text(encoding="utf-8")).body
        if isinstance(cls, ast.ClassDef)
        for method in cls.body
        if isinstance(method, ast.FunctionDef) and not method.name.startswith("_")
    ]
    assert len(methods) > 70
    assert [method[:2] for method in methods if "sage: " not in method[2]] == []


def test_the_table_of_methods_is_true():
    crystals = [classical(f"{letter}3", 1) for letter in "ABCD"]
    have = [{n for n in dir(B) + dir(B.first()) if not n.startswith("_")} for B in crystals]
    table = {}
    for line in (ROOT / "doc" / "reference.rst").read_text(encoding="utf-8").splitlines():
        names, *marks = line.split("|")
        for name in re.findall(r"``(\w+)``", names) if marks else ():
            table[name] = [mark.strip() == "yes" for mark in marks]
    differing = set.union(*have) - set.intersection(*have)
    assert table == {name: [name in names for names in have] for name in differing}


def test_drawing_and_comparison_know_no_pattern():
    for path in [*PACKAGE.glob("drawing/*.py"), *PACKAGE.glob("comparison/*.py")]:
        assert not re.search(
            r"from \.\.(patterns|conversions)", path.read_text(encoding="utf-8")
        ), path


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_notebook(monkeypatch):
    needs(all(map(importlib.util.find_spec, ["nbclient", "ipykernel"])), "nbclient and ipykernel")
    import nbclient
    import nbformat

    if not importlib.util.find_spec("sage.all"):
        monkeypatch.setenv("SAGE_IMPORTALL", "no")  # as the manual says for passagemath
    notebook = nbformat.read(str(ROOT / "doc" / "tour.ipynb"), as_version=4)
    nbclient.NotebookClient(notebook, timeout=300).execute(cwd=str(ROOT))
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    data = [output["data"] for output in outputs if "data" in output]
    html = "".join(item.get("text/html", "") for item in data)
    assert r"\begin{array}{ccccc}" in html and "tikzpicture" not in html
    assert sum("image/png" in item for item in data) == 3
    assert not [output for output in outputs if output.get("name") == "stderr"]
