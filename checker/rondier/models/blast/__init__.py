"""Overpressure from bursts and explosions."""
