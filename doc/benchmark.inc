Measured.
