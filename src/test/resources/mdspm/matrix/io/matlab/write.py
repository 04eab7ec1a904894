"""Writes the MATLAB files of the tests with SciPy. Run it in this folder."""
import numpy as np
from scipy.io import savemat
from scipy.sparse import csc_matrix

A = np.array([[4, -1, 0], [-1, 5, -2], [0, -2, 6.0]])
b = np.array([[1], [0], [-2.5]])
problem = {"title": "t", "id": 7, "aux": {"M": np.eye(3)}, "A": csc_matrix(A), "b": b, "x": 2 * b}

savemat("problem.mat", {"Problem": problem}, do_compression=True)
savemat("sparse.mat", {"n": 3, "K": csc_matrix(A), "f": csc_matrix(b)})
savemat("dense.mat", {"notes": np.array(["a", 1], object), "K": A, "f": b.T}, do_compression=True)
savemat("narrow.mat", {"K": A.astype(np.int8), "f": b.astype(np.float32)})
savemat("nonsymmetric.mat", {"A": np.array([[4, 2], [1, 200]], np.uint8)})
savemat("several.mat", {"K": csc_matrix(A), "M": A, "name": "t"})
savemat("complex.mat", {"A": csc_matrix(1j * A)})
savemat("logical.mat", {"A": csc_matrix(A != 0)})
savemat("version-4.mat", {"A": A}, format="4")
