import random

secret = random.randint(1, 20)
print("Guess my number, from 1 to 20.")
guess = int(input())
while guess != secret:
    if guess < secret:
        print("Higher!")
    else:
        print("Lower!")
    guess = int(input())
print("You got it!")
