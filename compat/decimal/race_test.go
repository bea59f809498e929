//go:build race

package decimal

func init() { raceDetector = true }
