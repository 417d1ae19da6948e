"""Air and vapours as ideal gases."""

ATMOSPHERE = 101_325.0  # Pa
GAS_CONSTANT = 8.314462  # J/mol/K
GRAVITY = 9.81  # m/s2
AIR_MOLAR_MASS = 0.028964  # kg/mol


def gas_density(molar_mass: float, temperature: float, pressure: float = ATMOSPHERE) -> float:
    return pressure * molar_mass / (GAS_CONSTANT * temperature)
