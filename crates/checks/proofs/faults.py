"""The faults that `plant.py` plants, in rounds. No fault is in code that another's proof runs."""

SCHOOLBOOK = "crates/field-portable/src/schoolbook.rs"
ORDER = "crates/group/src/scalar/near_2_254.rs"
RADIX29 = "crates/field-portable/src/lanes/radix29.rs"
RADIX = "crates/field-x86/src/ifma/radix{}.rs".format
MULX = "crates/field-x86/src/native/mulx.rs"
VPMULUDQ = "crates/field-x86/src/native/vpmuludq/products.s"
UMAAL = "crates/field-arm/src/umaal/product.rs"
SHORT = "crates/field-arm/src/short.rs"
GOLDILOCKS = "crates/field-goldilocks/src/{}.rs".format
GOLDILOCKS_LANES = "crates/field-x86/src/goldilocks/{}.rs".format
GOLDILOCKS_WORD = "crates/field-x86/src/native/goldilocks/word.rs"
THEOREMS = "crates/checks/proofs/src/theorems/{}.rs".format
ELEMENT = "crates/field-portable/src/lanes/element.rs"
SAFEGCD = "crates/field-portable/src/safegcd/{}.rs".format
NATIVE = "crates/field-x86/src/native/{}.rs".format
CURVE = "crates/curve/src/{}.rs".format
RECODE = "crates/group/src/scalar_mul/{}recode.rs".format
GLV = "crates/do255e/src/glv.rs"

Fault = tuple[str, str, str, str]
"""The proofs that must fail, the file, some tokens that it has once, and what replaces them."""

