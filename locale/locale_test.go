package locale_test

import (
	"bytes"
	"encoding/gob"
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/decimal/decimal/dec128"
	"github.com/decimal/decimal/internal/test/dectest"
	"github.com/decimal/decimal/locale"
)

// The numbers are those of Node.js, for the tag in its usual form.
func TestLookup(t *testing.T) {
	for name, want := range map[string]string{
		"de-DE":                            "de-DE 12.345,5",
		"DE_de.UTF-8":                      "de-DE 12.345,5",
		" de_AT@euro\n":                    "de-AT 12\u00a0345,5",
		"de-CH-1996":                       "de-CH 12'345.5",
		"deu-756":                          "de-CH 12'345.5",
		"de-FR":                            "de-FR 12.345,5",
		"es-419":                           "es-419 12,345.5",
		"en-UK":                            "en-GB 12,345.5",
		"iw":                               "he 12,345.5",
		"sh-BA":                            "sr-Latn-BA 12.345,5",
		"sr_RS.UTF-8@latin":                "sr-Latn-RS 12.345,5",
		"prs":                              "fa-AF ۱۲٬۳۴۵٫۵",
		"uz_UZ@cyrillic":                   "uz-Cyrl-UZ 12\u00a0345,5",
		"sd_IN@devanagari":                 "sd-Deva-IN 12,345.5",
		"zh-hant-tw":                       "zh-Hant-TW 12,345.5",
		"C.UTF-8":                          "en 12,345.5",
		"ar-EG":                            "ar-EG ١٢٬٣٤٥٫٥",
		"ar-EG-u-ca-gregory-nu-latn":       "ar-EG-u-nu-latn 12,345.5",
		"hi-u-nu-deva":                     "hi-u-nu-deva १२,३४५.५",
		"ar-EG-x-u-nu-latn":                "ar-EG ١٢٬٣٤٥٫٥",
		"ar-EG-a-bc-u-nu-latn-x-1":         "ar-EG-u-nu-latn 12,345.5",
		"en-US-u-va-posix":                 "en-US-u-va-posix 12345.5",
		"en_US_POSIX":                      "en-US-u-va-posix 12345.5",
		"en-US-u-va-posix-nu-latn":         "en-US-u-nu-latn-va-posix 12345.5",
		"en-GB-u-va-posix":                 "en-GB 12,345.5",
		"es-US-u-va-posix":                 "es-US 12,345.5",
		"en-US-posix-1996":                 "en-US-u-va-posix 12345.5",
		"en-US-x-va-posix":                 "en-US 12,345.5",
		"en-US-x-posix":                    "en-US 12,345.5",
		"":                                 "!invalid",
		"xx":                               "!invalid",
		"und":                              "!invalid",
		"german":                           "!invalid",
		"de-":                              "!invalid",
		"de--CH":                           "!invalid",
		"de-CHE":                           "!invalid",
		"de CH":                            "!invalid",
		"de-CH,en;q=0.5":                   "!invalid",
		"de-u":                             "!invalid",
		"de-u-nu-thai":                     "!invalid",
		"de" + strings.Repeat("-1996", 60): "!invalid",
	} {
		l, err := locale.Lookup(name)
		got := l.String() + " " + l.Format(dectest.Decimal("12345.5"))
		if err != nil {
			got = dectest.ErrorText(err)
		}
		if got != want {
			t.Errorf("%q: got %+q, %v, want %+q", name, got, err, want)
		}
	}
}

func TestZeroLocaleIsEnglish(t *testing.T) {
	if l := locale.MustLookup("EN"); l != (locale.Locale{}) {
		t.Errorf("got %#v", l)
	}
}

func TestMustLookupPanics(t *testing.T) {
	defer func() {
		if err, _ := recover().(error); !errors.Is(err, dec128.ErrInvalid) {
			t.Errorf("got %v", err)
		}
	}()
	locale.MustLookup("xx")
}

func TestLocaleIsStoredAsItsTag(t *testing.T) {
	type settings struct{ Locale locale.Locale }
	want := settings{locale.MustLookup("de_FR")}
	var stream bytes.Buffer
	var fromJSON, fromGob settings
	data, err := json.Marshal(want)
	err = errors.Join(err, json.Unmarshal(data, &fromJSON), gob.NewEncoder(&stream).Encode(want), gob.NewDecoder(&stream).Decode(&fromGob))
	if string(data) != `{"Locale":"de-FR"}` || fromJSON != want || fromGob != want || err != nil {
		t.Errorf("got %s, %v, %v, %v", data, fromJSON, fromGob, err)
	}
	if err := json.Unmarshal([]byte(`{"Locale":"xx"}`), &fromJSON); err == nil || fromJSON != want {
		t.Errorf("got %v, %v", fromJSON, err)
	}
}

func TestCostToAProgram(t *testing.T) {
	if testing.Short() {
		t.Skip("builds programs")
	}
	build := func(name string) (size int64, startUp []byte) {
		binary := filepath.Join(t.TempDir(), name+".exe")
		if output, err := exec.Command("go", "build", "-o", binary, "./testdata/"+name).CombinedOutput(); err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		command := exec.Command(binary)
		command.Env = append(os.Environ(), "GODEBUG=inittrace=1")
		startUp, err := command.CombinedOutput()
		info, statErr := os.Stat(binary)
		if err := errors.Join(err, statErr); err != nil {
			t.Fatal(err)
		}
		return info.Size(), startUp
	}
	with, startUp := build("with")
	without, _ := build("without")
	t.Logf("the package adds %d bytes, with its code and debug information", with-without)
	if with-without > 400_000 {
		t.Error("that is too many")
	}
	if !bytes.Contains(startUp, []byte("init os ")) || bytes.Contains(startUp, []byte("/locale ")) {
		t.Errorf("at start-up:\n%s", startUp)
	}
}
