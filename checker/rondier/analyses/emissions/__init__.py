"""Stack tests: which one gives an appliance's last result. The limits and the arithmetic are in the packs."""
