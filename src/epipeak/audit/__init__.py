"""Claims: what a ledger says, what a check finds, and the verdict between them."""

from epipeak.moved import old_modules

__getattr__ = old_modules(__name__)
