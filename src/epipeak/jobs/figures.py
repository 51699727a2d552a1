"""Write one article's tables, and draw its figures from them."""

from shutil import copyfile

from epipeak.files import InputError
from epipeak.plotting import render
from epipeak.project import articles
from epipeak.tables import write_table


def figures(key: str) -> None:
    article = articles()[key]
    about = article.about
    module = article.module("figures")
    plots = getattr(module, "FIGURES", {})
    tables = getattr(module, "TABLES", {})
    if {*plots, *about.repeats} != set(about.figures) or set(tables) != set(about.tables):
        raise InputError(
            f"{article.folder}: article.yaml and figures.py list different figures or tables"
        )
    for number, plot in plots.items():
        table, *pictures = article.files_of(number)
        render(plot, table, pictures)
    for number, (original, its_number) in article.originals.items():
        sources = original.files_of(its_number)
        for source, copy in zip(sources, article.files_of(number), strict=True):
            copyfile(source, copy)
    for name, compute in tables.items():
        write_table(article.table_file(name), compute())
    print(f"{key}: drew {len(about.figures)} figures")
