"""The Rayleigh-Ritz core: bases, assembly, eigenvalues and convergence. It knows no steel."""
