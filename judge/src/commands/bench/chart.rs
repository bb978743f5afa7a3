//! Draws the results for the standard benchmark inputs as an SVG chart. Each time is a dot on a
//! logarithmic axis.

use super::contenders::Contender::{self, *};
use super::table::Table;
use crate::failure::{Failure, Result};

const TITLE: &str = "Running time of the whole process. Further left is faster. \
                     A hollow dot exceeded the time limit.";
const WIDTH: f64 = 760.0;
const LEFT: f64 = 150.0;
const RIGHT: f64 = WIDTH - 30.0;
const ROW: f64 = 20.0;
/// The two ends of the axis. A time outside this range is drawn at the nearest end.
const FASTEST_MILLIS: f64 = 0.3;
const SLOWEST_MILLIS: f64 = 3000.0;

/// The contenders that the chart shows, in the order of the legend. `COLOURS` has the same order.
const DRAWN: [Contender; 8] =
    [Baseline, Bundle, Port, Plain, Buffered, Textbook, Memmem, StringZilla];
const COLOURS: [&str; 8] =
    ["#444444", "#d55e00", "#e69f00", "#cc79a7", "#56b4e9", "#0072b2", "#009e73", "#999999"];

fn x_of(millis: f64) -> f64 {
    let share = (millis / FASTEST_MILLIS).ln() / (SLOWEST_MILLIS / FASTEST_MILLIS).ln();
    LEFT + (RIGHT - LEFT) * share.clamp(0.0, 1.0)
}

/// Returns the SVG for one result, or `None` if the chart does not show this contender.
fn mark(contender: Contender, x: f64, y: f64, hollow: bool) -> Option<String> {
    let colour = COLOURS[DRAWN.iter().position(|&drawn| drawn == contender)?];
    let fill = if hollow { "white" } else { colour };
    Some(match contender {
        Baseline => {
            format!("<path d='M{x:.1} {}v16' stroke='{colour}' stroke-width='2'/>\n", y - 8.0)
        }
        _ => format!("<circle cx='{x:.1}' cy='{y}' r='4.5' fill='{fill}' stroke='{colour}'/>\n"),
    })
}

fn label(x: f64, y: f64, attributes: &str, text: &str) -> String {
    format!("<text x='{x:.1}' y='{}' {attributes}>{text}</text>\n", y + 4.0)
}

/// Fails if `path` is a file with contents other than an earlier chart. We recognise a chart by its
/// title, so that the chart in `docs/` can be replaced in a fresh clone too.
pub fn check_destination(path: &str) -> Result {
    let old = std::fs::read(path).unwrap_or_default();
    if old.is_empty() || old.starts_with(b"<svg") && String::from_utf8_lossy(&old).contains(TITLE) {
        return Ok(());
    }
    Err(Failure::Error(format!("refusing to overwrite {path}; delete it, or choose another name")))
}

pub fn svg(tables: &[Table]) -> String {
    let (mut body, mut y) = (label(10.0, ROW, "", TITLE), 2.0 * ROW);
    let took_part = |it: &Contender| tables.iter().any(|table| table.contenders().contains(it));
    for (index, contender) in DRAWN.into_iter().filter(took_part).enumerate() {
        let x = 20.0 + 90.0 * index as f64;
        body.extend(mark(contender, x, y, false));
        body += &label(x + 10.0, y, "", &contender.to_string());
    }
    for table in tables.iter().filter(|table| table.standard_rows().count() > 0) {
        y += 1.5 * ROW;
        body += &label(10.0, y, "font-weight='bold'", &table.problem);
        let height = ROW * table.standard_rows().count() as f64;
        for millis in [1.0, 10.0, 100.0, 1000.0] {
            let x = x_of(millis);
            body += &label(x, y, "text-anchor='middle'", &format!("{millis} ms"));
            body += &format!("<path d='M{x:.1} {}v{height}' stroke='#ccc'/>\n", y + ROW / 2.0);
        }
        for row in table.standard_rows() {
            y += ROW;
            body += &label(LEFT - 10.0, y, "text-anchor='end'", &row.input.name);
            body += &format!("<path d='M{LEFT} {y}H{RIGHT}' stroke='#eee'/>\n");
            for score in &row.scores {
                body.extend(mark(score.contender, x_of(score.median_millis()), y, score.timed_out));
            }
        }
    }
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{}' font-family='sans-serif' \
         font-size='12'>\n<rect width='100%' height='100%' fill='white'/>\n{body}</svg>\n",
        y + ROW
    )
}
