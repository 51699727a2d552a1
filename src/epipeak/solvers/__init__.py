"""Numerical methods. `manifold`, `quadrature`, `sweep` and `taylor` are for SIR and SEIR only."""
