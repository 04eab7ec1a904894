# One of each problem, method and guess, so that every part of a run's id is pinned.
problems:
  - {type: example1, n: 9}
  - {type: example2, n: 9, name: second, storage: dense}
  - {type: pde, case: 3, grid: 3}
  - {type: pde, a: "sin(pi x)^2", b: "-y/2", grid: 3, scheme: upwind, symmetrize: true}
  - {type: file, path: matrix.mtx, rhs: vector.txt}
methods:
  - {type: mdspm, m: 3, selection: [greedy, scaled, cyclic, random], ij_gap: 2, seed: 5}
  - {type: dspm2d, ij_gap: 2}
  - {type: dspm1d, ij_gap: 2}
  - {type: gauss_seidel, omega: 1.1}
  - cg
guesses: [ramp, zero, {type: constant, value: 2}, {type: random, seed: 3}, {type: sine, mode: 2}, {type: file, path: vector.txt}]
stop: {criterion: residual, tolerance: 1e-2, check: iteration}
repeats: 1
