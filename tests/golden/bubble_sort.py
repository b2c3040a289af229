# Swaps neighbours until the largest has risen to the end, again and again.
def SORTED(ITEMS):
    for PASS in range(1, len(ITEMS)):
        for I in range(len(ITEMS) - PASS):
            if ITEMS[I] > ITEMS[I + 1]:
                # They are in the wrong order.
                ITEMS[I], ITEMS[I + 1] = ITEMS[I + 1], ITEMS[I]
    return ITEMS


print(SORTED([31, 4, 15, 9, 26]))
