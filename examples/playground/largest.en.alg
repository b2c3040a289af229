algorithm "Koine"
var
    scores: Array[1..5] of integer
    best: integer
    i: integer
begin
    scores[1] <- 12
    scores[2] <- 31
    scores[3] <- 7
    scores[4] <- 45
    scores[5] <- 28
    best <- 0
    for i from 1 to 5 do
        if scores[i] > best then
            best <- scores[i]
        end if
    end for
    println("The largest is ", best)
end
