package main

import (
	"fmt"
	"log"
	"math"
	"strconv"
)

// A pool has distinct texts, each after a byte with its length.
type pool struct {
	entries []string
	offsets map[string]int
	size    int
}

// add returns the source of a text's offset.
func (p *pool) add(text string) string {
	if _, known := p.offsets[text]; !known {
		if len(text) > math.MaxUint8 || p.size > math.MaxUint16 {
			log.Fatalf("the pool has no room for %q", text)
		}
		if p.offsets == nil {
			p.offsets = make(map[string]int)
		}
		quoted := strconv.Quote(text)
		p.entries = append(p.entries, fmt.Sprintf(`\x%02x%s`, len(text), quoted[1:len(quoted)-1]))
		p.offsets[text], p.size = p.size, p.size+1+len(text)
	}
	return strconv.Itoa(p.offsets[text])
}

func (p *pool) source() string {
	return `const pool = "` + wrap(p.entries, "", "\" +\n\"") + "\"\n"
}
