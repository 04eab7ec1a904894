{problems: [{type: example1, n: [5, 6]}], methods: [gauss_seidel], stop: step, repeats: 1}
