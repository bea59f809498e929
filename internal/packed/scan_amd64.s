//go:build !purego

#include "textflag.h"
#include "avx2_amd64.h"

FOUR(low26<>, $0x3ffffff)

// SPLIT puts the magnitudes of the four values at offset(base) into out, and ORs them
// into Y4. It leaves their tags in Y1, and masks for their signs in Y2. Y7 is 0.
#define SPLIT(offset, base, out) \
	VMOVDQU     offset(base), Y2         \
	VPUNPCKLQDQ offset+32(base), Y2, out \
	VPUNPCKHQDQ offset+32(base), Y2, Y1  \
	VPCMPGTQ    Y1, Y7, Y2               \
	VPOR        out, Y4, Y4

#define SIGN(out) \
	VPXOR  Y2, out, out \
	VPSUBQ Y2, out, out

// LOAD gives the magnitudes their signs, and ORs the tags' differences from scale into Y5.
#define LOAD(offset, base, scale, out) \
	SPLIT(offset, base, out) \
	VPXOR scale, Y1, Y1      \
	VPOR  Y1, Y5, Y5         \
	SIGN(out)

// PAD multiplies the magnitudes by 10^gap, and then does what LOAD does. It leaves the gaps in
// Y1. Below 2^52 an integer is the low bits of the float that is 2^52 more, and products
// of floats are exact. A larger product shows in the exponent, and so in Y4.
#define PAD(offset, base, scale, out) \
	SPLIT(offset, base, out)          \
	VPSUBQ    Y1, scale, Y1           \
	VPOR      Y1, Y5, Y5              \
	VPOR      twoTo52<>(SB), out, out \
	VSUBPD    twoTo52<>(SB), out, out \
	VPERMD    tens<>(SB), Y1, Y13     \
	VPSLLQ    $32, Y13, Y13           \
	VMULPD    Y13, out, out           \
	VMULPD    tenTo8<>(SB), out, Y13  \
	VPSLLQ    $60, Y1, Y14            \
	VBLENDVPD Y14, Y13, out, out      \
	VADDPD    twoTo52<>(SB), out, out \
	VPXOR     twoTo52<>(SB), out, out \
	VPOR      out, Y4, Y4             \
	SIGN(out)

// AHEAD fetches two pages ahead. A long column is bound by memory, and the
// processor's own prefetching stops at each page. It cannot fault past the end.
#define AHEAD(offset, base) PREFETCHT1 8192+offset(base)

#define SPREAD(word, x, y) \
	MOVQ         word, AX \
	VMOVQ        AX, x    \
	VPBROADCASTQ x, y

// ACCUMULATE adds the products of the signed low 32 bits of each lane to sum.
#define ACCUMULATE(a, b, sum) \
	VPMULDQ a, b, Y2 \
	VPADDQ  Y2, sum, sum

// FOLD combines the four lanes of y with op, into the low lane of x.
#define FOLD(op, y, x) \
	VEXTRACTI128 $1, y, X0    \
	op           X0, x, x     \
	VPSHUFD      $0xee, x, X0 \
	op           X0, x, x

// START clears the sums in Y3, Y10 and Y11, and the ORs in Y4 and Y5.
#define START \
	VPXOR Y3, Y3, Y3    \
	VPXOR Y10, Y10, Y10 \
	VPXOR Y11, Y11, Y11 \
	VPXOR Y4, Y4, Y4    \
	VPXOR Y5, Y5, Y5    \
	VPXOR Y7, Y7, Y7

// MULTIPLY adds the products of Y0 and Y12 to the low, middle and high sums.
#define MULTIPLY \
	VPSRLQ $26, Y0, Y13           \
	VPSRLQ $26, Y12, Y14          \
	VPAND  low26<>(SB), Y0, Y0    \
	VPAND  low26<>(SB), Y12, Y12  \
	ACCUMULATE(Y0, Y12, Y3)       \
	ACCUMULATE(Y0, Y14, Y10)      \
	ACCUMULATE(Y13, Y12, Y10)     \
	ACCUMULATE(Y13, Y14, Y11)

// FINISH leaves what START cleared in the low lanes.
#define FINISH \
	FOLD(VPADDQ, Y3, X3)   \
	FOLD(VPADDQ, Y10, X10) \
	FOLD(VPADDQ, Y11, X11) \
	FOLD(VPOR, Y4, X4)     \
	FOLD(VPOR, Y5, X5)     \
	VZEROUPPER

// func scanAVX2(block []Value, scale uint64) (sum int64, magnitudes, tags uint64)
TEXT ·scanAVX2(SB), NOSPLIT, $0-56
	MOVQ block_base+0(FP), SI
	MOVQ block_len+8(FP), CX
	SPREAD(scale+24(FP), X6, Y6)
	START

