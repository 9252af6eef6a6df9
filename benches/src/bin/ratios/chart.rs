//! The published figures, as SVG.

use crate::rows::{Measured, PLAIN};
use crate::timer::median;

/// do255s, do255e and the peer.
const COLOURS: [&str; 3] = ["#7fb2dd", "#2a6496", "#d9822b"];

fn svg(height: f64, title: &str, body: Vec<String>) -> String {
    let head = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="760" height="{height}" font-family="sans-serif" font-size="11">"#
    );
    let title = format!(r#"<text x="10" y="20" font-size="14">{title}</text>"#);
    format!(
        "{head}\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{title}\n{}\n</svg>\n",
        body.join("\n")
    )
}

fn text(x: f64, y: f64, anchor: &str, content: &str) -> String {
    format!(r#"<text x="{x:.0}" y="{y:.0}" text-anchor="{anchor}">{content}</text>"#)
}

/// The ratios against peers.
pub fn bars(machine: &str, all: &[Measured]) -> String {
    let (left, unit, mut top) = (330.0, 280.0, 50.0);
    let mut body = vec![text(10.0, 37.0, "start", machine)];
    for Measured { row, ratios, .. } in all {
        if ["/do255", "/jq255", "/ecgfp5"].iter().any(|ours| row.against.contains(ours))
            || row.ours.starts_with(PLAIN)
        {
            continue;
        }
        let peer = row.against.rsplit('/').next().unwrap_or_default().replace(" jq255?", "");
        body.push(text(
            left - 6.0,
            top + 13.0,
            "end",
            &format!("{} against {peer}", row.ours.replace('?', "")),
        ));
        for (ratios, colour) in ratios.iter().zip(COLOURS) {
            let ratio = median(ratios.clone());
            let width = ratio.min(1.4) * unit;
            body.push(format!(
                r#"<rect x="{left}" y="{top}" width="{width:.0}" height="9" fill="{colour}"/>"#
            ));
            body.push(text(left + width + 3.0, top + 8.0, "start", &format!("{ratio:.2}")));
            top += 10.0;
        }
        top += 4.0;
    }
    body.push(format!(
        r#"<path d="M{} 46V{top}" stroke="gray" stroke-dasharray="3"/>"#,
        left + unit
    ));
    svg(
        top + 8.0,
        "Our time over the peer's: the s curve light, the e curve dark. Shorter is faster.",
        body,
    )
}

/// The time for one term of a variable-time sum, against the number of terms.
pub fn sums(all: &[Measured]) -> String {
    let terms = |name: &str| {
        name.strip_prefix("multiscalar_vartime/")?.strip_suffix("/dalek")?.parse::<f64>().ok()
    };
    let sums = Vec::from_iter(all.iter().filter_map(|sum| Some((terms(&sum.row.against)?, sum))));
    let x = |terms: f64| 20.0 + 44.0 * terms.log2();
    let y = |nanoseconds: f64| 330.0 - 70.0 * (nanoseconds / 1e3).log2().min(4.3);
    let mut body = Vec::new();
    for microseconds in [1.0, 2.0, 4.0, 8.0, 16.0] {
        let level = y(1e3 * microseconds);
        body.push(format!(r#"<path d="M50 {level:.0}H740" stroke="lightgray"/>"#));
        body.push(text(46.0, level + 4.0, "end", &format!("{microseconds} µs")));
    }
    body.extend(sums.iter().map(|(terms, _)| text(x(*terms), 350.0, "middle", &terms.to_string())));
    for (i, (name, curve, side)) in
        [("do255s", 0, 0), ("do255e", 1, 0), ("dalek", 0, 1)].into_iter().enumerate()
    {
        let point = |(terms, sum): &(f64, &Measured)| {
            format!("{:.0},{:.0}", x(*terms), y(median(sum.times[curve][side].clone())))
        };
        let (points, colour) = (Vec::from_iter(sums.iter().map(point)).join(" "), COLOURS[i]);
        body.push(format!(
            r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>"#
        ));
        body.push(format!(r#"<text x="680" y="{}" fill="{colour}">{name}</text>"#, 70 + 15 * i));
    }
    svg(362.0, "multiscalar_mul_vartime: time for one term, against the number of terms", body)
}
