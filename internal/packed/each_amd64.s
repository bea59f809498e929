//go:build !purego

#include "textflag.h"
#include "avx2_amd64.h"

FOUR(signBit<>, $0x8000000000000000)
FOUR(twoTo51<>, $0x4320000000000000)
FOUR(rounder<>, $0x4338000000000000) // 1.5 × 2^52: added to a float, it leaves the nearest integer in the low bits
FOUR(notBelow8<>, $0x7ffffffffffffff8)

// AHEAD fetches 16 groups ahead, since a long column is bound by memory. It cannot fault past the end.
#define AHEAD(base) PREFETCHT0 1024(base)

// LOAD puts the magnitudes and the tags of the group at base into two registers, in the order 0, 2, 1, 3.
#define LOAD(base, magnitudes, tags) \
	AHEAD(base)                            \
	VMOVDQU     (base), tags               \
	VPUNPCKLQDQ 32(base), tags, magnitudes \
	VPUNPCKHQDQ 32(base), tags, tags

// STORE writes a group at DI, and undoes that order.
#define STORE(magnitudes, tags) \
	AHEAD(DI)                        \
	VPUNPCKLQDQ tags, magnitudes, Y2 \
	VPUNPCKHQDQ tags, magnitudes, Y3 \
	VMOVDQU     Y2, (DI)             \
	VMOVDQU     Y3, 32(DI)

// FLOAT converts integers below 2^52, each of which is the low bits of the float that is 2^52 more. Y15 is 2^52.
#define FLOAT(x) \
	VPOR   Y15, x, x \
	VSUBPD Y15, x, x

// TEN_TO puts 10^k into out, for the low three bits of each k.
#define TEN_TO(k, out) \
	VPERMD tens<>(SB), k, out \
	VPSLLQ $32, out, out

// START points DI, SI and DX at the slices, and CX at the end of the last whole group of out.
#define START \
	MOVQ    out_base+0(FP), DI \
	MOVQ    xs_base+24(FP), SI \
	MOVQ    ys_base+48(FP), DX \
	MOVQ    out_len+8(FP), CX  \
	ANDQ    $-4, CX            \
	SHLQ    $4, CX             \
	ADDQ    DI, CX             \
	VMOVDQU twoTo52<>(SB), Y15 \
	VMOVDQU signBit<>(SB), Y14 \
	VPXOR   Y13, Y13, Y13

// FINISH puts the count of the values before DI into DI.
#define FINISH \
	VZEROUPPER              \
	SUBQ out_base+0(FP), DI \
	SHRQ $4, DI

// func addAVX2(out, xs, ys []Value, flip uint64) int
TEXT ·addAVX2(SB), NOSPLIT, $0-88
	START
	VPBROADCASTQ flip+72(FP), Y12

loop:
	CMPQ DI, CX
	JAE  done
	LOAD(SI, Y0, Y1)
	LOAD(DX, Y2, Y3)

	// Y4 gets a bit for whatever this loop cannot take: first a long magnitude, a high limb, or a wide gap.
	VPOR    Y0, Y2, Y4
	VPSRLQ  $52, Y4, Y4
	VPOR    Y1, Y3, Y5
	VPANDN  Y5, Y14, Y5
	VPSRLQ  $8, Y5, Y5
	VPOR    Y5, Y4, Y4
	VPMAXUB Y1, Y3, Y5
	VPANDN  Y5, Y14, Y5            // the larger scale
	VPSUBQ  Y1, Y5, Y6
	VPSUBQ  Y3, Y5, Y7             // the zeros that each needs, under a stray sign bit
	VPOR    Y6, Y7, Y8
	VPAND   notBelow8<>(SB), Y8, Y8
	VPOR    Y8, Y4, Y4

	// Align the two, and give them their signs.
	FLOAT(Y0)
	FLOAT(Y2)
	TEN_TO(Y6, Y6)
	TEN_TO(Y7, Y7)
	VMULPD Y6, Y0, Y0
	VMULPD Y7, Y2, Y2
	VMAXPD Y0, Y2, Y6
	VCMPPD $0x1d, twoTo51<>(SB), Y6, Y6 // at least
	VPOR   Y6, Y4, Y4
	VPTEST Y4, Y4
	JNZ    done
	VPXOR  Y12, Y3, Y3
	VPAND  Y14, Y1, Y1
	VPAND  Y14, Y3, Y3
	VPOR   Y1, Y0, Y0
	VPOR   Y3, Y2, Y2

	VADDPD   Y2, Y0, Y0
	VPAND    Y14, Y0, Y1
	VPOR     Y5, Y1, Y1
	VPANDN   Y0, Y14, Y0
	VPCMPEQQ Y13, Y0, Y2
	VPANDN   Y1, Y2, Y1  // a zero has neither sign nor scale
	VADDPD   Y15, Y0, Y0
	VPXOR    Y15, Y0, Y0
	STORE(Y0, Y1)
	ADDQ     $64, DI
	ADDQ     $64, SI
	ADDQ     $64, DX
	JMP      loop

