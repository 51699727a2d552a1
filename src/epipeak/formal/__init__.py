"""The proofs in Coq: reading their statements, checking them, and marking the claims they prove."""
