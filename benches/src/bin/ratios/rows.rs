//! What is compared with what, and the ratio that each comparison is to stay within.

/// The prefix of a workload that runs in the build without `target-cpu=native`.
pub const PLAIN: &str = "plain ";

pub struct Row {
    pub ours: String,
    pub against: String,
    pub target: Option<f64>,
}

/// Each pattern gives a row for `s` and one for `e` in place of `?`. A target of 0 is none.
#[rustfmt::skip]
const PATTERNS: &[(&str, &str, [f64; 2])] = &[
    ("mul/do255?",                        "mul/dalek",                       [1.00, 0.70]),
    ("mul/do255? ifma",                   "mul/crrl jq255?",                 [0.45, 0.45]),
    ("mul/do255? adx",                    "mul/crrl jq255?",                 [0.90, 0.90]),
    ("mul/do255? portable64",             "mul/crrl jq255?",                 [1.05, 0.00]),
    ("mul_base/do255?",                   "mul_base/crrl jq255?",            [0.35, 0.35]),
    ("encode/do255?",                     "encode/crrl jq255?",              [0.90, 0.00]),
    ("decode/do255?",                     "decode/dalek",                    [0.90, 0.00]),
    ("decode/do255?",                     "decode/crrl jq255?",              [0.00, 0.00]),
    ("decode/jq255?",                     "decode/crrl jq255?",              [0.00, 0.00]),
    ("add/do255?",                        "add/dalek",                       [0.00, 0.00]),
    ("mul_add_base_vartime/do255?",       "mul_add_base_vartime/dalek",      [0.00, 0.00]),
    ("mul_batch/64/do255?",               "mul/dalek",                       [0.50, 0.35]),
    ("mul_batch/64/do255? avx2",          "mul/crrl jq255?",                 [0.70, 0.70]),
    ("decode_batch/64/do255?",            "decode/dalek",                    [0.30, 0.30]),
    ("multiscalar/64/do255?",             "multiscalar/64/dalek",            [0.00, 0.00]),
    ("multiscalar_vartime/16/do255?",     "multiscalar_vartime/16/dalek",    [0.00, 0.00]),
    ("multiscalar_vartime/1024/do255?",   "multiscalar_vartime/1024/dalek",  [0.75, 0.75]),
    ("multiscalar_vartime/65536/do255?",  "multiscalar_vartime/65536/dalek", [0.55, 0.55]),
    ("sign/jq255?",                       "sign/crrl jq255?",                [0.50, 0.50]),
    ("sign/do255?",                       "sign/crrl jq255?",                [0.00, 0.00]),
    ("key_exchange/jq255?",               "key_exchange/crrl jq255?",        [0.55, 0.55]),
    ("key_exchange/do255?",               "key_exchange/crrl jq255?",        [0.00, 0.00]),
    ("hash_to_group/jq255?",              "hash_to_group/crrl jq255?",       [0.90, 0.90]),
    ("hash_to_group/do255?",              "hash_to_group/crrl jq255?",       [0.00, 0.00]),
    ("verify/jq255?",                     "verify/dalek",                    [0.60, 0.60]),
    ("verify/do255?",                     "verify/dalek",                    [0.00, 0.00]),
    ("verify_batch/64/jq255?",            "verify_batch/64/dalek",           [0.50, 0.50]),
    ("verify_batch/64/do255?",            "verify_batch/64/dalek",           [0.00, 0.00]),
    ("plain mul/do255?",                  "mul/do255?",                      [1.15, 0.00]),
    ("plain mul_batch/64/do255?",         "mul_batch/64/do255?",             [0.00, 0.00]),
    ("plain mul_batch/64/do255? avx2",    "mul/crrl jq255?",                 [0.00, 0.00]),
    ("plain verify/jq255?",               "verify/jq255?",                   [0.00, 0.00]),
    ("multiscalar_vartime/1024 degenerate/do255?",      "multiscalar_vartime/1024/do255?",    [2.0; 2]),
    ("multiscalar_vartime/1024 neutral/do255?",         "multiscalar_vartime/1024/do255?",    [2.0; 2]),
    ("multiscalar_vartime/1000000/do255?",              "multiscalar_vartime/100000/do255?",  [1.0; 2]),
    ("multiscalar_vartime/100000 on two cores/do255?",  "multiscalar_vartime/100000/do255?",  [1.0 / 1.7; 2]),
    ("multiscalar_vartime/1000000 on two cores/do255?", "multiscalar_vartime/1000000/do255?", [1.0 / 1.7; 2]),
    ("mul_batch/100000 on two cores/do255?",            "mul_batch/100000/do255?",            [1.0 / 1.7; 2]),
    ("mul_batch/4096 on two cores/do255?",              "mul_batch/4096/do255?",              [0.0; 2]),
];

pub fn all() -> Vec<Row> {
    let rows = PATTERNS.iter().flat_map(|(ours, against, targets)| {
        ["s", "e"].into_iter().zip(targets).map(|(letter, target)| Row {
            ours: ours.replace('?', letter),
            against: against.replace('?', letter),
            target: (*target > 0.0).then_some(*target),
        })
    });
    rows.collect()
}
