# The whole study at once: size, m, scheme and guess, with every method tuned alike, to one accuracy.
# For a cluster: `plan` estimates about 560 core-hours, and 100 minutes for the longest of its 8,004 runs.
problems:
  - {type: example1, n: {from: 1000, to: 1e6, times: 10}}
  - {type: example2, n: {from: 1000, to: 1e6, times: 10}}
  - {type: pde, case: [1, 2, 3], scheme: [central, upwind], grid: [32, 48, 64, 96, 128, 192, 256]}
  - type: pde
    name: local load
    grid: [64, 128, 256, 512, 1024, 2048]
    c: s/h^2
    f: exp(-((x-0.5)^2+(y-0.5)^2)/(2*h)^2)
    parameters: {s: [10, 1, 0.1, 0.01]}
  - {type: covariance, n: {from: 250, to: 8000, times: 2}, noise: [10, 1, 0.1]}
methods:
  - {type: mdspm, m: [1, 2, 4, 8, 16, 32], selection: [greedy, shuffled], omega: best}
  - {type: dspm2d, ij_gap: best}
  - {type: dspm1d, ij_gap: best}
  - {type: gauss_seidel, omega: best}
  - {type: push, omega: best, theta: [0.03, 0.1, 0.3, 0.6]}
  - {type: cg, preconditioner: [none, jacobi, ilu, low_rank], rank: [30, 100, 300, 1000]}
  - {type: bicgstab, preconditioner: [none, jacobi, ilu]}
guesses:
  - ramp
  - zero
  - random
stop: {criterion: residual, tolerance: 1e-8, check: fine, max_iterations: 1e6, cpu_limit: 10m}
repeats: auto
