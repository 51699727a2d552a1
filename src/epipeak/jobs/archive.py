"""Pack the sources and a passed build into a Workflow Run RO-Crate."""

import stat
from datetime import UTC, datetime
from hashlib import sha256
from io import BytesIO
from mimetypes import MimeTypes
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import yaml
from pydantic import Json
from rocrate.model import ContextEntity
from rocrate.rocrate import ROCrate

from epipeak.config import Config
from epipeak.files import read_json, to_json
from epipeak.jobs import paths
from epipeak.project import BESIDE_THE_CODE, ROOT, WORKFLOW, articles, files_under, sources
from epipeak.report.wording import credit
from epipeak.version import VERSION

MIT = "https://spdx.org/licenses/MIT"
LICENCE_OUVERTE = "https://spdx.org/licenses/etalab-2.0"
PROFILES = {
    "Process Run Crate": "https://w3id.org/ro/wfrun/process/0.5",
    "Workflow Run Crate": "https://w3id.org/ro/wfrun/workflow/0.5",
    "Workflow RO-Crate": "https://w3id.org/workflowhub/workflow-ro-crate/1.0",
}
_TYPES = MimeTypes()  # Python's own list; that of the system takes .smk for a video
_COUNTS = {
    "license": {"@id": LICENCE_OUVERTE},
    "description": "Confirmed cases, from the Ministère des Solidarités et de la Santé and "
    "Santé publique France, compiled by OpenCOVID19-fr",
}


def archive(config: Json[Config]) -> None:
    inputs = {name: path.read_bytes() for name, path in _sources(config).items()}
    outbreaks = {}
    if config.archive_outbreaks:
        for name, options in config.outbreaks.items():
            packed = f"outbreaks/{name}/counts{''.join(options.file.suffixes)}"
            inputs[packed] = options.file.read_bytes()
            outbreaks[name] = options.model_dump(mode="json", exclude_defaults=True)
            outbreaks[name]["file"] = packed
    settings = config.model_dump(mode="json") | {"outbreaks": outbreaks}
    inputs["config/config.yaml"] = yaml.safe_dump(settings, sort_keys=False).encode()

    provenance = read_json(paths.PROVENANCE)
    provenance["config"] = settings
    provenance["sha256"] = {name: sha256(content).hexdigest() for name, content in inputs.items()}
    outputs = {path.as_posix(): path.read_bytes() for path in _outputs()}
    outputs[paths.PROVENANCE.as_posix()] = to_json(provenance).encode()
    metadata = _describe(inputs, outputs, provenance).metadata.generate()
    _write_zip({"ro-crate-metadata.json": to_json(metadata).encode(), **inputs, **outputs})
    print(f"The archive is in {paths.CRATE}.")


def _sources(config: Config) -> dict[str, Path]:
    """Without the user's settings, and without any counts that no article uses."""
    files = sources()
    for name in BESIDE_THE_CODE:
        files[name] = ROOT / name
    for path in files_under(ROOT / "profiles/default", ROOT / "profiles/slurm", ROOT / "docs"):
        files[path.relative_to(ROOT).as_posix()] = path
    private = {file.resolve() for file in files_under(ROOT / "config", WORKFLOW / "data")}
    private |= {options.file.resolve() for options in config.outbreaks.values()}
    private -= _used_by_articles()
    return {
        name: path
        for name, path in files.items()
        if path.resolve() not in private or path.name == "README.md"
    }


def _used_by_articles() -> set[Path]:
    used: list[Path] = []
    for key in articles():
        for receipt in filter(Path.exists, map(paths.receipt, [f"figures.{key}", f"check.{key}"])):
            used += map(Path, read_json(receipt)["files"])
    return {file.resolve() for file in [*used, *files_under(*used)]}


def _outputs() -> list[Path]:
    files = [paths.CLAIMS, paths.JUNIT, paths.REPORT, paths.PAPER]
    for article in articles().values():
        for number in article.about.figures:
            files += article.files_of(number)
        files += article.table_files
    return files


