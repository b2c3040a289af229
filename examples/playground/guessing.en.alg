algorithm "Koine"
var
    secret: integer
    guess: integer
begin
    secret <- randi(20) + 1
    println("Guess my number, from 1 to 20.")
    input(guess)
    while guess <> secret do
        if guess < secret then
            println("Higher!")
        else
            println("Lower!")
        end if
        input(guess)
    end while
    println("You got it!")
end