DROPPED_CARRIES: list[Fault] = [
    ("portable64", SCHOOLBOOK, "&widen(twice.split_at(1).1)", "&widen(top.times(2 * m))"),
    ("portable32", SCHOOLBOOK, "highest.plus(carry)", "highest"),
    ("adx", MULX, "adc {r7}, 0 btr", "btr"),
    ("avx2", VPMULUDQ, "add_product ymm0, ymm11, ymm13", ""),
    ("radix29", RADIX29, "wrap_top::<P, V>(&mut limbs); carry", "carry"),
    ("radix51", RADIX(51), "column.shr(52)", "V::splat(0)"),
    ("radix52", RADIX(52), "add_low_product(upper.shr(BITS), wrap)", "in_order()"),
    ("cortex-m4", UMAAL, "} (low, high)", "} (low, low)"),
    ("cortex-m0", SHORT, ".plus(upper).plus(carry))", ".plus(upper))"),
    ("scalars", ORDER, "top.times(4).plus(above)", "above"),
    ("goldilocks-portable", GOLDILOCKS("limbs"), "top.plus(carry)", "top"),
    ("goldilocks-mulx", GOLDILOCKS_WORD, "adc {upper}, {high}", "add {upper}, {high}"),
    ("goldilocks-avx2", GOLDILOCKS_LANES("avx2"), ".add(carry)", ""),
    ("goldilocks-ifma", GOLDILOCKS_LANES("ifma"), "above.shr(32).add(", "("),
    ("quintic", GOLDILOCKS("product"), "[d3 + a3, d4 + a4]", "[d3 + a3, d4]"),
]
WRONG_CONSTANTS: list[Fault] = [
    ("portable64", SCHOOLBOOK, "top.times(4 * m)", "top.times(4 * m + 2)"),
    ("portable32", SCHOOLBOOK, "2 * m as u16", "2 * m as u16 - 1"),
    ("adx", MULX, "mov edx, {m2}", "mov edx, {m2}\nmov edx, {m}"),
    ("avx2", VPMULUDQ, "vpsrlq ymm11, ymm8, 32", "vpsrlq ymm11, ymm8, 31"),
    ("radix29", RADIX29, "splat(P::M << 9)", "splat(P::M << 8)"),
    ("radix51", RADIX(51), "m.add(m)", "m"),
    ("radix52", RADIX(52), "excess, P::M)", "excess, P::M + 1)"),
    ("cortex-m4", UMAAL, "y = in(reg) y", "y = in(reg) x"),
    ("cortex-m0", SHORT, "high.times(1 << 16)", "high.times(1 << 15)"),
    ("scalars", ORDER, "delta >> 63", "delta >> 64"),
    ("goldilocks-portable", GOLDILOCKS("limbs"), "times(EPSILON)", "times(EPSILON - 1)"),
    ("goldilocks-mulx", GOLDILOCKS_WORD, "sbb {b:e}, {b:e}", "sbb {b}, {b}"),
    ("goldilocks-avx2", GOLDILOCKS_LANES("avx2"), "self.high.shl(32)", "self.high.shl(31)"),
    ("goldilocks-ifma", GOLDILOCKS_LANES("ifma"), "third.shl(8)", "third.shl(9)"),
    ("quintic", GOLDILOCKS("product"), "b2 + b2 + b2", "b2 + b2"),
]
GENEROUS_BOUNDS: list[Fault] = [
    ("portable64 portable32 adx", THEOREMS("saturated"), "u32 = 256", "u32 = 257"),
    ("avx2 radix29", RADIX29, "OPERAND_LIMIT: u32 = 6", "OPERAND_LIMIT: u32 = 12"),
    ("radix51", RADIX(51), "PRODUCT_BOUND: u32 = 16", "PRODUCT_BOUND: u32 = 8"),
    ("radix52", RADIX(52), "(1 << BITS) - 1", "(2 << BITS) - 1"),
    ("cortex-m4 cortex-m0", THEOREMS("arm"), "u32 = 32", "u32 = 33"),
    ("scalars", THEOREMS("scalars"), "below(r.clone()); let", "below(2 * &r); let"),
    (
        "goldilocks-portable goldilocks-mulx goldilocks-avx2 goldilocks-ifma",
        THEOREMS("goldilocks"),
        "new(Integer::below(P))",
        "new(Integer::below(power_of_two(64)))",
    ),
]
SIGNS_IN_FORMULAS: list[Fault] = [
    ("weierstrass", CURVE("weierstrass"), "all - both,", "all + both,"),
    ("affine", CURVE("affine"), "-numerator * inverse", "numerator * inverse"),
    ("jacobian", CURVE("jacobian"), "self.w + other.w * self.z", "self.w - other.w * self.z"),
    ("chudnovsky", CURVE("chudnovsky"), "self.zz = -self.zz", "self.zz = self.zz"),
    ("extended", CURVE("extended"), "tz_product + p.t", "tz_product - p.t"),
    ("fractional", CURVE("fractional"), "p.u + ut", "p.u - ut"),
    ("convert", CURVE("convert"), "(z - e)", "(z + e)"),
    ("isogeny", CURVE("isogeny"), "* u - self.w", "* u + self.w"),
    ("ladder", CURVE("ladder"), "- xx + zz", "- xx - zz"),
    ("any_curve", CURVE("doubling/via_jacobian"), "- z.square().double()", "+ z.square().double()"),
    ("four_way", CURVE("four_way"), "[0, 1, -2, 0]", "[0, 1, 2, 0]"),
]
SIGNS_IN_DOUBLINGS: list[Fault] = [
    ("any_curve", CURVE("doubling/any_curve"), "z4 - w4", "z4 + w4"),
    ("three_mod_four", CURVE("doubling/three_mod_four"), "wwzz - ww", "wwzz + ww"),
    ("theta_only", CURVE("doubling/theta_only"), ".plus(a, zz), w * z", ".plus(-a, zz), w * z"),
    ("a_is_zero", CURVE("doubling/a_is_zero"), "dual_ww - two_dual_x", "dual_ww + two_dual_x"),
    ("a_is_minus_one", CURVE("doubling/a_is_minus_one"), "ww + zz - two_x", "ww - zz - two_x"),
    ("four_way", CURVE("doubling/a_is_zero"), "[[4, 0, 0, 0], [-4, 8,", "[[4, 0, 0, 0], [4, 8,"),
]

