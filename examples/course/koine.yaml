# What the whole course forbids at first. Each week's folder lifts some of it.
format: 1
limits:
  loop_statements: 0
  functions_and_procedures: 0
  data_structures: 0
