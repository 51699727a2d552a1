"""The report in headless Chromium."""

import re
import shutil
from collections import Counter
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from epipeak.audit.figures import judge_table
from epipeak.audit.records import Results
from epipeak.project import articles
from epipeak.report.mathml import typeset
from epipeak.report.page import page as write_page
from epipeak.report.wording import france_stands

MARKUP = (
    r"<img src=x onerror=alert(1)> </script><b id=bold>& $\text{<i>} \href{//x}{y} a<b$ $\frac{$"
)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        names = ("chromium", "chromium-browser", "google-chrome")
        found = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(found).exists():
            pytest.skip("no Chromium is installed; .ci/packages installs one")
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


def numbers(text):
    return [int(number) for number in re.findall(r"\d+", text)]


def how_known(claim):
    return "coq" if claim["coq"] and claim["coq"]["in_full"] else claim["assurance"]


def test_the_first_screen_sums_up_the_claims(page, built):
    claims = [c for c in built.claims().values() if not articles()[c["article"]].about.ours]
    assert page.inner_text("#hold .answer").startswith("Yes")
    verdicts = Counter(claim["verdict"] for claim in claims)
    counts = [len(claims), *(verdicts[v] for v in ("reproduced", "qualified", "contradicted"))]
    assert numbers(page.inner_text("#verdicts")) == counts
    sure = Counter(map(how_known, claims))
    counts = [sure["coq"], sure["proved"], sure["certified"], sure["sampled"], sure["read"]]
    assert "did not run Coq, and relies on the record" in page.inner_text("#origin")
    assert numbers(page.inner_text("#assurances")) == counts
    findings = len(claims) - verdicts["reproduced"]
    assert page.locator("#in-brief li").count() == page.locator(".finding").count() == findings > 0
    assert numbers(page.inner_text("#shown")) == [len(claims), len(built.claims()) - len(claims)]
    assert "A language model wrote" in page.inner_text("#about")
    assert "machine translations" in page.inner_text("#about")


def test_the_first_screen_leads_to_the_result_that_needs_a_correction(page):
    heading = page.get_attribute("#hold .answer a", "href").removeprefix("#")
    assert "stands with a correction" in page.inner_text(f'[id="{heading}"] + ul')


