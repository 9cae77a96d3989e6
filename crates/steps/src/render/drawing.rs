//! A picture as SVG.

use std::collections::BTreeMap;

use super::changes::Changes;
use crate::html;
use crate::picture::{Key, Picture, State};

const ROW_HEIGHT: f64 = 96.0;
const HALF_HEIGHT: f64 = 17.0;
const COLUMN_GAP: f64 = 66.0;
const LETTER_WIDTH: f64 = 9.0;

/// A longer name shows its end.
const MOST_SHOWN: usize = 12;

type Point = (f64, f64);

fn label(state: &State) -> String {
    match state.name.chars().count().checked_sub(MOST_SHOWN) {
        Some(excess @ 1..) => ['…']
            .into_iter()
            .chain(state.name.chars().skip(excess + 1))
            .collect(),
        _ => state.name.clone(),
    }
}

fn half_width(state: &State) -> f64 {
    let width: f64 = label(state)
        .chars()
        .map(|own| {
            if own < '\u{2e80}' {
                LETTER_WIDTH
            } else {
                2.0 * LETTER_WIDTH
            }
        })
        .sum();
    (width / 2.0 + 9.0).max(HALF_HEIGHT)
}

/// The places that all the steps share, so that nothing moves between them.
pub(super) struct Grid {
    centres: Vec<f64>,
    row_count: usize,
    /// Above and below the rows, for the arrows that bend.
    margin: f64,
}

