# Release 1.3.0 ran this job, and then ran it with --retime.
problems: [{type: covariance, n: 1500, length: 0.01}]
methods: [{type: cg, preconditioner: low_rank, rank: 1500}]
stop: {criterion: residual, check: iteration, cpu_limit: 20ms}
history: false
repeats: 1
