format: 2
name: "Week 4: fever"
task:
  en: |
    Write a function `fahrenheit(C)` that multiplies by **1.8** and adds **32**.
    Then ask for a temperature, and print it in Fahrenheit.
  de: |
    Schreibe eine Funktion `fahrenheit(C)`, die mit **1,8** multipliziert und **32** addiert.
    Frage dann nach einer Temperatur und gib sie in Fahrenheit aus.
starter: |
  function fahrenheit(C)
      return C
  end function
solution: |
  function fahrenheit(C)
      return C * 1.8 + 32
  end function
  input C
  output fahrenheit(C)
match: numbers
tests:
  - {name: body, input: 37, output: 98.6}
  - {name: comma, input: "38,5", output: "101,3"}
  - {name: boiling, call: fahrenheit(100), result: 212}
  - {name: frost, input: -40, output: -40, hidden: true}
