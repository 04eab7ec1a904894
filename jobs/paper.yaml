# The paper's whole experiment: its five problems, mD-SPM with m = 2 to 5, and the baselines.
# Takes about 15 seconds on two cores.
name: paper
problems:
  - {type: example1, n: 1000}
  - {type: example2, n: 1000}
  - {type: pde, case: [1, 2, 3], grid: 32}
methods:
  - {type: mdspm, m: {from: 2, to: 5}}
  - {type: dspm2d, ij_gap: [2, 500]}
  - {type: dspm1d, ij_gap: [2, 500]}
  - gauss_seidel
guesses: [ramp]
stop: {criterion: step, tolerance: 1e-6, check: iteration}
repeats: 3
