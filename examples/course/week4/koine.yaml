format: 1
limits:
  functions_and_procedures: 1
