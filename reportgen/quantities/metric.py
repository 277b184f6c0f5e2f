"""The sizes of the everyday units, as pint gives them.

Loading pint's registry takes longer than a whole calculation, so that is done only for the other units. A test holds
this table equal to it.
"""

import math

from reportgen.quantities import dimensions as of

_SIZES: dict[of.Dimension, dict[str, float]] = {
    of.LENGTH: {"um": 1e-6, "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1, "km": 1e3},
    of.LENGTH.raised(3): {"l": 1e-3},
    of.MASS: {"g": 1e-3, "kg": 1, "t": 1e3},
    of.TIME: {"s": 1, "min": 60, "h": 3600, "day": 86400},
    of.FREQUENCY: {"Hz": 1, "rpm": 1 / 60},
    of.FORCE: {"N": 1, "kN": 1e3},
    of.STRESS: {"Pa": 1, "MPa": 1e6, "GPa": 1e9, "bar": 1e5},
    of.POWER: {"W": 1, "kW": 1e3},
    of.TEMPERATURE: {"K": 1, "degC": 1},
    of.NONE: {"rad": 1, "deg": math.pi / 180, "%": 0.01},
}
METRIC = {name: (float(size), dimension) for dimension, sizes in _SIZES.items() for name, size in sizes.items()}
