"""The docs' shell examples, links and generated parts. Their Python examples run as doctests."""

import doctest
import io
import re
import shlex

import numpy as np
import pytest
from matplotlib.image import imsave

import sync
from conftest import ROOT
from epipeak.config import Config
from epipeak.files import read_yaml

PAGES = {
    page: page.read_text(encoding="utf-8")
    for page in [ROOT / "README.md", ROOT / "config/README.md", *sorted(ROOT.glob("docs/*.md"))]
}
EXAMPLES = re.findall(r"```console\n\$ epipeak (.*?[^\\])\n(.*?)```", "".join(PAGES.values()), re.S)


@pytest.mark.parametrize(("command", "output"), EXAMPLES, ids=[c.split()[0] for c, _ in EXAMPLES])
def test_console_examples(cli, monkeypatch, built, command, output):
    monkeypatch.chdir(built.root)
    status, text = cli(*shlex.split(command.replace("\\\n", "")))
    assert status == 0
    assert doctest.OutputChecker().check_output(output, text, doctest.ELLIPSIS), text


def anchors(page):
    """The names that GitHub gives to the headings of a page."""
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links(page):
    for link in re.findall(r"\]\(([^)]+)\)", PAGES[page]):
        if link.startswith("https://"):
            continue
        file, _, anchor = link.partition("#")
        target = page.parent / file if file else page
        assert target.exists(), link
        if anchor:
            assert anchor in anchors(target), link


def test_the_docs_have_examples_to_run():
    assert len(EXAMPLES) >= 4


@pytest.mark.parametrize(
    ("claim", "phrase"),
    [
        ("peak_properties.latest_peak_day", "{error:.0f}% too late"),
        ("peak_properties.latest_peak_r0", "{error:.0f}% too small"),
        ("france.plateau_onset", "needs {onset:.0f} days"),
        ("france.plateau_onset", "an order of {stated:.1f} days"),
        ("extensions.chance_shift", "by about {spread:.0f} days either way"),
        ("robustness.later_weekly", "give about {estimate:.1f} from"),
        ("robustness.likelihood", "{estimate:.2f} (95% interval {low:.2f} to {high:.2f})"),
        ("robustness.likelihood", "which fits better, gives {estimate_11:.2f}"),
    ],
)
def test_the_readmes_own_sentences_quote_the_build(built, claim, phrase):
    values = {name: float(value) for name, value in built.claims()[claim]["values"].items()}
    readme = " ".join(PAGES[ROOT / "README.md"].split())
    assert phrase.format(**values) in readme


def test_the_config_example(tmp_path):
    (example,) = re.findall(r"```yaml\n(.*?)```", PAGES[ROOT / "config/README.md"], re.S)
    (tmp_path / "config.yaml").write_text(example, encoding="utf-8")
    assert read_yaml(tmp_path / "config.yaml", Config).outbreaks["italy"].count == "totale_casi"


def test_stale_numbers_are_noticed():
    assert sync.same_text("day 71.4126, 129 claims", "day 71.4127, 129 claims")
    for stale in ("day 71.5, 129 claims", "day 71.4126, 130 claims", "night 71.4126, 129 claims"):
        assert not sync.same_text("day 71.4126, 129 claims", stale)


def test_the_stored_mutation_score_stands_until_a_full_run_replaces_it(monkeypatch, tmp_path):
    stored = sync.read_score(ROOT / sync.STORED_SCORE)
    monkeypatch.setattr(sync, "STORED_SCORE", ROOT / sync.STORED_SCORE)
    monkeypatch.chdir(tmp_path)
    outcomes = {
        "models": {"detected": 5, "crashed": 4, "without effect": 2},
        "tables": {"undetected": 6, "not reached": 1},
    }
    other = stored.model_copy(update={"version": "9", "claims": 1, "outcomes": outcomes})
    for target in ("mutations", "all_mutations"):
        assert sync.mutation_score() == stored
        sync.write_text(tmp_path / f"results/{target}.json", other.model_dump_json())
        sync.receipts.write(sync.paths.receipt(target), {}, {})
    assert re.findall(r"\d+", sync.mutation_score().sentence()) == ["18", "9", "5", "4", "3", "6"]
    assert "| all | 18 | 5 | 4 | 6 | 2 | 1 |" in sync.mutation_score().page()


def test_stale_figures_are_noticed():
    def picture(side, shade=1.0):
        pixels, file = np.zeros((50, 50, 3)), io.BytesIO()
        pixels[:side, :side] = shade
        imsave(file, pixels)
        return file.getvalue()

    assert sync.same_picture(picture(0), picture(2)) and sync.same_picture(
        picture(0), picture(50, 0.05)
    )
    assert not sync.same_picture(picture(0), picture(6))
