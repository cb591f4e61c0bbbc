parseInt(0.0000005)
