# The whole study at once: size, m, ij_gap, scheme and guess, to one accuracy for every method.
# For a cluster: `plan` estimates about 125 core-hours, and 16 minutes for the longest of its 28,536 runs.
problems:
  - {type: example1, n: {from: 1000, to: 1e6, times: 10}}
  - {type: example2, n: {from: 1000, to: 1e6, times: 10}}
  - {type: pde, case: [1, 2, 3], scheme: [central, upwind], grid: [32, 48, 64, 96, 128, 192, 256]}
  - type: pde
    name: local load
    grid: [64, 128, 256, 512, 1024]
    c: s/h^2
    f: exp(-((x-0.5)^2+(y-0.5)^2)/(2*h)^2)
    parameters: {s: [10, 1, 0.1, 0.01]}
  - {type: covariance, n: [250, 500, 1000, 2000], noise: [10, 1, 0.1]}
methods:
  - {type: mdspm, m: [2, 3, 4, 5, 8, 16, 32]}
  - {type: mdspm, m: [4, 8], selection: cyclic, ij_gap: [1, 7]}
  - {type: dspm2d, ij_gap: [1, 2, 10, 32, 64, 128, 256, 500, 1024]}
  - {type: dspm1d, ij_gap: [2, 500]}
  - {type: gauss_seidel, omega: [0.1, 0.5, 1, 1.3, 1.5, 1.9]}
  - cg
guesses:
  - ramp
  - zero
  - {type: random, seed: {from: 1, to: 10}}
stop: {criterion: residual, tolerance: 1e-8, check: fine, max_iterations: 1e6, cpu_limit: 1h}
repeats: auto
