"""Claims: what a ledger says, what a check finds, and the verdict between them."""
