# The example problem, diffusion in a cube, with and without a jump in its coefficient.
# docs/plugins.md shows how to build its jar.
name: cube
problems:
  - {type: cube, grid: [6, 10, 14], jump: [1, 100], solution: normal}
methods:
  - {type: mdspm, m: [2, 4], selection: [greedy, scaled]}
  - {type: dspm2d, ij_gap: best}
  - {type: cg, preconditioner: jacobi}
guesses: [zero]
