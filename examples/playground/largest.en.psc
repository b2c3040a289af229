algorithm Koine
    define best as integer
    define i as integer

    dimension scores[5]
    scores[1] <- 12
    scores[2] <- 31
    scores[3] <- 7
    scores[4] <- 45
    scores[5] <- 28
    best <- 0
    for i <- 1 to 5 do
        if scores[i] > best then
            best <- scores[i]
        end if
    end for
    output "The largest is ", best
end