done:
	FINISH
	MOVQ DI, ret+80(FP)
	RET

// KEEP puts four copies of a word on the stack.
#define KEEP(word, slot) \
	VPBROADCASTQ word, Y0 \
	VMOVDQU      Y0, slot

// func mulRoundAVX2(out, xs, ys []Value, stride int, to rounding) int
TEXT ·mulRoundAVX2(SB), NOSPLIT, $192-144
	START
	MOVQ stride+72(FP), BX
	SHLQ $4, BX
	KEEP(to_scale+80(FP), scale-192(SP))
	KEEP(to_steps_0+88(FP), plusStep-160(SP))
	KEEP(to_steps_1+96(FP), minusStep-128(SP))
	KEEP(to_margins_1+112(FP), minusMargin-96(SP))
	KEEP(to_tiesToEven+120(FP), tiesToEven-64(SP))
	KEEP(to_mustBeExact+128(FP), mustBeExact-32(SP))
	VBROADCASTSD to_margins_0+104(FP), Y10
	VMOVDQU      Y14, Y9 // the scales that Y11 and Y12 are for: none yet

loop:
	CMPQ DI, CX
	JAE  done
	LOAD(SI, Y0, Y1)
	LOAD(DX, Y2, Y3)
	VPOR   Y0, Y2, Y4
	VPADDQ Y1, Y3, Y1 // the product's sign and scale
	VPANDN Y1, Y14, Y3
	VPXOR  Y3, Y9, Y5
	VPTEST Y5, Y5
	JZ     multiply

	// Find how many digits go, and how many zeros come. One of them is 0. A high limb makes the first too many.
	VMOVDQU   Y3, Y9
	VPMAXUD   scale-192(SP), Y3, Y5
	VPSUBQ    Y3, Y5, Y6            // the zeros
	VPSUBQ    scale-192(SP), Y5, Y5 // the digits
	VPADDQ    Y6, Y6, Y7
	VPOR      Y5, Y7, Y7
	VPSRLQ    $4, Y7, Y7
	VPTEST    Y7, Y7
	JNZ       done
	TEN_TO(Y6, Y11)
	TEN_TO(Y5, Y3)
	VMULPD    tenTo8<>(SB), Y3, Y7
	VPSLLQ    $60, Y5, Y5
	VBLENDVPD Y5, Y7, Y3, Y12       // the unit

multiply:
	// A padded factor that is not exact makes the result 0, or too large.
	FLOAT(Y0)
	FLOAT(Y2)
	VMULPD      Y11, Y0, Y0
	VMULPD      Y0, Y2, Y5 // the rounded product
	VFMSUB213PD Y5, Y2, Y0 // and its error

	VMOVDQU      plusStep-160(SP), Y6
	VBLENDVPD    Y1, minusStep-128(SP), Y6, Y6
	VBLENDVPD    Y1, minusMargin-96(SP), Y10, Y7
	VDIVPD       Y12, Y5, Y2
	VSUBPD       Y6, Y2, Y2
	VADDPD       rounder<>(SB), Y2, Y2
	VSUBPD       rounder<>(SB), Y2, Y8
	VPSUBQ       rounder<>(SB), Y2, Y2           // q
	VADDPD       Y6, Y8, Y8
	VFNMADD231PD Y12, Y8, Y5
	VADDPD       Y0, Y5, Y5                      // how far the product is past the step
	VPSLLQ       $63, Y2, Y6
	VPAND        tiesToEven-64(SP), Y6, Y6
	VPXOR        Y6, Y7, Y7
	VCMPPD       $0x1e, Y7, Y5, Y7               // above
	VPSUBQ       Y7, Y2, Y0

	VPAND  mustBeExact-32(SP), Y5, Y5
	VPOR   Y0, Y4, Y4
	VPSRLQ $50, Y4, Y4
	VPOR   Y5, Y4, Y4
	VPTEST Y4, Y4
	JNZ    done

	VPSUBQ Y0, Y13, Y2 // has the top bit unless the result is 0, which loses its sign
	VPAND  Y14, Y1, Y1
	VPAND  Y2, Y1, Y1
	VPOR   scale-192(SP), Y1, Y1
	STORE(Y0, Y1)
	ADDQ   $64, DI
	ADDQ   $64, SI
	ADDQ   BX, DX
	JMP    loop

done:
	FINISH
	MOVQ DI, ret+136(FP)
	RET
