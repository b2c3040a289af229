format: 1
name: "Week 1: read two numbers and print the larger"
tests:
  - {name: first, input: [9, 4], output: 9}
  - {name: second, input: [-3, 2], output: 2}
  - {name: equal, input: [5, 5], output: 5}
