package stats

import (
	"encoding"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"fmt"

	"github.com/decimal/decimal/internal/codec"
)

// A guard makes encoders refuse a defined type. The alias keeps the embedded field unexported.
type guard = codec.Guard

// Only defined types call its methods, so staticcheck would take the fields for unused.
var _ = [...]guard{Accumulator{}.guard, PairAccumulator{}.guard}

// The binary form is the version, the number of columns, and then the counts and
// each sum as little-endian 64-bit words. Text and BSON carry those same bytes.
const (
	formatVersion = 1
	headerSize    = 2
)

// The first release had only the binary form. Elsewhere it wrote an empty object,
// element or document, which it read by leaving the target alone. The readers here
// keep to that, so that the records around one still open. Null empties the target.

// A decoder points to an A, and reads its stored forms.
type decoder[A Accumulator | PairAccumulator] interface {
	*A
	codec.Decoder
}

func readNull[A Accumulator | PairAccumulator](target *A) error {
	return codec.Set(target, *new(A), nil)
}

func storedError(format string, args ...any) error {
	return codec.Invalid("stored accumulator: %s", fmt.Sprintf(format, args...))
}

func (s sums) runsOfWords() [][]uint64 {
	runs := [][]uint64{s.counts}
	for _, power := range s.powers {
		runs = append(runs, power.units)
	}
	return runs
}

// toBinary returns the binary form of s, which is of no use afterwards.
func (s sums) toBinary() ([]byte, error) {
	if s.err != nil {
		return nil, s.err
	}
	s.setMaxScale(commonScale)
	data := []byte{formatVersion, s.columns}
	for _, run := range s.runsOfWords() {
		for _, word := range run {
			data = binary.LittleEndian.AppendUint64(data, word)
		}
	}
	return data, nil
}

// readBinary fills s, which is of no use after an error.
func (s sums) readBinary(data []byte) error {
	runs, size := s.runsOfWords(), headerSize
	for _, run := range runs {
		size += 8 * len(run)
	}
	switch {
	case len(data) > 0 && data[0] != formatVersion:
		return storedError("unknown version %d", data[0])
	case len(data) > 1 && data[1] != s.columns:
		return storedError("it is for %d columns, not %d", data[1], s.columns)
	case len(data) != size:
		return storedError("it has %d bytes, not %d", len(data), size)
	}
	data = data[headerSize:]
	for _, run := range runs {
		for i := range run {
			run[i] = binary.LittleEndian.Uint64(data)
			data = data[8:]
		}
	}
	s.maxScale = len(s.counts) - 1
	for _, c := range s.counts {
		if c > uint64(maxCount-s.n) {
			return storedError("it has more than 2^62 values")
		}
		s.n += int64(c)
	}
	switch {
	case s.possible() && s.isInRange() && !s.hasStrayDigit():
		s.lowerScale()
		return nil
	case s.n == 0:
		return storedError("it has sums but no values")
	}
	return storedError("no values have these sums")
}

func (s sums) toText() ([]byte, error) {
	data, err := s.toBinary()
	return base64.StdEncoding.AppendEncode(nil, data), err
}

func readText(target encoding.BinaryUnmarshaler, text []byte) error {
	if len(text) == 0 {
		return nil
	}
	if len(text) > codec.MaxLength {
		return storedError("it is longer than 1 MiB")
	}
	data, err := base64.StdEncoding.AppendDecode(nil, text)
	if err != nil {
		return storedError("%v", err)
	}
	return target.UnmarshalBinary(data)
}

func readJSON[A Accumulator | PairAccumulator, P decoder[A]](target P, data []byte) error {
	if len(data) > codec.MaxLength {
		return storedError("it is longer than 1 MiB")
	}
	if codec.IsJSONNull(data) {
		return readNull((*A)(target))
	}
	var text string
	if json.Unmarshal(data, &text) == nil {
		return readText(target, []byte(text))
	}
	var members map[string]json.RawMessage
	if json.Unmarshal(data, &members) != nil || len(members) > 0 {
		return storedError("%s is not a JSON string", codec.Quote(codec.Borrow(data)))
	}
	return nil
}

func (s sums) toBSON() (typ byte, data []byte, err error) {
	data, err = s.toBinary()
	v := codec.NewBSONBinary(data)
	return v.Type, v.Data, err
}

func readBSON[A Accumulator | PairAccumulator, P decoder[A]](target P, typ byte, data []byte) error {
	v := codec.BSON{Type: typ, Data: data}
	if v.IsNull() {
		return readNull((*A)(target))
	}
	if v.IsEmptyDocument() {
		return nil
	}
	content, ok := v.Binary()
	if !ok {
		return storedError("%d bytes of BSON type %#02x are not a binary value", len(data), typ)
	}
	return target.UnmarshalBinary(content)
}

func readCBOR[A Accumulator | PairAccumulator, P decoder[A]](target P, item []byte) error {
	if codec.IsCBORNull(item) {
		return readNull((*A)(target))
	}
	return codec.ReadCBOR(target, item)
}

func readYAML(target encoding.TextUnmarshaler, unmarshal func(any) error) error {
	var node codec.YAML
	if err := node.UnmarshalYAML(unmarshal); err != nil || node.IsMapping && node.Len == 0 {
		return err
	}
	return node.Into(target)
}
