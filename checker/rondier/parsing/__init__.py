"""Files as text, trees and grids that remember their places, and typed text as values. Knows no vocabulary."""
