format: 1
name: "Week 2: add up numbers until a 0 comes"
requires: [while]
tests:
  - {name: some, input: [4, 7, 1, 0], output: 12, points: 2}
  - {name: none, input: [0], output: 0}
