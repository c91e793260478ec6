package main

import "fmt"

type customer struct {
	arrival, work int32
	next          *customer
}

type queue struct {
	first, last *customer
	length      int
}

func (q *queue) add(c *customer) {
	if q.length == 0 {
		q.first = c
	} else {
		q.last.next = c
	}
	q.last = c
	q.length++
}

// serve returns how long a customer has spent, if one leaves.
func (q *queue) serve(now int32) int32 {
	if q.length == 0 {
		return 0
	}
	q.first.work--
	if q.first.work > 0 {
		return 0
	}
	spent := now - q.first.arrival
	q.first = q.first.next
	q.length--
	return spent
}

func main() {
	queues := make([]*queue, 6)
	for i := range queues {
		queues[i] = new(queue)
	}
	var seed, spent int32 = 1, 0
	for now := range int32(6000000) {
		seed = (seed*1103 + 12345) % 1000003
		shortest := queues[0]
		for _, q := range queues[1:] {
			if q.length < shortest.length {
				shortest = q
			}
		}
		shortest.add(&customer{arrival: now, work: 1 + seed%10})
		for _, q := range queues {
			spent += q.serve(now)
		}
	}
	fmt.Println(spent)
}
