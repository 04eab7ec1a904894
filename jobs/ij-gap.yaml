# The paper tries two gaps. Is there a better one, and does mD-SPM still beat it?
# Takes about 20 seconds on two cores.
problems:
  - {type: example2, n: 1000}
  - {type: pde, case: [1, 2, 3], grid: 32}
methods:
  - {type: dspm2d, ij_gap: [{from: 1, to: 512, times: 2}, 3, 31, 33, 100, 300, 500, 700, 900, 992, 999, best]}
  - {type: dspm1d, ij_gap: [{from: 1, to: 512, times: 2}, 3, 31, 33, 100, 300, 500, 700, 900, 992, 999, best]}
  - {type: mdspm, m: [2, 4]}
stop: {criterion: error, tolerance: 1e-6}
