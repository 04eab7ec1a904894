# Which m is best, and how much of the gain comes from m and how much from the greedy choice?
# Takes about 40 seconds on two cores.
problems:
  - {type: example2, n: 1000}
  - {type: pde, case: [1, 2, 3], grid: 32}
methods:
  - {type: mdspm, m: {from: 1, to: 64, times: 2}, selection: [greedy, shuffled]}
  - {type: mdspm, m: {from: 1, to: 64, times: 2}, selection: cyclic, ij_gap: 1}
  - {type: dspm2d, ij_gap: best}
stop: {criterion: error, tolerance: 1e-6}
