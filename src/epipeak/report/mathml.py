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
_THIN_SPACE = '<mspace width="0.17em"></mspace>'


def typeset(text: str | None) -> Markup:
    pieces = _FORMULA.split(text or "")
    return Markup().join(_formula(piece) if i % 2 else piece for i, piece in enumerate(pieces))


def _formula(latex: str) -> Markup:
    try:
        # Browsers ignore mathvariant="script", so the letter itself is used.
        math = convert_to_element(latex.replace(r"\mathcal{R}", "ℛ"))
    except Exception:  # the library has no common base for its syntax errors
        return Markup("<code>{}</code>").format(latex)
    return Markup(f'<span class="math">{_serialise(math)}</span>')


def _serialise(element: Element) -> str:
    attributes = "".join(
        f' {name}="{escape(value)}"' for name, value in element.items() if name in _ATTRIBUTES
    )
    text = html.unescape(element.text or "")
    inner = str(escape(text)) + "".join(map(_serialise, element))
    markup = f"<{element.tag}{attributes}>{inner}</{element.tag}>"
    return f"{_THIN_SPACE}{markup}{_THIN_SPACE}" if text in _FUNCTIONS else markup
