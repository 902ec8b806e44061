"""Counts the memory accesses of the compiled kernels, as Bradford's section 4.6 does by hand.

objects finds a build's kernels; listing finds each one's loop in the disassembly; accesses counts
its loads, stores and spills; budget holds the spills against those recorded; pipeline
estimates its cycles.
"""
