//go:build !purego

#include "textflag.h"

// LOAD puts the signed magnitudes of the four values at offset(base) into out. It
// ORs the magnitudes into Y4, and the tags' differences from tag into Y5. Y7 is 0.
#define LOAD(offset, base, tag, out) \
	VMOVDQU     offset(base), Y2         \
	VPUNPCKLQDQ offset+32(base), Y2, out \
	VPUNPCKHQDQ offset+32(base), Y2, Y1  \
	VPCMPGTQ    Y1, Y7, Y2               \
	VPOR        out, Y4, Y4              \
	VPXOR       tag, Y1, Y1              \
	VPOR        Y1, Y5, Y5               \
	VPXOR       Y2, out, out             \
	VPSUBQ      Y2, out, out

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

// func scanAVX2(block []Value, tag uint64) (sum int64, magnitudes, tags uint64)
TEXT ·scanAVX2(SB), NOSPLIT, $0-56
	MOVQ  block_base+0(FP), SI
	MOVQ  block_len+8(FP), CX
	SPREAD(tag+24(FP), X6, Y6)
	VPXOR Y3, Y3, Y3 // sum
	VPXOR Y4, Y4, Y4
	VPXOR Y5, Y5, Y5
	VPXOR Y7, Y7, Y7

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

	FOLD(VPADDQ, Y3, X3)
	FOLD(VPOR, Y4, X4)
	FOLD(VPOR, Y5, X5)
	VMOVQ X3, sum+32(FP)
	VMOVQ X4, magnitudes+40(FP)
	VMOVQ X5, tags+48(FP)
	VZEROUPPER
	RET

// func scanPairsAVX2(xs, ys []Value, tagX, tagY uint64) (low, middle, high int64, magnitudes, tags uint64)
TEXT ·scanPairsAVX2(SB), NOSPLIT, $0-104
	MOVQ  xs_base+0(FP), SI
	MOVQ  xs_len+8(FP), CX
	MOVQ  ys_base+24(FP), DI
	SPREAD(tagX+48(FP), X6, Y6)
	SPREAD(tagY+56(FP), X8, Y8)
	SPREAD($(1<<26-1), X9, Y9)
	VPXOR Y3, Y3, Y3    // low
	VPXOR Y10, Y10, Y10 // middle
	VPXOR Y11, Y11, Y11 // high
	VPXOR Y4, Y4, Y4
	VPXOR Y5, Y5, Y5
	VPXOR Y7, Y7, Y7

loop:
	AHEAD(0, SI)
	AHEAD(0, DI)
	LOAD(0, SI, Y6, Y0)
	LOAD(0, DI, Y8, Y12)
	VPSRLQ $26, Y0, Y13
	VPSRLQ $26, Y12, Y14
	VPAND  Y9, Y0, Y0
	VPAND  Y9, Y12, Y12
	ACCUMULATE(Y0, Y12, Y3)
	ACCUMULATE(Y0, Y14, Y10)
	ACCUMULATE(Y13, Y12, Y10)
	ACCUMULATE(Y13, Y14, Y11)
	ADDQ   $64, SI
	ADDQ   $64, DI
	SUBQ   $4, CX
	JNZ    loop

	FOLD(VPADDQ, Y3, X3)
	FOLD(VPADDQ, Y10, X10)
	FOLD(VPADDQ, Y11, X11)
	FOLD(VPOR, Y4, X4)
	FOLD(VPOR, Y5, X5)
	VMOVQ X3, low+64(FP)
	VMOVQ X10, middle+72(FP)
	VMOVQ X11, high+80(FP)
	VMOVQ X4, magnitudes+88(FP)
	VMOVQ X5, tags+96(FP)
	VZEROUPPER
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
	TESTL $(3<<27), CX // OSXSAVE and AVX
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
