"""The verdicts as JUnit XML, for CI dashboards."""

from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from epipeak.audit.records import Record, fails, failure


def junit(records: list[Record], *, strict: bool) -> str:
    root = Element("testsuites", name="epipeak")
    for article, claims in groupby(records, lambda record: record["article"]):
        suite = SubElement(root, "testsuite", name=article)
        for record in claims:
            case = SubElement(suite, "testcase", classname=article, name=record["id"])
            if fails(record, strict=strict):
                tag = "error" if record["verdict"] == "error" else "failure"
                SubElement(case, tag, message=failure(record))
            SubElement(case, "system-out").text = record["verdict"]
    for element in (root, *root):
        for total, tag in {"tests": "testcase", "failures": "failure", "errors": "error"}.items():
            element.set(total, str(len(element.findall(f".//{tag}"))))
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, encoding="unicode")}\n'
