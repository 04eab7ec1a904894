# Where does mD-SPM win? Two families that change sides, against gaps, SOR and CG.
# Takes three to four minutes on two cores.
problems:
  # The solution lives within some cells of the load, however large the grid is.
  - type: pde
    name: local load
    grid: [32, 128, 256, 1024]
    c: s/h^2
    f: exp(-((x-0.5)^2+(y-0.5)^2)/(2*h)^2)
    parameters: {s: [1, 0.3]}
  - {type: covariance, n: [50, 250, 1000, 2000], length: [0.1, 0.3]}
  - {type: covariance, n: [50, 250, 1000, 2000], noise: 0.1}
methods:
  - {type: mdspm, m: [1, 2, 4]}
  # The best gap is the grid's side on the PDE, and some tenth of n on a covariance. A small one is many times worse.
  - {type: dspm2d, ij_gap: [2, 7, 32, 128, 170, 256, 1024]}
  # The best omega is 1.3 at s = 1 and 1.47 at s = 0.3. On a large covariance it is far below 1.
  - {type: gauss_seidel, omega: [0.05, 0.15, 0.5, 1.3, 1.47]}
  - cg
guesses: [zero]
stop: {criterion: residual, tolerance: 1e-6, check: fine, cpu_limit: 4s}
repeats: auto
