"""Text with $formulas$, typeset at build time. Markup in the text stays text."""

import html
import re
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup, escape

_FORMULA = re.compile(r"\$(?=\S)([^$]+)(?<=\S)\$")
# Only what typesets: LaTeX's \href, \style and \class must not reach the page.
_ATTRIBUTES = {"accent", "fence", "form", "linethickness", "mathvariant", "stretchy", "width"}
_FUNCTIONS = {"ln", "log", "exp", "sinh", "cosh", "tanh"}
_ATOM = r".|\d+|[a-z]{4}|\([^()]*\)"  # needs no brackets
_RELATIONS = set("=≈~<>≤≥≠≪→+−×±")
_FORMS = {
    ("mfrac", 2): "({}/{})",
    ("msqrt", 1): "√{}",
    ("msub", 2): "{}_{}",
    ("msup", 2): "{}^{}",
    ("msubsup", 3): "{}_{}^{} ",
}
_THIN_SPACE = '<mspace width="0.17em"></mspace>'


def typeset(text: str | None) -> Markup:
    pieces = _FORMULA.split(text or "")
    return Markup().join(_formula(piece) if i % 2 else piece for i, piece in enumerate(pieces))


def plain(text: str) -> str:
    """The same for a terminal.

    >>> plain(r"So $\\frac{\\ln N}{a - b} \\le x^2$.")
    'So ((ln N)/(a − b)) ≤ x^2.'
    """

    def formula(match: re.Match[str]) -> str:
        math = _parse(match[1])
        return match[0] if math is None else " ".join(_flatten(math).split())

    return _FORMULA.sub(formula, text)


def _parse(latex: str) -> Element | None:
    try:
        # Browsers ignore mathvariant="script", so the letter itself is used.
        return convert_to_element(latex.replace(r"\mathcal{R}", "ℛ"))
    except Exception:  # the library has no common base for its syntax errors
        return None


def _flatten(element: Element) -> str:
    text, parts = html.unescape(element.text or ""), [_flatten(child) for child in element]
    if form := _FORMS.get((element.tag, len(parts))):
        parts = [part.strip() for part in parts]
        return form.format(*(p if re.fullmatch(_ATOM, p) else f"({p})" for p in parts))
    spaced = text in _FUNCTIONS or text in _RELATIONS or element.tag == "mspace"
    return f" {text} " if spaced else text + "".join(parts)


def _formula(latex: str) -> Markup:
    if (math := _parse(latex)) is None:
        return Markup("<code>{}</code>").format(latex)
    return Markup(f'<span class="math">{_serialise(math)}</span>')


def _serialise(element: Element) -> str:
    attributes = "".join(
        f' {name}="{escape(value)}"' for name, value in element.items() if name in _ATTRIBUTES
    )
    text = html.unescape(element.text or "")
    if element.tag == "mo" and text in ("/", "|", "∞"):
        attributes += ' lspace="0" rspace="0"'
    inner = str(escape(text)) + "".join(map(_serialise, element))
    markup = f"<{element.tag}{attributes}>{inner}</{element.tag}>"
    return f"<mrow>{_THIN_SPACE}{markup}{_THIN_SPACE}</mrow>" if text in _FUNCTIONS else markup
