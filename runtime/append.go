package runtime

import (
	"maps"
	"unsafe"
	"weak"
)

const (
	// shortString is the length up to which a copy is cheaper than any record.
	shortString = 32
	// smallString is the length up to which a lost record costs only a small copy.
	smallString = 1024
	// cacheBits sizes the two caches of a tailTable.
	cacheBits = 8
)

// tailTable knows the spare capacity of the buffers that Append allocated, and
// finds it from a string's address. The used bytes of a buffer belong to strings
// and never change. Only the string that ends where they end may grow in place,
// so of two variables that share a string, the second to append gets a copy.
type tailTable struct {
	// small keeps its buffers alive, and a collision evicts one.
	small [1 << cacheBits][]byte
	// large loses no live buffer and keeps no dead one; recent is its cache.
	large   map[uintptr]*largeTail
	recent  [1 << cacheBits]*largeTail
	sweepAt int
}

// largeTail is the record of one large buffer. The weak pointer tells the
// buffer from whatever is allocated at its address after it dies.
type largeTail struct {
	address        uintptr
	data           weak.Pointer[byte]
	used, capacity int
}

// Append returns text + piece, in amortised time proportional to piece when
// text came from an earlier Append. It fails past the limit of one string.
func (s *System) Append(text, piece string) string {
	length := uint(len(text)) + uint(len(piece))
	if length <= shortString || length > maxStringLength || text == "" || piece == "" {
		return Join(text, piece)
	}
	// With no spare capacity, this view is only ever read.
	buffer := unsafe.Slice(unsafe.StringData(text), len(text))
	if length <= smallString {
		buffer = s.tails.appendSmall(buffer, piece)
	} else {
		buffer = s.tails.appendLarge(buffer, piece)
	}
	return unsafe.String(&buffer[0], len(buffer))
}

func (t *tailTable) appendSmall(text []byte, piece string) []byte {
	known := &t.small[cacheSlot(text)]
	if len(*known) == len(text) && &(*known)[0] == &text[0] && len(piece) <= cap(*known)-len(text) {
		*known = append(*known, piece...)
		return *known
	}
	grown := append(text, piece...)
	t.small[cacheSlot(grown)] = grown
	return grown
}

func (t *tailTable) appendLarge(text []byte, piece string) []byte {
	cached := &t.recent[cacheSlot(text)]
	if *cached == nil || (*cached).address != address(text) {
		*cached = t.large[address(text)]
	}
	if tail := *cached; tail != nil && tail.used == len(text) &&
		len(piece) <= tail.capacity-tail.used && tail.data.Value() == &text[0] {
		tail.used += len(piece)
		return append(unsafe.Slice(&text[0], tail.capacity)[:len(text)], piece...)
	}
	grown := append(text, piece...)
	t.record(grown)
	return grown
}

func (t *tailTable) record(buffer []byte) {
	if t.large == nil {
		t.large = map[uintptr]*largeTail{}
	}
	if len(t.large) >= t.sweepAt {
		maps.DeleteFunc(t.large, func(_ uintptr, tail *largeTail) bool { return tail.data.Value() == nil })
		t.sweepAt = 2*len(t.large) + 64
	}
	tail := &largeTail{address(buffer), weak.Make(&buffer[0]), len(buffer), cap(buffer)}
	t.large[tail.address] = tail
	t.recent[cacheSlot(buffer)] = tail
}

func address(buffer []byte) uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(buffer))) }

// cacheSlot spreads addresses by Fibonacci hashing.
func cacheSlot(buffer []byte) uint64 {
	return uint64(address(buffer)) * 0x9e3779b97f4a7c15 >> (64 - cacheBits)
}
