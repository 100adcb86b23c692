"""Elastic and inelastic buckling of plates, girder panels and curved webs."""
