"""Execute a jupytext notebook."""

from pathlib import Path

import jupytext
import nbformat
from jupyter_client import AsyncKernelManager
from jupyter_client.kernelspec import KernelSpecManager
from nbclient import NotebookClient
from nbconvert import HTMLExporter

from epipeak.files import write_text


def execute(source: Path, executed: Path, page: Path) -> None:
    notebook = jupytext.read(source)
    for index, cell in enumerate(notebook.cells):
        cell.id = f"cell-{index}"  # instead of a random one
    # With no folders to search, the kernel is this interpreter and not one of the user's.
    kernel = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    NotebookClient(notebook, km=kernel, record_timing=False, timeout=300).execute(cleanup_kc=True)
    write_text(executed, nbformat.writes(notebook))
    # The notebooks need no script, so the page can work offline.
    exporter = HTMLExporter(raw_template=_WITHOUT_SCRIPTS)
    name = {"metadata": {"name": source.parent.name}}
    write_text(page, exporter.from_notebook_node(notebook, name)[0])


_WITHOUT_SCRIPTS = """{%- extends 'lab/index.html.j2' -%}
{%- block html_head_js -%}{%- endblock -%}
{%- block html_head_js_mathjax -%}{%- endblock -%}
{%- block html_head_js_mermaidjs -%}{%- endblock -%}
"""