loop:
	AHEAD(0, SI)
	AHEAD(64, SI)
	LOAD(0, SI, Y6, Y0)
	VPADDQ Y0, Y3, Y3
	LOAD(64, SI, Y6, Y0)
	VPADDQ Y0, Y3, Y3
	ADDQ   $128, SI
	SUBQ   $8, CX
	JNZ    loop

	FINISH
	VMOVQ X3, sum+32(FP)
	VMOVQ X4, magnitudes+40(FP)
	VMOVQ X5, tags+48(FP)
	RET

// func scanPaddedAVX2(block []Value, scale uint64) (sum int64, magnitudes, tags uint64)
TEXT ·scanPaddedAVX2(SB), NOSPLIT, $0-56
	MOVQ block_base+0(FP), SI
	MOVQ block_len+8(FP), CX
	SPREAD(scale+24(FP), X6, Y6)
	START

loop:
	AHEAD(0, SI)
	AHEAD(64, SI)
	PAD(0, SI, Y6, Y0)
	VPADDQ Y0, Y3, Y3
	PAD(64, SI, Y6, Y0)
	VPADDQ Y0, Y3, Y3
	ADDQ   $128, SI
	SUBQ   $8, CX
	JNZ    loop

	FINISH
	VMOVQ X3, sum+32(FP)
	VMOVQ X4, magnitudes+40(FP)
	VMOVQ X5, tags+48(FP)
	RET

// func scanPairsAVX2(xs, ys []Value, scaleX, scaleY uint64) (low, middle, high int64, magnitudes, tags, leastGap uint64)
TEXT ·scanPairsAVX2(SB), NOSPLIT, $0-112
	MOVQ xs_base+0(FP), SI
	MOVQ xs_len+8(FP), CX
	MOVQ ys_base+24(FP), DI
	SPREAD(scaleX+48(FP), X6, Y6)
	SPREAD(scaleY+56(FP), X8, Y8)
	START

loop:
	AHEAD(0, SI)
	AHEAD(0, DI)
	LOAD(0, SI, Y6, Y0)
	LOAD(0, DI, Y8, Y12)
	MULTIPLY
	ADDQ $64, SI
	ADDQ $64, DI
	SUBQ $4, CX
	JNZ  loop

	FINISH
	VMOVQ X3, low+64(FP)
	VMOVQ X10, middle+72(FP)
	VMOVQ X11, high+80(FP)
	VMOVQ X4, magnitudes+88(FP)
	VMOVQ X5, tags+96(FP)
	MOVQ  $0, leastGap+104(FP)
	RET

// func scanPairsPaddedAVX2(xs, ys []Value, scaleX, scaleY uint64) (low, middle, high int64, magnitudes, tags, leastGap uint64)
TEXT ·scanPairsPaddedAVX2(SB), NOSPLIT, $0-112
	MOVQ xs_base+0(FP), SI
	MOVQ xs_len+8(FP), CX
	MOVQ ys_base+24(FP), DI
	SPREAD(scaleX+48(FP), X6, Y6)
	SPREAD(scaleY+56(FP), X8, Y8)
	START
	VPCMPEQD Y9, Y9, Y9 // the least gap

loop:
	AHEAD(0, SI)
	AHEAD(0, DI)
	PAD(0, SI, Y6, Y0)
	VMOVDQA Y1, Y15
	PAD(0, DI, Y8, Y12)
	VPADDD  Y1, Y15, Y15
	VPMINUD Y15, Y9, Y9
	MULTIPLY
	ADDQ $64, SI
	ADDQ $64, DI
	SUBQ $4, CX
	JNZ  loop

	FOLD(VPMINUD, Y9, X9)
	FINISH
	VMOVQ X3, low+64(FP)
	VMOVQ X10, middle+72(FP)
	VMOVQ X11, high+80(FP)
	VMOVQ X4, magnitudes+88(FP)
	VMOVQ X5, tags+96(FP)
	VMOVQ X9, leastGap+104(FP)
	RET

// func detectAVX2() bool
TEXT ·detectAVX2(SB), NOSPLIT, $0-1
	MOVB $0, ret+0(FP)
	XORL AX, AX
	CPUID
	CMPL AX, $7 // the highest leaf
	JB   done
	MOVL $1, AX
	CPUID
	NOTL CX
	TESTL $(3<<27|1<<12), CX // OSXSAVE, AVX and FMA
	JNZ  done
	XORL CX, CX
	XGETBV
	NOTL AX
	TESTL $6, AX // XMM and YMM state
	JNZ  done
	MOVL $7, AX
	XORL CX, CX
	CPUID
	BTL  $5, BX // AVX2
	SETCS ret+0(FP)

done:
	RET
