package api

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// lookedFor matches the methods that fmt, log/slog, flag, an encoder or a database driver looks
// for by name. It is broad, since their lists grow: most are Marshal or Scan and a format's name.
var lookedFor = regexp.MustCompile(`^(Marshal|Unmarshal|Encode|Decode|CodecEncode|CodecDecode|Gob|Scan|Gorm|JSON|Implements|Skip|Msg)` +
	`|(Value|Valuer|Text|Binary|JSON|BSON|YAML|XML|Schema|DB)$` +
	`|^(String|GoString|Format|Error|IsZero|IsNull|IsEmpty|Compose|Decompose|Set|Get|Type|ReadFrom|WriteTo|Dimensions|BoundTypes|Bounds)$`)

// gainedHooks returns the lines of now that give such a method to a released type.
func gainedHooks(released, now []string) (gained []string) {
	for _, line := range Missing(now, released) {
		path, _, _ := strings.Cut(line, " ")
		names := strings.Split(path, ".") // the package, the type and the method
		isReleasedType := func(old string) bool { return strings.HasPrefix(old, names[0]+"."+names[1]+" type") }
		if len(names) == 3 && lookedFor.MatchString(names[2]) && slices.ContainsFunc(released, isReleasedType) {
			gained = append(gained, line)
		}
	}
	return gained
}

func readLines(t *testing.T, file string) []string {
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return strings.FieldsFunc(string(data), func(r rune) bool { return r == '\n' })
}

// A user's struct that embeds a type inherits its new method, which is then called in place of the
// struct's own method or fields. The lists of the releases never change, so make api cannot allow that.
func TestReleasedTypesGainNoHook(t *testing.T) {
	if testing.Short() {
		t.Skip("runs the go command")
	}
	listings, err := filepath.Glob(root + "/testdata/releases/*/api.txt")
	if err != nil || len(listings) == 0 {
		t.Fatalf("found no release's names: %v", err)
	}
	for _, listing := range listings {
		if gained := gainedHooks(readLines(t, listing), exported(t, nil)); len(gained) > 0 {
			t.Errorf("these change what users' types do that embed a type of %s:\n%s", listing, strings.Join(gained, "\n"))
		}
	}
}

func TestHooksAreToldFromOtherNames(t *testing.T) {
	released := []string{"p.T type", "p.T.String pointer func() (string)"}
	for line, isHook := range map[string]bool{
		"p.T.Format value func(fmt.State, rune)": true, "p.T.MarshalJSONTo value func()": true, "p.T.UnmarshalYAML pointer func()": true,
		"p.T.AppendText value func()": true, "p.T.LogValue value func()": true, "p.T.NumericValue value func()": true, "p.T.IsZero value func()": true,
		"p.T.Decompose value func()": true, "p.T.ScanNumeric pointer func()": true, "p.T.String value func() (string)": true,
		"p.T.String pointer func() (string)": false, "p.T.Equal value func(p.T)": false, "p.New.MarshalJSON value func()": false, "p.Scan func()": false,
	} {
		if got := gainedHooks(released, []string{line}); (len(got) > 0) != isHook {
			t.Errorf("%s: gained %q", line, got)
		}
	}
}
