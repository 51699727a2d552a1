"""Execute a jupytext notebook."""

from pathlib import Path
from tempfile import TemporaryDirectory

import jupytext
import nbformat
from jupyter_client import AsyncKernelManager
from jupyter_client.kernelspec import KernelSpecManager
from nbclient import NotebookClient
from nbconvert import HTMLExporter

from epipeak.files import write_text
from epipeak.jobs import paths
from epipeak.project import articles

_WITHOUT_SCRIPTS = """{%- extends 'lab/index.html.j2' -%}
{%- block html_head_js -%}{%- endblock -%}
{%- block html_head_js_mathjax -%}{%- endblock -%}
{%- block html_head_js_mermaidjs -%}{%- endblock -%}
"""


def notebook(key: str) -> None:
    execute(articles()[key].notebook, paths.notebook(key, "ipynb"), paths.notebook(key, "html"))
    print(f"{key}: ran its notebook")


def execute(source: Path, executed: Path, page: Path) -> None:
    notebook = jupytext.read(source)
    for index, cell in enumerate(notebook.cells):
        cell.id = f"cell-{index}"  # instead of a random one
    with TemporaryDirectory() as private:
        # With no folders to search, the kernel is this interpreter and not one of the user's.
        specs = KernelSpecManager(kernel_dirs=[])
        # Sockets in a private folder, not ports that other users could reach.
        kernel = AsyncKernelManager(kernel_spec_manager=specs, transport="ipc", ip=f"{private}/k")
        client = NotebookClient(notebook, km=kernel, record_timing=False, timeout=300)
        client.execute(cleanup_kc=True)
    write_text(executed, nbformat.writes(notebook))
    # The notebooks need no script, so the page can work offline.
    exporter = HTMLExporter(raw_template=_WITHOUT_SCRIPTS)
    html, _ = exporter.from_notebook_node(notebook, {"metadata": {"name": source.parent.name}})
    write_text(page, html)
