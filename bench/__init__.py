"""Times sigmoller beside Singular and Macaulay2. Run it as `python3 -m bench`."""
