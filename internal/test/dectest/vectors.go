package dectest

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"
)

// A Vector is one recorded question and its answer.
type Vector struct {
	Op   string
	Args []string
	Want string
}

// Vectors reads testdata/name.tsv, for a test one directory below the root.
// If VECTORS names a directory, it reads the file from there instead.
func Vectors(t testing.TB, name string) []Vector {
	t.Helper()
	dir := os.Getenv("VECTORS")
	if dir == "" {
		dir = filepath.Join("..", "testdata")
	}
	data, err := os.ReadFile(filepath.Join(dir, name+".tsv"))
	if err != nil {
		t.Fatal(err)
	}
	var vectors []Vector
	for line := range strings.Lines(string(data)) {
		if strings.HasPrefix(line, "#") {
			continue
		}
		fields := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		for i, field := range fields {
			if strings.Contains(field, `\`) {
				fields[i] = escape.ReplaceAllStringFunc(field, unescape)
			}
		}
		last := len(fields) - 1
		vectors = append(vectors, Vector{fields[0], fields[1:last], fields[last]})
	}
	if len(vectors) == 0 {
		t.Fatalf("no vectors in %s", name)
	}
	return vectors
}

var escape = regexp.MustCompile(`(\\u[0-9a-f]{4})+`)

func unescape(s string) string {
	var units []uint16
	for _, unit := range strings.Split(s, `\u`)[1:] {
		units = append(units, uint16(Hex(unit)))
	}
	return string(utf16.Decode(units))
}

// Check reports a wrong answer.
func (v Vector) Check(t testing.TB, got string) {
	t.Helper()
	if got != v.Want {
		t.Errorf("%s %+q = %+q, want %+q", v.Op, v.Args, got, v.Want)
	}
}

// Int reads an argument that is a decimal integer.
func Int(s string) int64 {
	n, err := strconv.ParseInt(s, 10, 64)
	if err != nil {
		panic(err)
	}
	return n
}

// Hex reads an argument that is a hexadecimal integer.
func Hex(s string) uint64 {
	n, err := strconv.ParseUint(s, 16, 64)
	if err != nil {
		panic(err)
	}
	return n
}
