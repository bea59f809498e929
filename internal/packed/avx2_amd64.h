// The high halves of the floats 10^0 to 10^7, whose low halves are 0.
DATA tens<>+0(SB)/8, $0x402400003ff00000
DATA tens<>+8(SB)/8, $0x408f400040590000
DATA tens<>+16(SB)/8, $0x40f86a0040c38800
DATA tens<>+24(SB)/8, $0x416312d0412e8480
GLOBL tens<>(SB), RODATA|NOPTR, $32

#define FOUR(name, word) \
	DATA name+0(SB)/8, word  \
	DATA name+8(SB)/8, word  \
	DATA name+16(SB)/8, word \
	DATA name+24(SB)/8, word \
	GLOBL name(SB), RODATA|NOPTR, $32

FOUR(tenTo8<>, $0x4197d78400000000)
FOUR(twoTo52<>, $0x4330000000000000)
