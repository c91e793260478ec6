def main():
    best = longest = 0
    for start in range(1, 100000):
        n, steps = start, 0
        while n != 1:
            if n % 2:
                n = 3 * n + 1
            else:
                n //= 2
            steps += 1
        if steps > longest:
            best, longest = start, steps
    print(best, longest)


main()
