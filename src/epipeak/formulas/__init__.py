"""Approximations, bounds and closed forms: the texts', and ours where a docstring says so."""
