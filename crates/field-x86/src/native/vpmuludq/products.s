// a · b, or a² if `is_square`, on nine 29-bit limbs in each lane.
//
// ymm0..ymm8   the limbs of a, and then those of the result
// rsi          the address of b
// rdi          the address of room for a
// rdx          the address of 2²⁶¹ mod q, 8 times that, 2²⁹ − 1 and 2³² − 1
//
// This is Horner's rule on the limbs of b, with column k in register k mod 9. Each step folds the top
// column, which leaves its register to the new lowest one, so no column is ever in memory.

.macro add_product column, x, y
    vpmuludq ymm10, \x, \y
    vpaddq \column, \column, ymm10
.endm

.macro carry from, to
    vpsrlq ymm10, \from, 29
    vpand \from, \from, ymm15
    vpaddq \to, \to, ymm10
.endm

.irp r, 0, 1, 2, 3, 4, 5, 6, 7, 8
    vmovdqa [rdi + 32 * \r], ymm\r
.endr
vpbroadcastq ymm13, [rdx]
vpbroadcastq ymm14, [rdx + 8]
vpbroadcastq ymm15, [rdx + 16]

// Columns 8 to 16. In a square, a step takes its own limb once and the lower ones twice.
.if {is_square}
    vpaddq ymm9, ymm8, ymm8
.else
    vmovdqa ymm9, [rsi + 32 * 8]
.endif
vpmuludq ymm12, ymm9, ymm0
vpmuludq ymm0, ymm9, ymm1
vpmuludq ymm1, ymm9, ymm2
vpmuludq ymm2, ymm9, ymm3
vpmuludq ymm3, ymm9, ymm4
vpmuludq ymm4, ymm9, ymm5
vpmuludq ymm5, ymm9, ymm6
vpmuludq ymm6, ymm9, ymm7
.if {is_square}
    vpmuludq ymm7, ymm8, ymm8
.else
    vpmuludq ymm7, ymm9, ymm8
.endif
vmovdqa ymm8, ymm12

.irp i, 7, 6, 5, 4, 3, 2, 1, 0
    .if {is_square}
        vmovdqa ymm12, [rdi + 32 * \i]
        vpaddq ymm9, ymm12, ymm12
    .else
        vmovdqa ymm9, [rsi + 32 * \i]
    .endif
    // Column i + 9 folds in two halves of 32 bits. The higher is worth 8 of column i + 1.
    vpsrlq ymm11, ymm\i, 32
    vpmuludq ymm\i, ymm\i, ymm13
    // Register r takes limb (r − i) mod 9 of a.
    .irp r, 0, 1, 2, 3, 4, 5, 6, 7, 8
        .if {is_square} == 0
            add_product ymm\r, ymm9, [rdi+32*((\r+9-\i)%9)]
        .elseif (\r + 9 - \i) % 9 < \i
            add_product ymm\r, ymm9, [rdi+32*((\r+9-\i)%9)]
        .elseif (\r + 9 - \i) % 9 == \i
            add_product ymm\r, ymm12, ymm12
        .endif
        .if \r == \i + 1
            add_product ymm\r, ymm11, ymm14
        .endif
    .endr
.endr

// The top column's higher half folds first, so that its last carry fits the multiplier.
vpsrlq ymm11, ymm8, 32
vpbroadcastq ymm12, [rdx + 24]
vpand ymm8, ymm8, ymm12
add_product ymm0, ymm11, ymm14
// Two chains of carries, side by side.
carry ymm4, ymm5
carry ymm0, ymm1
carry ymm5, ymm6
carry ymm1, ymm2
carry ymm6, ymm7
carry ymm2, ymm3
carry ymm7, ymm8
carry ymm3, ymm4
vpsrlq ymm11, ymm8, 29
vpand ymm8, ymm8, ymm15
add_product ymm0, ymm11, ymm13
carry ymm4, ymm5
carry ymm0, ymm1
ret

.purgem add_product
.purgem carry
