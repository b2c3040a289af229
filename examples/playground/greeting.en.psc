algorithm Koine
    output "What is your name?"
    input name
    output "Hello ", name
end
