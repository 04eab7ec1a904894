# Matrix Market files, with the baselines that a referee will ask for. Point the paths at your own.
# Takes about 15 seconds on two cores.
problems:
  - {type: file, path: ../data/*.mtx}
  - {type: file, path: ../data/poisson-12.mtx, rhs: ../data/poisson-12-load.txt}
  # A folder of SuiteSparse downloads, each with its own right-hand side:
  # - {type: file, path: ~/suite/**/*.tar.gz, rhs: "{name}_b.mtx"}
methods:
  - {type: mdspm, m: [2, 4], selection: [greedy, scaled], omega: best}
  - {type: dspm2d, ij_gap: best}
  - {type: gauss_seidel, omega: best}
  - {type: cg, preconditioner: [none, ilu]}
  - {type: bicgstab, preconditioner: ilu}
stop: {tolerance: 1e-8}
