//! What is compared with what.

/// The prefix of a workload that runs in the build without `target-cpu=native`.
pub const PLAIN: &str = "plain ";
/// The prefix of one that runs in a build of another commit.
pub const EARLIER: &str = "earlier ";
/// The prefix of its counterpart, which runs in a process of its own too.
pub const THIS: &str = "this ";

/// The numbers of terms at which variable-time sums are compared.
const TERMS: [usize; 12] = [2, 4, 8, 16, 32, 64, 147, 256, 1024, 4096, 32_768, 65_536];

/// Two workloads. A row is measured with `s` and with `e` in place of `?`, or once if it has none.
#[derive(Clone)]
pub struct Row {
    pub ours: String,
    pub against: String,
}

impl Row {
    pub fn curves(&self) -> usize {
        if self.ours.contains('?') { 2 } else { 1 }
    }
}

#[rustfmt::skip]
const PATTERNS: &[(&str, &str)] = &[
    ("mul/do255?",                    "mul/dalek"),
    ("mul/do255?",                    "mul/crrl jq255?"),
    ("mul_batch/64/do255?",           "mul/dalek"),
    ("mul_base/do255?",               "mul_base/dalek"),
    ("mul_add_base_vartime/do255?",   "mul_add_base_vartime/dalek"),
    ("add/do255?",                    "add/dalek"),
    ("encode/do255?",                 "encode/dalek"),
    ("decode/do255?",                 "decode/dalek"),
    ("decode/do255?",                 "decode/crrl jq255?"),
    ("decode/jq255?",                 "decode/crrl jq255?"),
    ("decode_batch/64/do255?",        "decode/dalek"),
    ("hash_to_group/do255?",          "hash_to_group/dalek"),
    ("hash_multiply_encode/256/do255?", "hash_multiply_encode/256/dalek"),
    ("hash_multiply_encode/256/do255?", "hash_multiply_encode/256/crrl gls254"),
    ("multiscalar/2/do255?",          "multiscalar/2/dalek"),
    ("multiscalar/16/do255?",         "multiscalar/16/dalek"),
    ("multiscalar/128/do255?",        "multiscalar/128/dalek"),
    ("scalar_add/do255?",             "scalar_add/dalek"),
    ("scalar_mul/do255?",             "scalar_mul/dalek"),
    ("scalar_invert/do255?",          "scalar_invert/dalek"),
    ("scalar_reduce/do255?",          "scalar_reduce/dalek"),
    ("sign/jq255?",                   "sign/aws-lc"),
    ("key_exchange/jq255?",           "key_exchange/aws-lc"),
    ("verify/jq255?",                 "verify/dalek"),
    ("verify/do255?",                 "verify/dalek"),
    ("verify/jq255?",                 "verify/crrl gls254"),
    ("key_exchange/jq255?",           "key_exchange/crrl gls254"),
    ("verify_batch/64/jq255?",        "verify_batch/64/dalek"),
    ("verify_batch/64/do255?",        "verify_batch/64/dalek"),
    ("batch_verifier/1024/jq255?",    "batch_verifier/1024/dalek"),
    ("batch_verifier/1024/do255?",    "batch_verifier/1024/dalek"),
    ("batch_verifier/1024/jq255?",    "batch_verifier/1024/ed25519-simd"),
    ("batch_verifier/1024/do255?",    "batch_verifier/1024/ed25519-simd"),
    ("verify_prepared/jq255?",        "verify/crrl gls254"),
    ("inner_product_prove/64/do255?",  "inner_product_prove/64/dalek"),
    ("inner_product_verify/64/do255?", "inner_product_verify/64/dalek"),
    ("plain mul/do255?",                      "plain mul/dalek"),
    ("plain mul_batch/64/do255?",             "plain mul/dalek"),
    ("plain multiscalar_vartime/64/do255?",   "plain multiscalar_vartime/64/dalek"),
    ("plain multiscalar_vartime/4096/do255?", "plain multiscalar_vartime/4096/dalek"),
    ("plain sign/jq255?",                     "plain sign/dalek"),
    ("plain verify/jq255?",                   "plain verify/dalek"),
    ("plain mul/do255? avx2",                          "plain mul/dalek"),
    ("plain mul_batch/64/do255? avx2",                 "plain mul/dalek"),
    ("plain mul_base/do255? avx2",                     "plain mul_base/dalek"),
    ("plain mul_add_base_vartime/do255? avx2",         "plain mul_add_base_vartime/dalek"),
    ("plain multiscalar_vartime/64/do255? avx2",       "plain multiscalar_vartime/64/dalek"),
    ("plain multiscalar_vartime/4096/do255? avx2",     "plain multiscalar_vartime/4096/dalek"),
    ("plain hash_multiply_encode/256/do255? avx2",     "plain hash_multiply_encode/256/dalek"),
    ("hash_multiply_encode/256/do255? avx2",           "hash_multiply_encode/256/crrl gls254"),
    ("plain from_uniform_bytes_batch/256/do255? avx2", "plain from_uniform_bytes/do255? avx2"),
    ("plain multiscalar_table/8/do255? avx2",          "plain multiscalar_vartime/8/do255? avx2"),
    ("plain mul/ecgfp5",                      "plain mul/goldilocks-crypto"),
    ("plain mul_batch/64/ecgfp5",             "plain mul/goldilocks-crypto"),
    ("plain mul_batch/64/ecgfp5 avx2",        "plain mul/goldilocks-crypto"),
    ("plain sign/ecgfp5",                     "plain sign/goldilocks-crypto"),
    ("plain sign/ecgfp5 avx2",                "plain sign/goldilocks-crypto"),
    ("plain verify/ecgfp5",                   "plain verify/goldilocks-crypto"),
    ("plain verify/ecgfp5 avx2",              "plain verify/goldilocks-crypto"),
    ("plain verify_batch/64/ecgfp5",          "plain verify/goldilocks-crypto"),
    ("plain verify_prepared/ecgfp5",          "plain verify/goldilocks-crypto"),
    ("plain decode/ecgfp5",                   "plain encode/ecgfp5"),
    ("plain map/ecgfp5",                      "plain encode/ecgfp5"),
    ("plain map_batch/256/ecgfp5",            "plain encode/ecgfp5"),
    ("plain to_affine/ecgfp5",                "plain encode/ecgfp5"),
    ("plain from_affine/ecgfp5",              "plain encode/ecgfp5"),
    ("plain to_weierstrass/ecgfp5",           "plain encode/ecgfp5"),
    ("plain from_weierstrass/ecgfp5",         "plain encode/ecgfp5"),

    ("from_uniform_bytes_batch/256/do255?",            "from_uniform_bytes/do255?"),
    ("hash_multiply_encode/1000000/do255e",            "hash_multiply_encode/100000/do255e"),
    ("verify_prepared/jq255?",                         "verify/jq255?"),
    ("verify_prepared/do255?",                         "verify/do255?"),
    ("multiscalar_table/8/do255?",                     "multiscalar_vartime/8/do255?"),
    ("multiscalar_table/128/do255?",                   "multiscalar_vartime/128/do255?"),
    ("multiscalar_table/1024/do255?",                  "multiscalar_vartime/1024/do255?"),
    ("batch_verifier/17 forged/do255?",                "verify/do255?"),
    ("batch_verifier/1024 forged/do255?",              "verify/do255?"),
    ("batch_verifier/100000/jq255?",                   "batch_verifier/10000/jq255?"),
    ("batch_verifier/100000/do255?",                   "batch_verifier/10000/do255?"),
    ("verify_batch/7 forged/do255?",                   "verify/do255?"),
    ("verify_batch/16 forged/do255?",                  "verify/do255?"),
    ("verify_batch/64 forged/do255?",                  "verify/do255?"),
    ("multiscalar_vartime/16 equal/do255?",            "multiscalar_vartime/16/do255?"),
    ("multiscalar_vartime/1024 equal/do255?",          "multiscalar_vartime/1024/do255?"),
    ("multiscalar_vartime/1024 opposite/do255?",       "multiscalar_vartime/1024/do255?"),
    ("multiscalar_vartime/1024 neutral/do255?",        "multiscalar_vartime/1024/do255?"),
    ("multiscalar_vartime/1000000/do255?",             "multiscalar_vartime/100000/do255?"),
    ("multiscalar_vartime/100000 on two cores/do255?", "multiscalar_vartime/100000/do255?"),
    ("mul_batch/4096 on two cores/do255?",             "mul_batch/4096/do255?"),
];

pub fn all() -> Vec<Row> {
    let sums = TERMS.map(|terms| Row {
        ours: format!("multiscalar_vartime/{terms}/do255?"),
        against: format!("multiscalar_vartime/{terms}/dalek"),
    });
    let others =
        PATTERNS.iter().map(|&(ours, against)| Row { ours: ours.into(), against: against.into() });
    let against_secret_sums =
        ["do255?", "ecgfp5", "do255? avx2", "ecgfp5 avx2"].into_iter().flat_map(|curve| {
            [1, 2, 3, 4, 6, 8, 16, 32, 33, 47, 48, 64].map(|terms| Row {
                ours: format!("multiscalar_vartime/{terms}/{curve}"),
                against: format!("multiscalar/{terms}/{curve}"),
            })
        });
    sums.into_iter().chain(others).chain(against_secret_sums).collect()
}

/// A row's figures for do255s and do255e, with one entry for each run.
pub struct Measured {
    pub row: Row,
    pub ratios: [Vec<f64>; 2],
    /// Nanoseconds for one item: ours, and the other's.
    pub times: [[Vec<f64>; 2]; 2],
}
