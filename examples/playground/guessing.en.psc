algorithm Koine
    define secret as integer
    define guess as integer

    secret <- random_integer(1, 20)
    output "Guess my number, from 1 to 20."
    input guess
    while guess <> secret do
        if guess < secret then
            output "Higher!"
        else
            output "Lower!"
        end if
        input guess
    end while
    output "You got it!"
end
