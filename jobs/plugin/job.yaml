# The example plug-in beside mD-SPM and the baselines, on the paper's problems.
# docs/plugins.md shows how to build its jar.
name: plugin
problems:
  - {type: example1, n: 1000}
  - {type: example2, n: 1000}
  - {type: pde, case: [1, 2, 3], grid: 32}
methods:
  - {type: threshold, theta: [0.1, 0.5], omega: best}
  - {type: mdspm, m: [2, 4], omega: best}
  - {type: dspm2d, ij_gap: best}
  - {type: gauss_seidel, omega: best}
stop: {criterion: error, tolerance: 1e-6}
