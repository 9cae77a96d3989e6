//! The whole page. Without its script, it shows all the steps one under another.

use super::changes::Changes;
use super::drawing::Grid;
use super::table;
use crate::picture::Step;

const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// `words` is HTML.
pub(crate) fn write(title: &str, words: &str, steps: &[Step]) -> String {
    let (grid, count) = (
        Grid::new(steps.iter().map(|step| &step.picture)),
        steps.len(),
    );
    let arrowhead = |id| {
        format!(
            r#"<marker id="{id}" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="10" markerHeight="10" markerUnits="userSpaceOnUse" orient="auto"><polygon points="0,1 10,5 0,9"/></marker>"#
        )
    };
    let (style, arrowheads) = (
        include_str!("page.css"),
        ["old", "failure", "new"].map(arrowhead).concat(),
    );
    let mut page = format!(
        r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}, step by step</title>
<style>{style}</style>
<svg class="definitions" aria-hidden="true">{arrowheads}</svg>
<h1>{title}</h1>
<p>X = {words}</p>
<nav hidden>
<button id="previous">← Previous</button> <button id="next">Next →</button>
<input type="range" min="1" max="{count}" value="1" aria-label="Step">
<span>Keys: ← → Home End</span>
</nav>
<main aria-live="polite">
"#
    );
    for (
        index,
        Step {
            title,
            why,
            picture,
        },
    ) in steps.iter().enumerate()
    {
        let changes = Changes {
            before: &steps[index.saturating_sub(1)].picture,
            after: picture,
        };
        let listed = if index == 0 {
            String::new()
        } else {
            format!("<ul class=\"changes\">{}</ul>", changes.in_words())
        };
        let omitted = if picture.is_complete {
            " Dashed arrows are failure transitions. Those to the start are only in the table, and any other byte leads there too."
        } else {
            ""
        };
        let (number, drawing, table) = (index + 1, grid.write(changes), table::write(changes));
        page += &format!(
            "<section>\n<h2><small>Step {number} of {count}</small> {title}</h2>\n<p class=\"why\">{why}</p>\n\
             <div class=\"automaton\"><div class=\"drawing\" tabindex=\"0\">{drawing}</div>\n{table}</div>\n{listed}\n\
             <p class=\"legend\">Letters are bytes, and double rings are final. What changed is bold and orange, and the states that the step is about are shaded.{omitted}</p>\n</section>\n"
        );
    }
    page + &format!(
        "</main>\n<script>{}</script>\n</html>\n",
        include_str!("page.js")
    )
}