ROUNDS: list[dict[str, list[Fault]]] = [
    {
        "a dropped carry": DROPPED_CARRIES,
        "a flipped sign": SIGNS_IN_FORMULAS,
        "off by one": [
            ("fixed_window", RECODE(""), ".wrapping_add(1) >> 1", " >> 1"),
            ("modulo_the_order", RECODE(""), "above << 63", "above << 62"),
            ("safegcd", SAFEGCD("divsteps"), "^ swaps) - W::new(1)", "^ swaps) - W::new(2)"),
            ("divsteps", NATIVE("divsteps"), "adc {g}, {addend}", "add {g}, {addend}"),
        ],
    },
    {
        "a wrong constant": WRONG_CONSTANTS,
        "a flipped sign": SIGNS_IN_DOUBLINGS,
        "off by one": [
            ("sliding_window", RECODE("vartime/"), "Err(start + top)", "Err(start + top / 2)"),
            ("consecutive_windows", RECODE(""), "63 / width", "64 / width"),
            ("negation", "crates/field-portable/src/element.rs", "2 * P::M - 1", "2 * P::M"),
            ("safegcd", SAFEGCD("divsteps"), "(word + W::new(1 << (Self::SECOND - 1)))", "word"),
            ("glv", GLV, "&[1 << 63, 0, 0, 0]", "&[1 << 63, 1, 0, 0]"),
        ],
    },
    {
        "a bound one bit too generous": GENEROUS_BOUNDS,
        "rounding down": [("glv", GLV, "&[1 << 63, 0, 0, 0]", "&[0, 0, 0, 0]")],
        "an inexact division": [
            ("safegcd", SAFEGCD("limbs"), "inverse.wrapping_neg()", "inverse"),
        ],
        "a signed product": [
            ("registers", NATIVE("ymm"), "_mm256_mul_epu32", "_mm256_mul_epi32"),
        ],
        "a flipped sign": [
            ("extended", CURVE("operators"), "equals(q.e * p.z)", "equals(-q.e * p.z)"),
        ],
        "a wrong model": [
            ("instructions", "crates/checks/proofs/src/models/instructions.rs", "!a & b", "a & !b"),
        ],
    },
    {
        "a carry that is only declared": [
            ("radix52", ELEMENT, "bound: 1, ..self.within(1)", "bound: 1, ..self"),
        ],
        "a false option": [
            ("adx", MULX, "options(readonly, nostack)", "options(pure, nomem, nostack)"),
            (
                "goldilocks-mulx",
                GOLDILOCKS_WORD,
                "b => _, options(pure, nomem, nostack)); } a",
                "b => _, options(pure, nomem, nostack, preserves_flags),);} a",
            ),
        ],
        "an understated bound": [
            ("mix", "crates/field-portable/src/lanes/four_way.rs", "bound += zero.bound;", ""),
        ],
    },
    {
        "a threshold that is too high": [
            ("radix51", ELEMENT, "const { R::OPERAND_LIMIT.isqrt() }", "2"),
        ],
        "too few steps": [("safegcd", SAFEGCD("mod"), "usize = 590", "usize = 560")],
        "a missing clobber": [("avx2", NATIVE("vpmuludq/call"), 'out("ymm15") _,', "")],
    },
]

AROUND_ASSEMBLY: Fault = (
    "adx",
    MULX,
    "nostack)); } [r0, r1, r2, r3] } #[inline(always)] pub fn mul_small",
    "nostack),);} [r0, r1, r2, r3 & (u64::MAX >> 1)] } pub fn mul_small",
)
"""Rust code that changes a block's result. The prover must refuse to compile it."""
