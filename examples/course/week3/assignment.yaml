format: 1
name: "Week 3: read N and print 2 to the power of N, by recursion"
requires: [recursion]
tests:
  - {name: zero, input: 0, output: 1}
  - {name: ten, input: 10, output: 1024}
  - {name: large, input: 70, output: 1180591620717411303424, points: 2}
