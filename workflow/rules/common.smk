"""The configuration, the articles, and what every rule shares."""

import json
import os
import shlex
import sys
from pathlib import Path

from snakemake.utils import update_config

# Use the package that belongs to this Snakefile, whatever else is installed. In a checkout it
# lies in src/, and in an installed wheel this Snakefile lies inside it.
HERE = Path(workflow.basedir).resolve()
sys.path.insert(0, str(HERE / "src" if (HERE / "src").is_dir() else HERE.parents[1]))

from epipeak.config import Config
from epipeak.files import InputError, load_yaml, validated
from epipeak.jobs import paths, receipts
from epipeak.jobs.paths import receipt
from epipeak.project import BESIDE_THE_CODE, FIGURE_FORMATS, PACKAGE, ROOT, WORKFLOW, articles

FLAGS = {argument.partition("=")[0] for argument in sys.argv}
SKIPPING_FLAGS = {
    *("--allowed-rules", "--batch", "--consider-ancient"),
    *("--omit-from", "-O", "--touch", "-t", "--until", "-U"),
}
if FLAGS & SKIPPING_FLAGS and "--target-jobs" not in FLAGS:  # which a cluster's job is given
    print(
        f"With {' and '.join(sorted(FLAGS & SKIPPING_FLAGS))}, Snakemake may skip jobs, so its "
        "success does not show that the results are current. For that, run `snakemake` alone.",
        file=sys.stderr,
    )

CALLER = os.environ.get("EPIPEAK_CALLER")  # the folder that `epipeak reproduce` was called from


def read_config():
    """The defaults, overridden by --configfile and --config."""
    defaults = ROOT / "config" / "config.yaml"
    settings = load_yaml(defaults)
    origins = [str(defaults)]
    for file in workflow.configfiles:
        load_yaml(Path(file))  # our reader refuses a repeated key, which Snakemake's drops
        origins.append(str(file))
    if FLAGS & {"--config", "-C"}:
        origins.append("--config")
    update_config(settings, config)
    found = validated(settings, Config, " with ".join(origins))
    for name, options in found.outbreaks.items():
        if CALLER and (Path(CALLER, options.file).exists() or not options.file.exists()):
            found.outbreaks[name] = options.model_copy(update={"file": Path(CALLER, options.file)})
    return found


try:
    CONFIG = read_config()
    ARTICLES = articles()
    ORIGINALS = {key: article.originals for key, article in ARTICLES.items()}
except InputError as error:
    sys.exit(str(error))

config.update(CONFIG.model_dump(mode="json"))

# A result is not current if its job was given another value for one of these.
SETTINGS = {"seed": str(CONFIG.seed), "strict": str(CONFIG.strict), "config": json.dumps(config)}

# Given in each rule, since defaults in profiles/default would replace those of a cluster's profile.
RESOURCES = {"mem_mb": 2000, "runtime": 15}

# What each job needs. Reading the rules needs the same packages, so Snakemake is already running in
# such an environment, and --use-conda has no other to create.
ENVIRONMENT = None if workflow.deployment_settings.deployment_method else ROOT / "environment.yml"

os.environ.update(
    EPIPEAK_PYTHON=sys.executable,
    EPIPEAK_PATH=os.pathsep.join([str(PACKAGE.parent), str(WORKFLOW)]),
    EPIPEAK_SETTINGS=json.dumps(SETTINGS),
)


def local(*files):
    """Paths relative to the working directory, where they lie in it."""
    here = os.path.join(Path.cwd().resolve(), "")
    return [str(file).removeprefix(here) for file in files]


def contents(*places):
    """Files or folders as inputs. A folder's date says nothing; the receipt covers its files."""
    return [ancient(place) for place in local(*places)]


def figure_receipts(*keys):
    """Those of the articles that have any figures or tables."""
    return [receipt(f"figures.{key}") for key in keys if ARTICLES[key].table_files]


def if_outdated(name, **own_settings):
    """An input function. If the job's receipt is stale, it gives a new file to force a rerun."""

    def trigger(wildcards):
        return receipts.trigger(receipt(name.format(**wildcards)), SETTINGS | own_settings)

    return trigger


def verbatim(text):
    """A param whose braces are not wildcards."""
    return lambda wildcards: str(text)


def job(command):
    """The shell line for `python -m epipeak.jobs COMMAND`, with a log and a receipt."""
    script = shlex.quote(*local(receipts.SCRIPT)).replace("{", "{{").replace("}", "}}")
    return f"bash {script} {{log[0]:q}} {command} --input {{input:q}} --output {{output:q}}"