impl Grid {
    pub(super) fn new<'p>(pictures: impl Iterator<Item = &'p Picture>) -> Self {
        let (mut half_widths, mut row_count) = (Vec::new(), 1);
        for state in pictures.flat_map(|picture| picture.states.values()) {
            half_widths.resize(half_widths.len().max(state.column + 1), HALF_HEIGHT);
            half_widths[state.column] = half_widths[state.column].max(half_width(state));
            row_count = row_count.max(state.row + 1);
        }
        let mut left = COLUMN_GAP / 2.0;
        let centres = Vec::from_iter(half_widths.into_iter().map(|half| {
            left += 2.0 * half + COLUMN_GAP;
            left - half - COLUMN_GAP
        }));
        Self {
            centres,
            row_count,
            margin: 30.0 + bend(left).max(40.0),
        }
    }

    fn centre(&self, state: &State) -> Point {
        (
            self.centres[state.column],
            self.margin + ROW_HEIGHT * state.row as f64,
        )
    }

    /// Where the line from the centre of `state` to `towards` leaves its ellipse.
    fn rim(&self, state: &State, towards: Point) -> Point {
        let (x, y) = self.centre(state);
        let (dx, dy) = (towards.0 - x, towards.1 - y);
        let share = 1.0 / (dx / (half_width(state) + 2.0)).hypot(dy / (HALF_HEIGHT + 2.0));
        (x + dx * share, y + dy * share)
    }

    /// The path of an arrow, and the places that its label may have, the best first.
    fn arrow(
        &self,
        picture: &Picture,
        source: &State,
        target: &State,
        is_failure: bool,
    ) -> (String, Vec<Point>) {
        let (from @ (x, y), to) = (self.centre(source), self.centre(target));
        if from == to {
            let top = y - HALF_HEIGHT;
            return (
                format!("M{:.0} {top:.0}c-22 -38 38 -38 16 -1", x - 8.0),
                vec![(x, top - 28.0)],
            );
        }
        let (dx, dy) = (to.0 - x, to.1 - y);
        let control = |share: &f64| {
            let aside = 2.0 * share * bend(dx.hypot(dy)) / dx.hypot(dy);
            (x + dx / 2.0 - dy * aside, y + dy / 2.0 + dx * aside)
        };
        // An arrow would rather bend to its right, which keeps it apart from one that comes back.
        let shares: &[f64] = match is_failure || target.column != source.column + 1 {
            false => &[0.0, 0.5, -0.5],
            true if source.row == target.row => &[1.0],
            true => &[0.5, -0.5, 0.25, -0.25, 1.0, -1.0],
        };
        let crossings = |&control: &Point| {
            let points = Vec::from_iter(
                (1..20).map(|step| on_curve([from, control, to], f64::from(step) / 20.0)),
            );
            let is_crossed = |state: &&State| {
                let (x, y) = self.centre(state);
                points.iter().any(|at| {
                    ((at.0 - x) / (half_width(state) + 12.0))
                        .hypot((at.1 - y) / (HALF_HEIGHT + 12.0))
                        < 1.0
                })
            };
            picture
                .states
                .values()
                .filter(|own| ![from, to].contains(&self.centre(own)))
                .filter(is_crossed)
                .count()
        };
        let control = shares
            .iter()
            .map(control)
            .min_by_key(crossings)
            .expect("there is a share");
        let (start, end) = (self.rim(source, control), self.rim(target, control));
        let places = [0.45, 0.3, 0.6, 0.2, 0.72].map(|t| on_curve([start, control, end], t));
        (
            format!(
                "M{:.0} {:.0}Q{:.0} {:.0} {:.0} {:.0}",
                start.0, start.1, control.0, control.1, end.0, end.1
            ),
            places.into(),
        )
    }

    pub(super) fn write(&self, changes: Changes) -> String {
        let picture = changes.after;
        let width = 2.0 * COLUMN_GAP + self.centres.last().unwrap_or(&0.0);
        let height = 2.0 * self.margin + ROW_HEIGHT * (self.row_count - 1) as f64;
        let count = picture.states.len();
        let mut svg = format!(
            "<svg width=\"{width:.0}\" height=\"{height:.0}\" viewBox=\"0 0 {width:.0} {height:.0}\" role=\"img\" aria-label=\"The automaton, with {count} states\">\n"
        );
        let mut arrows = BTreeMap::<(bool, Key, Key, bool), Vec<String>>::new();
        for (&(source, letter), own) in picture
            .transitions
            .iter()
            .filter(|(_, own)| own.target != 0 || !picture.is_complete)
        {
            // What is new comes last, and so lies on top.
            let key = (
                changes.has_transition((source, letter)),
                source,
                own.target,
                own.is_failure,
            );
            arrows.entry(key).or_default().push(html::shown(&[letter]));
        }
        let mut labels = BTreeMap::<_, (Vec<Point>, String, Vec<String>)>::new();
        for ((is_new, source, target, is_failure), letters) in arrows {
            let (path, places) = self.arrow(
                picture,
                &picture.states[&source],
                &picture.states[&target],
                is_failure,
            );
            let class = classes([("failure", is_failure), ("new", is_new)]);
            svg += &format!("<path{class} d=\"{path}\"/>\n");
            let label = labels
                .entry(path)
                .or_insert((places, String::new(), Vec::new()));
            label.1 = class;
            label.2.extend(letters);
        }
        let (mut labels, mut taken) = (Vec::from_iter(labels.into_values()), Vec::<Point>::new());
        labels.sort_by_key(|(places, ..)| places.len());
        for (places, class, letters) in labels {
            let is_free = |at: &&Point| {
                taken
                    .iter()
                    .all(|other| (at.0 - other.0).hypot(at.1 - other.1) > 20.0)
            };
            let (x, y) = *places.iter().find(is_free).unwrap_or(&places[0]);
            taken.push((x, y));
            svg += &format!(
                "<text{class} x=\"{x:.0}\" y=\"{y:.0}\">{}</text>\n",
                html::escaped(&letters.join(","))
            );
        }
        for (key, state) in &picture.states {
            let ((x, y), half) = (self.centre(state), half_width(state));
            if *key == 0 {
                svg += &format!("<path d=\"M{:.0} {y:.0}h22\"/>", x - half - 24.0);
            }
            svg += &format!(
                "<g{}>",
                classes([
                    ("state", true),
                    ("new", changes.has_state(*key)),
                    ("focus", picture.focus.contains(key))
                ])
            );
            for inset in [0.0, 3.5].into_iter().take(1 + usize::from(state.is_final)) {
                svg += &format!(
                    "<ellipse cx=\"{x:.0}\" cy=\"{y:.0}\" rx=\"{}\" ry=\"{}\"/>",
                    half - inset,
                    HALF_HEIGHT - inset
                );
            }
            svg += &format!(
                "<text x=\"{x:.0}\" y=\"{y:.0}\">{}</text></g>\n",
                html::escaped(&label(state))
            );
        }
        svg + "</svg>"
    }
}

/// The point at `t`, from 0 to 1, of a quadratic Bézier curve.
fn on_curve([start, control, end]: [Point; 3], t: f64) -> Point {
    let mix = |start: f64, control: f64, end: f64| {
        (1.0 - t) * (1.0 - t) * start + 2.0 * t * (1.0 - t) * control + t * t * end
    };
    (
        mix(start.0, control.0, end.0),
        mix(start.1, control.1, end.1),
    )
}

/// How far the middle of an arrow of this length lies from the straight line.
fn bend(length: f64) -> f64 {
    2.5 * length.sqrt()
}

fn classes<const N: usize>(all: [(&str, bool); N]) -> String {
    let chosen = Vec::from_iter(
        all.into_iter()
            .filter_map(|(name, is_on)| is_on.then_some(name)),
    );
    if chosen.is_empty() {
        String::new()
    } else {
        format!(" class=\"{}\"", chosen.join(" "))
    }
}
