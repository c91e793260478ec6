LARGEST = 12


class Board:
    def __init__(self, size):
        self.size = size
        self.solutions = 0
        self.column = [False] * size
        self.rising = [False] * (2 * size)
        self.falling = [False] * (2 * size)

    def place(self, row):
        size = self.size
        if row == size:
            self.solutions += 1
            return
        column, rising, falling = self.column, self.rising, self.falling
        for col in range(size):
            if not column[col] and not rising[row + col] and not falling[row - col + size]:
                column[col] = rising[row + col] = falling[row - col + size] = True
                self.place(row + 1)
                column[col] = rising[row + col] = falling[row - col + size] = False


for size in range(1, LARGEST + 1):
    board = Board(size)
    board.place(0)
    print(f"{size}: {board.solutions}")