@pytest.mark.parametrize(("width", "height"), [(1280, 800), (375, 700)])
def test_the_answers_need_no_scrolling(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    for part in ("#hold", "#headlines", ".thumbnails", '#about [href="#limits"]'):
        box = page.locator(part).bounding_box()
        assert box["y"] + box["height"] <= height, part


def test_one_click_on_a_headline_shows_its_place_its_calculation_and_its_coq(page, built):
    headlines = [claim for claim in built.claims().values() if claim["headline"]]
    assert page.locator("#headlines tbody tr").count() == len(headlines) == 6
    for claim in headlines:
        page.locator("#headlines").get_by_text(claim["printed"], exact=True).click()
        text = page.inner_text(f'[id="{claim["id"]}"]')
        assert claim["locations"][0].partition(", ")[2] in text
        assert f"We find {claim['computed']:.9g}" in text
        assert claim["coq"]["statement"] in text


def test_the_gallery_leads_to_each_redrawn_figure(page, built):
    texts = [article for article in articles().values() if not article.about.ours]
    ids = [f"{text.key}.fig{number}" for text in texts for number in text.about.figures]
    for link, name in zip(page.locator(".thumbnails a").all(), ids, strict=True):
        assert link.get_attribute("href") == f"#{name}"
        picture = page.get_attribute(f'[id="{name}"] img', "src")
        assert link.locator("img").get_attribute("src") == picture


def test_a_qualified_claim_is_not_said_to_be_false(page):
    for text in page.locator('.claim[data-verdict="qualified"]').all_text_contents():
        assert "proved false" not in text.lower()


def test_france_is_summed_up_only_while_its_results_stand(built):
    conclusions = Results.read(built / "results/claims.json").conclusions
    assert france_stands(conclusions)
    assert not france_stands([each for each in conclusions if each.article != "robustness"])
    next(each for each in conclusions if each.article == "france").status = "does not stand"
    assert not france_stands(conclusions)


def test_no_figure_is_said_to_be_reproduced(page, built):
    texts = [key for key, article in articles().items() if not article.about.ours]
    pictures = sum(len(list(built.root.glob(f"figures/{key}/*.png"))) for key in texts)
    assert f"We redrew {pictures} figures" in page.inner_text("#figures")
    assert not page.locator("figure .reproduced, #pictures .reproduced").count()


def test_our_conclusions_are_apart_from_the_authors(page, built):
    conclusions = Results.read(built / "results/claims.json").conclusions
    theirs = [each.status for each in conclusions if not articles()[each.article].about.ours]
    assert page.locator("#conclusions .badge").all_inner_texts() == theirs
    assert page.locator("#additions .result").count() == len(conclusions) - len(theirs)
    claims = built.claims()
    ours = [each for each in conclusions if articles()[each.article].about.ours]
    for result, badge in zip(ours, page.locator("#additions .badge").all(), strict=True):
        in_coq = all(how_known(claims[name]) == "coq" for name in result.claims)
        assert (badge.inner_text() == "proved in Coq") == in_coq
    assert set(page.locator(".ours .name .badge").all_inner_texts()) == {"passed"}
    headlines = page.inner_text("#headlines")
    assert all(n in headlines for n in ("71.4", "72.0", "2.10", "9.4", "2.33", "12600"))


def test_every_claim_figure_and_link_is_there(page, built):
    assert shown(page) == list(built.claims())
    widths = page.locator("figure img").evaluate_all(
        "images => images.map(image => image.naturalWidth)"
    )
    assert len(widths) == len(list((built / "figures").glob("*/*.png"))) and all(widths)
    broken = "links => links.map(a => a.hash.slice(1)).filter(id => !document.getElementById(id))"
    assert page.locator('a[href^="#"]').evaluate_all(broken) == []
    prose = " ".join(
        page.locator(".searched, header, .pair, .finding, figcaption").all_text_contents()
    )
    assert page.locator("math").count() > 300 and not {"$", "\\"} & set(prose) and "{{" not in prose
    assert ":math:" not in prose


def test_a_claim_leads_with_both_values_and_folds_its_evidence(page):
    card = page.locator('[id="book.log_population"]')
    assert "The text gives 11.5, and we find 11.5129" in card.inner_text()
    card.locator(".statement").click()
    assert "Book, " in card.inner_text() and "11.45" not in card.inner_text()
    card.get_by_text("Our calculation").click()
    assert "between 11.45 and 11.55" in card.inner_text()


def test_a_proof_shows_its_hypotheses(page, built):
    claim = next(c for c in built.claims().values() if how_known(c) == "proved")
    steps = [row for row in claim["evidence"] if row["kind"] == "proof"]
    page.goto(f"{page.url}#{claim['id']}")
    card = page.locator(f'[id="{claim["id"]}"]')
    card.get_by_text("The written proof, and the algebra").click()
    assert card.locator("li.proof:visible").count() == len(steps)
    assert f"Hypotheses: {steps[0]['domain'].partition('$')[0]}" in card.inner_text()


def test_filters(page, built):
    page.select_option("#assurance", "read")
    assert shown(page) == [name for name, c in built.claims().items() if c["assurance"] == "read"]
    page.select_option("#assurance", "")
    page.select_option("#verdict", "qualified")
    page.select_option("#article", "book")
    assert shown(page) == ["book.f_below_two"]
    page.select_option("#verdict", "")
    page.fill("#search", "2.39 BOOK")
    assert shown(page) == ["book.f_below_two"]
    page.click("#headlines a")
    assert page.locator('[id="sir_peak.peak_day"] .more').is_visible()


def test_phone_width(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.locator("details").evaluate_all("nodes => nodes.forEach(node => node.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_printout_is_compact(page):
    page.emulate_media(media="print")
    assert not page.is_visible("#filters") and page.is_visible(".claim .lead")
    pages = len(re.findall(rb"/Type /Page\b", page.pdf(format="A4")))
    assert 5 < pages <= len(shown(page)) / 5


@pytest.fixture
def altered(visit, built, tmp_path, monkeypatch):
    """The report on one article, after `change` has been made to its records."""
    monkeypatch.chdir(built.root)

    def report(change):
        results = Results.read(built / "results/claims.json")
        for name in ("claims", "figures", "conclusions"):
            setattr(results, name, [r for r in getattr(results, name) if r.article == "sir_peak"])
        change(results)
        text = write_page(results, {"sir_peak": articles()["sir_peak"]}, strict=False)
        (tmp_path / "report.html").write_text(text, encoding="utf-8")
        return visit(tmp_path / "report.html")

    return report


def test_no_correction_is_linked_when_every_result_stands(altered):
    page = altered(lambda results: None)
    assert page.inner_text("#hold .answer").startswith("Yes. ")
    assert page.locator("#hold .answer a").count() == 0


def test_figures_that_fail_or_have_no_check_say_so(altered):
    def change(results):
        results.figures[0].verdict, results.figures[0].reason = "error", "a column is wrong"
        results.figures[1] = judge_table("sir_peak", "fig2", None, Path())

    page = altered(change)
    assert "failed it for 1 and are unchecked for 1" in page.inner_text("#figures")
    assert "The final check failed" in page.inner_text("#gate")
    assert page.get_attribute("#gate a", "href") == "#sir_peak.fig1"
    assert "a column is wrong" in page.inner_text('[id="sir_peak.fig1"]')
    assert "unchecked" in page.inner_text('[id="sir_peak.fig2"]')


def test_a_crash_is_shown_with_its_traceback(altered):
    def change(results):
        claim = results.claims[0]
        claim.verdict, claim.error, claim.traceback = (
            "error",
            "KeyError: 1",
            '  File "a.py", line 7',
        )
        results.conclusions[0].status = "not judged"

    page = altered(change)
    assert 'File "a.py", line 7' in page.inner_text("#gate")
    assert not page.inner_text("#hold .answer").startswith("Yes")


def test_markup_in_a_ledger_stays_text(altered):
    def change(results):
        claim = results.claims[0]
        claim.statement = claim.title = claim.corrected = claim.consequence = MARKUP
        claim.verdict, claim.finding, claim.locations = "contradicted", "substance", [MARKUP]
        claim.evidence[0].label = results.conclusions[0].statement = MARKUP

    page = altered(change)
    for place in (".claim >> nth=0", "#in-brief", "#findings", "#conclusions"):
        assert "<img src=x onerror=alert(1)> </script><b id=bold>&" in page.inner_text(place)
    assert page.locator('img[src="x"], math i, #bold, math [href]').count() == 0


def test_snakemakes_own_report_works_offline(visit, small):
    small.passes("--report", "snakemake.html")
    page = visit(small / "snakemake.html")
    page.get_by_text("The epidemic peak in an SIR model").first.wait_for()
    assert "Verdicts" in page.inner_text("body")


def test_a_formula_cannot_carry_markup():
    assert "<script" not in typeset(r"$\text{<script>}$ and $\text{&lt;script&gt;}$ and <script>")


def test_a_caption_marks_its_formulas_as_restructured_text_does():
    assert typeset(r"for :math:`\lambda^2`") == typeset(r"for $\lambda^2$") != r"for $\lambda^2$"
