"""The release's number. The package's metadata is read from here; CITATION.cff repeats it."""

VERSION = "0.4.0"
