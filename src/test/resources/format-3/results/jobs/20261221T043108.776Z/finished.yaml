# One of each key that format 2 lacks, so that its part of a run's id is pinned.
problems:
  - {type: covariance, n: 9, noise: 0.25}
  - {type: pde, grid: 4, f: x}
methods:
  - {type: mdspm, m: 2, omega: [1.2, best]}
  - {type: mdspm, m: 4, selection: shuffled, seed: 2}
  - {type: dspm2d, ij_gap: best}
  - {type: push, theta: 0.5}
  - {type: cg, preconditioner: [jacobi, ilu, low_rank], rank: 3}
  - {type: cg, preconditioner: low_rank, shift: 0.125}
  - {type: bicgstab, preconditioner: [none, ilu]}
guesses: zero
stop: {criterion: residual, tolerance: 1e-4, check: fine, cpu_limit: 1m}
repeats: auto
