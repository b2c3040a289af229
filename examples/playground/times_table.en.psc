algorithm Koine
    define factor as integer
    define i as integer

    output "Which number?"
    input factor
    for i <- 1 to 10 do
        output i, " x ", factor, " = ", i * factor
    end for
end
