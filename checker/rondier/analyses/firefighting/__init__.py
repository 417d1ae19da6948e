"""Foam, water and cooling for the tank and bund fires of a depot. Rates and arithmetic are in the pack fr-li-fires."""
