format: 1
limits:
  loop_statements: null
  functions_and_procedures: null
  data_structures: null
