//go:build !purego

#include "textflag.h"

// FOUR takes the four values at offset(SI). It gathers their magnitudes in Y0
// and their tags in Y1, and makes Y2 all ones for each negative value.
#define FOUR(offset) \
	VMOVDQU     offset(SI), Y2        \
	VPUNPCKLQDQ offset+32(SI), Y2, Y0 \
	VPUNPCKHQDQ offset+32(SI), Y2, Y1 \
	VPCMPGTQ    Y1, Y7, Y2            \
	VPOR        Y0, Y4, Y4            \
	VPXOR       Y6, Y1, Y1            \
	VPOR        Y1, Y5, Y5            \
	VPXOR       Y2, Y0, Y0            \
	VPSUBQ      Y2, Y0, Y0            \
	VPADDQ      Y0, Y3, Y3

// FOLD combines the four lanes of y with op, into the low lane of x.
#define FOLD(op, y, x) \
	VEXTRACTI128 $1, y, X0    \
	op           X0, x, x     \
	VPSHUFD      $0xee, x, X0 \
	op           X0, x, x

// func scanAVX2(block []Value, tag uint64) (sum int64, magnitudes, tags uint64)
TEXT ·scanAVX2(SB), NOSPLIT, $0-56
	MOVQ         block_base+0(FP), SI
	MOVQ         block_len+8(FP), CX
	MOVQ         tag+24(FP), AX
	VMOVQ        AX, X6
	VPBROADCASTQ X6, Y6
	VPXOR        Y3, Y3, Y3 // sum
	VPXOR        Y4, Y4, Y4 // magnitudes
	VPXOR        Y5, Y5, Y5 // tags
	VPXOR        Y7, Y7, Y7 // zero

loop:
	// A long column is bound by memory, and the processor's own prefetching
	// stops at each page. A prefetch past the end cannot fault.
	PREFETCHT1 8192(SI)
	PREFETCHT1 8256(SI)
	FOUR(0)
	FOUR(64)
	ADDQ $128, SI
	SUBQ $8, CX
	JNZ  loop

	FOLD(VPADDQ, Y3, X3)
	FOLD(VPOR, Y4, X4)
	FOLD(VPOR, Y5, X5)
	VMOVQ X3, sum+32(FP)
	VMOVQ X4, magnitudes+40(FP)
	VMOVQ X5, tags+48(FP)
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
