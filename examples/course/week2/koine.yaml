format: 1
limits:
  loop_statements: 1