def _write_zip(contents: dict[str, bytes]) -> None:
    """The library's own writer would drop the mode that makes ./run executable."""
    with ZipFile(paths.CRATE, "w") as crate:
        for name, content in contents.items():
            mode = 0o755 if name == "run" else 0o644
            entry = ZipInfo(name)
            entry.external_attr = (stat.S_IFREG | mode) << 16  # where a zip keeps a Unix mode
            crate.writestr(entry, content, ZIP_DEFLATED)


def _describe(inputs: dict[str, bytes], outputs: dict[str, bytes], provenance: Any) -> ROCrate:
    """The crate's metadata: the files, the run that made the outputs, and the project."""
    crate = ROCrate(version="1.1")
    workflow = crate.add_workflow(
        BytesIO(inputs["Snakefile"]),
        "Snakefile",
        main=True,
        lang="snakemake",
        lang_version=provenance["packages"]["snakemake"],
        properties={"name": "epipeak", "version": VERSION},
    )
    read = [_add_file(crate, name, inputs[name]) for name in inputs if name != "Snakefile"]
    data = [file for file in read if file.id.startswith("workflow/data/")]
    written = [_add_file(crate, name, outputs[name]) for name in outputs]
    settings = _add_settings(crate, workflow, provenance["config"])

    ended = datetime.fromtimestamp(paths.PAPER.stat().st_mtime, UTC).isoformat(timespec="seconds")
    about = {
        "name": "The build in this crate",
        "endTime": ended,
        "actionStatus": "http://schema.org/CompletedActionStatus",
    }
    run = crate.add_action(workflow, "#build", [*data, *settings], written, about)
    crate.root_dataset["mentions"] = [run]
    crate.root_dataset["datePublished"] = ended
    _describe_the_project(crate)
    return crate


def _describe_the_project(crate: ROCrate) -> None:
    known = articles()
    root = crate.root_dataset
    root["name"] = "epipeak"
    root["version"] = VERSION
    root["description"] = (
        f"A checked replication of {credit(known)} on SIR and SEIR epidemics. This archive holds "
        "its sources, and a build that passed the final check. Rebuild it with ./run snakemake."
    )
    root["author"] = _add(crate, "#project", "Organization", "The epipeak project")
    root["license"] = _add(crate, MIT, "CreativeWork", "MIT License")
    _add(crate, LICENCE_OUVERTE, "CreativeWork", "Licence Ouverte 2.0")
    for name, address in PROFILES.items():
        profile = _add(crate, address, "CreativeWork", name, version=address.rpartition("/")[2])
        root.append_to("conformsTo", profile)
    for key, article in known.items():
        about = article.about
        if not about.ours:
            text = _add(
                crate, f"#text-{key}", "CreativeWork", about.title, description=about.citation
            )
            root.append_to("isBasedOn", text)


def _add_settings(crate: ROCrate, workflow: Any, config: dict[str, Any]) -> list[Any]:
    """Declare each setting as an input of the workflow, and return the values that were used."""
    values = []
    for name, kind in {"seed": "Integer", "strict": "Boolean"}.items():
        parameter = _add(crate, f"#{name}", "FormalParameter", name, additionalType=kind)
        workflow.append_to("input", parameter)
        value = _add(crate, f"#{name}-used", "PropertyValue", name, value=config[name])
        value["exampleOfWork"] = parameter
        values.append(value)
    return values


def _add_file(crate: ROCrate, name: str, content: bytes) -> Any:
    about: dict[str, Any] = {
        "name": name,
        "encodingFormat": _TYPES.guess_type(name)[0] or "text/plain",
        "contentSize": str(len(content)),
    }
    if name.startswith("workflow/data/france"):
        about |= _COUNTS
    return crate.add_file(BytesIO(content), name, properties=about)


def _add(crate: ROCrate, identifier: str, kind: str, name: str, **more: Any) -> Any:
    """Add something that is not a file, such as a licence or a setting."""
    return crate.add(ContextEntity(crate, identifier, {"@type": kind, "name": name, **more}))
