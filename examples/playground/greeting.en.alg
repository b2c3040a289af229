algorithm "Koine"
var
    name: string
begin
    println("What is your name?")
    input(name)
    println("Hello ", name)
end
