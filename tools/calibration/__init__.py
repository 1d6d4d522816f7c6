"""The parts of tools/calibrate."""
