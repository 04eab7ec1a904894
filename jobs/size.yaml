# How do iterations and time grow with n? Example 1 up to a million unknowns, the PDE up to grid 64.
# Takes about a minute on two cores.
problems:
  - {type: example1, n: {from: 1000, to: 1e6, times: 10}}
  - {type: pde, case: [1, 2, 3], grid: [16, 24, 32, 48, 64]}
methods:
  - {type: mdspm, m: [2, 4, 8]}
  - {type: dspm2d, ij_gap: best}
  - gauss_seidel
stop: {criterion: error, tolerance: 1e-6}
