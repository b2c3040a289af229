algorithm "Koine"
var
    factor: integer
    i: integer
begin
    println("Which number?")
    input(factor)
    for i from 1 to 10 do
        println(i, " x ", factor, " = ", i * factor)
    end for
end
