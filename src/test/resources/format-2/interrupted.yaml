# The sweep was killed during the second run.
problems: [{type: pde, case: 1, grid: [4, 128]}]
methods: [{type: mdspm, m: 2}]
stop: {criterion: error, check: fine, max_iterations: 1500, cpu_limit: 200ms}
history: false
repeats: 1
