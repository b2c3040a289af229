# The product of all whole numbers up to N.
def FACTORIAL(N):
    if N <= 1:
        return 1
    return N * FACTORIAL(N - 1)


print("10! =", FACTORIAL(10))  # 3628800
