//! What one more entry costs.

use super::cells::{number, quotient};
use super::names::OURS;
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

/// An entry may add this share of the time, beyond what its own matches take.
const ALLOWANCE: f64 = 0.15;

pub(super) fn section(figures: &Figures) -> Option<Section> {
    let lists = figures.workloads(OURS, "overlapping-with");
    lists.first()?;
    let mut section = Section::new("cliffs", "One more entry");
    for task in ["overlapping", "leftmost-longest", "rows"] {
        let columns = [
            "list + entry",
            "without, ms",
            "with, ms",
            "added time, %",
            "added matches",
            "ns for each",
        ];
        let mut table =
            Table::new(format!("{task} ({})", figures.kernels()), columns).note(format!(
                "Over {:.0}% is in bold. The last column is the added time over the added matches: \
             a few ns there is the cost of the matches themselves, and more is a cliff.",
                ALLOWANCE * 100.0
            ));
        for list in &lists {
            let figure = |name| figures.get(list, OURS, &format!("{task}-{name}"));
            let (without, with, matches) = (figure("without"), figure("with"), figure("added"));
            let time = with.zip(without).map(|(with, without)| with - without);
            let share = quotient(time, without);
            let each = quotient(time, matches.filter(|&matches| matches > 0.0));
            table.push([
                Cell::new(list),
                number(quotient(without, Some(1e-3)), 2),
                number(quotient(with, Some(1e-3)), 2),
                number(quotient(share, Some(1e-2)), 0).bold_if(share > Some(ALLOWANCE)),
                number(matches, 0),
                number(quotient(each, Some(1e-9)), 1),
            ]);
        }
        section.add_table(task, table);
    }
    Some(section)
}
