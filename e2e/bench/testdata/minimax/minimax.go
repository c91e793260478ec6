package main

import "fmt"

type game struct {
	board   [3][3]int32
	visited int
}

func (g *game) wins(p int32) bool {
	b := &g.board
	for i := range 3 {
		if b[i][0] == p && b[i][1] == p && b[i][2] == p || b[0][i] == p && b[1][i] == p && b[2][i] == p {
			return true
		}
	}
	return b[1][1] == p && (b[0][0] == p && b[2][2] == p || b[0][2] == p && b[2][0] == p)
}

func (g *game) score(player int32, free int) int {
	g.visited++
	if g.wins(-player) {
		return -1
	}
	if free == 0 {
		return 0
	}
	best := -1
	for r := range 3 {
		for c := range 3 {
			if g.board[r][c] == 0 {
				g.board[r][c] = player
				best = max(best, -g.score(-player, free-1))
				g.board[r][c] = 0
			}
		}
	}
	return best
}

func main() {
	var g game
	total := 0
	for range 40 {
		total += g.score(1, 9)
	}
	fmt.Println(total, g.visited)
}
