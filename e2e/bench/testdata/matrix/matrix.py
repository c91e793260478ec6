N = 230


def multiply(a, b, c):
    for i in range(N):
        row = a[i]
        for j in range(N):
            total = 0.0
            for k in range(N):
                total += row[k] * b[k][j]
            c[i][j] = total


a = [[(i + 2 * j) % 7 * 0.5 for j in range(N)] for i in range(N)]
b = [[float((3 * i + j) % 11) for j in range(N)] for i in range(N)]
c = [[0.0] * N for _ in range(N)]
multiply(a, b, c)
print(f"{sum(map(sum, c)):.1f}")
