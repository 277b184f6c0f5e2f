"""Involute gears and splines: ratios, geometry, measurement, forces, stresses and life."""
