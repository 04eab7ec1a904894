# Does the ranking depend on the paper's one initial guess?
# Takes about a minute on two cores.
problems:
  - {type: example1, n: 1000}
  - {type: pde, case: [1, 2, 3], grid: 32}
methods:
  - {type: mdspm, m: [2, 5]}
  - {type: dspm2d, ij_gap: [2, 500, best]}
  - gauss_seidel
guesses:
  - ramp
  - zero
  - {type: constant, value: [-1, 10]}
  - {type: sine, mode: [1, 8, 64]}
  - {type: random, seed: {from: 1, to: 10}}
stop: {criterion: error, tolerance: 1e-6}
