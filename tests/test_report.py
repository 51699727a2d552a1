"""The report in headless Chromium."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from epipeak.report.mathml import typeset

MARKUP = (
    r"<img src=x onerror=alert(1)> </script><b id=bold>& $\text{<i>} \href{//x}{y} a<b$ $\frac{$"
)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        names = ("chromium", "chromium-browser", "google-chrome")
        found = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(found).exists():
            pytest.skip("no Chromium is installed; .ci/browser installs one")
        yield playwright.chromium.launch(executable_path=found)


@pytest.fixture
def visit(browser):
    """Open a page, and afterwards insist that it asked for nothing and logged no error."""
    page, trouble = browser.new_page(viewport={"width": 1280, "height": 800}, offline=True), []
    page.on(
        "request",
        lambda r: r.is_navigation_request() or r.url.startswith("data:") or trouble.append(r.url),
    )
    page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(error))

    def go(path):
        page.goto(path.as_uri())
        return page

    yield go
    page.close()
    assert trouble == []


@pytest.fixture
def page(visit, built):
    return visit(built / "results/report.html")


def shown(page):
    return page.locator(".claim:visible").evaluate_all("nodes => nodes.map(node => node.id)")


def test_the_first_screen(page, built):
    claims = [
        c for c in built.claims().values() if c["article"] not in ("extensions", "robustness")
    ]
    for verdict in ("reproduced", "qualified", "contradicted"):
        count = sum(claim["verdict"] == verdict for claim in claims)
        assert page.inner_text(f".tally .{verdict}") == f"{count} {verdict}"
    assert all(
        n in page.inner_text("#headlines") for n in ("71.4", "72.0", "2.10", "9.4", "2.33", "12600")
    )
    assert page.locator("#findings li").count() == sum(c["verdict"] != "reproduced" for c in claims)
    assert page.evaluate("document.querySelector('header').getBoundingClientRect().bottom") <= 800


def test_every_claim_figure_and_link_is_there(page, built):
    assert shown(page) == list(built.claims())
    widths = page.locator("img").evaluate_all("images => images.map(image => image.naturalWidth)")
    assert len(widths) == len(list((built / "figures").glob("*/*.png"))) and all(widths)
    broken = "links => links.map(a => a.hash.slice(1)).filter(id => !document.getElementById(id))"
    assert page.locator('a[href^="#"]').evaluate_all(broken) == []
    prose = " ".join(page.locator(".searched").all_inner_texts())
    assert page.locator("math").count() > 300 and not {"$", "\\"} & set(prose) and "{{" not in prose


def test_filters(page):
    page.select_option("#verdict", "contradicted")
    page.select_option("#article", "book")
    assert shown(page) == ["book.f_below_two", "book.generation_bound_proof"]
    page.fill("#search", "2.39 BOOK")
    assert shown(page) == ["book.f_below_two"]
    page.click("#headlines a")
    assert page.locator('[id="sir_peak.peak_day"]').is_visible()


def test_phone_width(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.locator("details").evaluate_all("nodes => nodes.forEach(node => node.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_print_drops_the_controls(page):
    page.emulate_media(media="print")
    assert not page.is_visible("#filters") and page.is_visible(".claim")


def test_markup_in_a_ledger_stays_text(visit, small):
    small.edit("workflow/articles/sir_peak/claims.yaml", "The day $T$", MARKUP)
    small.passes()
    card = visit(small / "results/report.html").locator('[id="sir_peak.peak_day"] .searched')
    assert "<img src=x onerror=alert(1)> </script><b id=bold>&" in card.inner_text()
    assert card.locator("img, i, #bold, math [href]").count() == 0


def test_snakemakes_own_report_works_offline(visit, small):
    small.passes("--report", "snakemake.html")
    page = visit(small / "snakemake.html")
    page.get_by_text("The epidemic peak in an SIR model").first.wait_for()
    assert "Verdicts" in page.inner_text("body")


def test_a_formula_cannot_carry_markup():
    assert "<script" not in typeset(r"$\text{<script>}$ and $\text{&lt;script&gt;}$ and <script>")
