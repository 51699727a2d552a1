"""What the checks compare the models with: independent methods, certificates and proofs."""
