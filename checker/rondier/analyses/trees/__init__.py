"""Fault trees and event trees, evaluated exactly."""
