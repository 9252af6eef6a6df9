//! The ratios against peers, as a bar chart in SVG.

use crate::rows::Row;

const LEFT: f64 = 470.0;
const UNIT: f64 = 260.0;
const PITCH: usize = 16;

pub fn draw(machine: &str, ratios: &[(Row, f64)]) -> String {
    let is_peer = |name: &str| name.contains("crrl") || name.contains("dalek");
    let bars: Vec<_> = ratios.iter().filter(|(row, _)| is_peer(&row.against)).collect();
    let (bottom, parity) = (52 + PITCH * bars.len(), LEFT + UNIT);
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="960" height="{}" font-family="sans-serif" font-size="11">"#,
            bottom + 12
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.into(),
        r#"<text x="10" y="20" font-size="14">Our time over the peer's. Shorter is faster; a tick marks a target.</text>"#.into(),
        format!(r#"<text x="10" y="37">{machine}</text>"#),
    ];
    for (i, (row, ratio)) in bars.into_iter().enumerate() {
        let (top, baseline, width) = (52 + PITCH * i, 62 + PITCH * i, ratio.min(1.7) * UNIT);
        let peer = row.against.rsplit('/').next().unwrap_or_default();
        let colour = if *ratio <= 1.0 { "#7fb2dd" } else { "#e8a065" };
        lines.extend([
            format!(r#"<text x="130" y="{baseline}">{}</text>"#, row.ours),
            format!(r#"<text x="462" y="{baseline}" text-anchor="end">{peer}</text>"#),
            format!(
                r#"<rect x="{LEFT}" y="{top}" width="{width:.0}" height="12" fill="{colour}"/>"#
            ),
            format!(r#"<text x="{}" y="{baseline}">{ratio:.2}</text>"#, LEFT + 3.0),
        ]);
        lines.extend(row.target.map(|target| {
            format!(r#"<rect x="{:.0}" y="{top}" width="2" height="12"/>"#, LEFT + target * UNIT)
        }));
    }
    lines.push(format!(r#"<path d="M{parity} 46V{bottom}" stroke="gray" stroke-dasharray="3"/>"#));
    lines.join("\n") + "\n</svg>\n"
}
